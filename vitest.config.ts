import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Tests load the built packages as users do, not through Vite's transform.
    server: { deps: { external: [/\/dist\//] } },
  },
});

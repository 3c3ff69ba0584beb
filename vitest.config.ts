import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.ts'],
    // Most tests wait on a child process, so the core that Vitest would keep free is better used.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Tests load the built packages as users do, not through Vite's transform.
    server: { deps: { external: [/\/dist\//] } },
  },
});

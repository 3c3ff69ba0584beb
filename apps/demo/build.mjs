// Bundles the server into dist/ and the page, with all that it loads, into dist/public/. Then checks types.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { build } from 'rolldown';

const forBrowser = (name, input) => ({
  input,
  platform: 'browser',
  output: { file: `dist/public/${name}.js`, format: 'esm', codeSplitting: false, minify: true },
});

rmSync('dist', { recursive: true, force: true });
await build([
  {
    input: { main: 'src/server/main.ts', server: 'src/server/server.ts', child: 'src/server/child.ts' },
    platform: 'node',
    external: (id) => !id.startsWith('.') && !id.startsWith('src') && !isAbsolute(id),
    output: { dir: 'dist', format: 'esm' },
  },
  forBrowser('page', 'src/page/main.tsx'),
  forBrowser('worker', 'src/worker/main.ts'),
]);

copyFileSync('src/page/index.html', 'dist/public/index.html');
const styles = readdirSync('src/page/styles').sort();
writeFileSync('dist/public/page.css', styles.map((name) => readFileSync(`src/page/styles/${name}`, 'utf8')).join('\n'));

if (!process.argv.includes('--no-types')) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  process.exitCode = spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status ?? 1;
}

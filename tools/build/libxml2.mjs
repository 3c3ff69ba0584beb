// Compiles libxmljs2, the optional libxml2 engine, unless it already loads.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);
try {
  require('libxmljs2');
  console.log('libxmljs2 is built');
} catch {
  const cwd = dirname(require.resolve('libxmljs2/package.json'));
  // npm puts its own node-gyp on the path of the commands it runs.
  const command = 'npm exec -c "node-gyp rebuild --jobs max --loglevel=error"';
  process.exitCode = spawnSync(command, { cwd, shell: true, stdio: ['ignore', 'ignore', 'inherit'] }).status ?? 1;
}

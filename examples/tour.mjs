// What `npm start` shows: the main jobs, on the files in this folder.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));

function show(purpose, command, expectedStatus = 0) {
  console.log(`\n# ${purpose}\n$ xylem ${command}`);
  const { status } = spawnSync(process.execPath, ['apps/cli/bin/xylem.js', ...command.split(' ')], {
    cwd,
    stdio: 'inherit',
  });
  if (status !== expectedStatus) process.exit(1);
}

show('A valid file', 'validate examples/orders.xml --schema examples/orders.xsd');
show('A broken one, on purpose', 'validate examples/order-broken.xml --schema examples/orders.xsd', 1);
show('A report by XSLT', 'transform examples/orders.xsl examples/orders.xml --param title=March');
show('A pipeline: XSD, Schematron, then HTML in examples/out', 'run --config examples/xylem.yaml');
console.log('\nTry your own files: npm run xylem -- validate FILE --schema SCHEMA');

// What one run of `xylem validate` costs before its input is large enough to matter.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, shared } from '../inputs.js';
import { compareProcesses, type Workload, xylem } from '../measure.js';

export const run: Workload = ({ runs = 21 }) => {
  const orders = join(root, 'examples/orders.xml');
  const commands: Record<string, string[]> = {
    'node -e 0': [process.execPath, '-e', '0'],
    'a small file, well-formedness': xylem('validate', orders),
    'a small file, XSD': xylem('validate', orders, '--schema', join(root, 'examples/orders.xsd')),
  };
  const ubl = join(shared, 'corpus/ubl-en16931');
  if (existsSync(ubl)) {
    const schema = join(ubl, 'xsd/maindoc/UBL-Invoice-2.1.xsd');
    commands['a UBL invoice, XSD'] = xylem(
      'validate',
      join(ubl, 'examples/ubl-tc434-example1.xml'),
      '--schema',
      schema,
    );
  } else {
    console.log('Left out: a UBL invoice (../shared is absent)');
  }
  compareProcesses('Start-up', commands, runs);
};

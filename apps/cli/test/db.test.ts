import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root, scratch, xylem } from '../../../tools/testing/index.js';

const orders = join(root, 'examples/orders.xml');
const columns = ['order=../@id', 'sku=@sku', 'n:integer=quantity'].flatMap((column) => ['--column', column]);

function seeded(): string {
  const cwd = scratch();
  const run = xylem(
    ['db', 'import', 'sqlite:a.db', orders, '--table', 'order lines', '--records', 'line', ...columns],
    { cwd },
  );
  expect([run.stderr, run.status]).toEqual(['', 0]);
  expect(run.stdout).toMatch(/order lines: \d+ rows \(created\)/);
  return cwd;
}

it.for([[[]], [['--xsd', 'beside', '--columns-as', 'attributes']]])(
  'copies a database with the flags %j',
  ([flags]) => {
    const cwd = seeded();
    expect(xylem(['db', 'export', 'sqlite:a.db', '-o', 'out/a.xml', ...flags], { cwd }).stderr).toMatch(
      /^Exported \d+ rows of 1 table/,
    );
    expect(xylem(['db', 'import', 'sqlite:b.db', 'out/a.xml'], { cwd, env: { TZ: 'Pacific/Chatham' } }).status).toBe(0);
    const [a, b] = ['a', 'b'].map((name) => xylem(['db', 'export', `sqlite:${name}.db`], { cwd }).stdout);
    expect(a).toContain('<order_x0020_lines>');
    expect(b).toBe(a);
  },
);

it('exports a query to standard output, and imports from standard input', () => {
  const cwd = seeded();
  const query = ['--query', 'SELECT count(*) AS n FROM "order lines" WHERE n > ?', '--param', '9999'];
  const { stdout } = xylem(['db', 'export', 'sqlite:a.db', ...query], { cwd });
  expect(stdout).toContain('<row><n>0</n></row>');
  expect(xylem(['db', 'import', 'sqlite:a.db', '-', '--table', 'sums'], { cwd, input: stdout }).stdout).toContain(
    'sums: 1 row',
  );
  const bad = xylem(['db', 'import', 'sqlite:a.db', '-'], { cwd, input: stdout.replace('<n>0', '<n>x') });
  expect([bad.status, bad.stderr]).toEqual([
    1,
    expect.stringMatching(/:\d+:3: error: Bad value for "row"."n": "x" is not an integer/),
  ]);
});

it('fails without making or harming a file', () => {
  const cwd = seeded();
  expect(xylem(['db', 'export', 'sqlite:none.db', '-o', 'x.xml'], { cwd }).status).toBe(2);
  expect(xylem(['db', 'export', 'sqlite:a.db', '-o', 'a.db'], { cwd }).status).toBe(2);
  expect(['none.db', 'x.xml'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
  expect(readFileSync(join(cwd, 'a.db'), 'latin1')).toMatch(/^SQLite/);
});

it('prints no password when the arguments are wrong', () => {
  const url = 'postgres://ann:secret@127.0.0.1/shop';
  for (const args of [
    ['import', orders, url],
    ['export', url.replace('postgres', 'postgrs')],
    [url],
    ['export', `--url=${url}`],
  ]) {
    const { status, stderr } = xylem(['db', ...args]);
    expect([status, stderr.includes('secret')], stderr).toEqual([2, false]);
  }
});

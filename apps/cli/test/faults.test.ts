import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { COMMANDS, capped, eachCommand, PROJECT, startCapped } from './capped.js';
import { until } from './processes.js';

const NEW = `<r><a>${'REVG'.repeat(100_000)}</a></r>`;
const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', tmpdir()]).status === 0;

/** A project in which every command has run once. */
const before = mkdtempSync(join(tmpdir(), 'xylem-'));
const env = { XYLEM_CACHE_DIR: join(before, 'cache') };
afterAll(() => rmSync(before, { recursive: true, force: true }));

beforeAll(async () => {
  for (const [name, text] of Object.entries({ ...PROJECT, 'in.xml': '<r><a>QUJD</a></r>' })) {
    mkdirSync(dirname(join(before, name)), { recursive: true });
    writeFileSync(join(before, name), text);
  }
  await eachCommand(async (name, line) => expect((await capped(line, before, { env })).status, name).toBe(0));
});

function project(input = NEW) {
  const cwd = scratch();
  cpSync(before, cwd, { recursive: true });
  writeFileSync(join(cwd, 'in.xml'), input);
  return cwd;
}

function filesIn(folder) {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

const oldFiles = (name) => filesIn(join(before, 'out', name));

/** Runs a shell script, in which `"$@"` is the command, where what it mounts is seen by nothing else. */
const mounting = (script) => ['unshare', '-rm', 'sh', '-ec', script, 'sh'];

it('keeps the old output when the disk is full', async () => {
  const cwd = project();
  await eachCommand(async (name, line) => {
    const out = `out/${name}`;
    const full = `cp -a ${out} ${out}.old; mount -t tmpfs -o size=128k none ${out}; cp -a ${out}.old/. ${out}
      cat /dev/zero >${out}/filler 2>/dev/null || true
      status=0; "$@" || status=$?
      rm ${out}/filler; cp -a ${out} ${out}.after; exit $status`;
    const wrapper = canMount ? mounting(full) : ['sh', '-c', 'ulimit -f 0; exec "$@"', 'sh'];
    const { status, output } = await capped(line, cwd, { wrapper, env });
    expect.soft([status, output], name).toEqual([2, expect.stringMatching(canMount ? /full|no space/i : /large|I\/O/)]);
    expect.soft(filesIn(join(cwd, canMount ? `${out}.after` : out)), name).toEqual(oldFiles(name));
  });
});

it('keeps the old output in a read-only folder', async () => {
  const cwd = project();
  await eachCommand(async (name, line) => {
    const out = join(cwd, 'out', name);
    // Root ignores modes, so without a mount it runs the command as nobody.
    const options = canMount
      ? { wrapper: mounting(`mount --bind -o ro out/${name} out/${name}; exec "$@"`) }
      : { uid: process.getuid() === 0 ? 65534 : undefined };
    chmodSync(cwd, 0o777);
    if (!canMount) chmodSync(out, 0o555);
    const { status, output } = await capped(line, cwd, { ...options, env });
    chmodSync(out, 0o755);
    expect.soft([status, output], name).toEqual([2, expect.stringMatching(/read-?only|permission/i)]);
    expect.soft(filesIn(out), name).toEqual(oldFiles(name));
  });
});

it.for([
  ['text', NEW.slice(0, -10), /in\.xml:1:\d+|"line": ?1/],
  ['gzip', gzipSync(NEW).subarray(0, -20), /in\.xml.*gzip/s],
])('keeps the old output when the input is truncated %s', async ([, input, message]) => {
  const cwd = project(input);
  await eachCommand(async (name, line) => {
    const { status, output } = await capped(line, cwd, { env });
    const files = filesIn(join(cwd, 'out', name));
    // The result of validate is the report of this very fault.
    expect
      .soft([status, name === 'validate' ? files.result : output], name)
      .toEqual([1, expect.stringMatching(message)]);
    if (name !== 'validate') expect.soft(files, name).toEqual(oldFiles(name));
  });
});

it('keeps the old output when killed in mid-write', async () => {
  const cwd = project();
  // From outside, the moment cannot be hit for sure. This sends the signal once half of the first write is on disk.
  writeFileSync(
    join(cwd, 'kill.mjs'),
    `import fs from 'node:fs';
    import { open } from 'node:fs/promises';
    import { syncBuiltinESMExports } from 'node:module';
    const handle = await open('in.xml');
    const prototype = Object.getPrototypeOf(handle);
    const { write } = prototype;
    await handle.close();
    prototype.write = prototype.writeFile = async function (bytes) {
      await write.call(this, bytes.slice(0, bytes.length / 2));
      process.kill(process.pid, 'SIGKILL');
    };
    const { writeFileSync } = fs;
    fs.writeFileSync = (file, data, options) => {
      if (!Buffer.from(data).includes('REVG')) return writeFileSync(file, data, options);
      writeFileSync(file, data.slice(0, data.length / 2));
      process.kill(process.pid, 'SIGKILL');
    };
    syncBuiltinESMExports();`,
  );
  await eachCommand(async (name, line) => {
    if (name === 'db') return;
    const { status } = await capped(line, cwd, { nodeFlags: ['--import', './kill.mjs'], env });
    expect.soft([status, filesIn(join(cwd, 'out', name)).result], name).toEqual(['SIGKILL', oldFiles(name).result]);
  });
});

it('keeps the old rows when an import is killed in mid-write', async () => {
  const cwd = project(`<r>${`<a>${'x'.repeat(200)}</a>`.repeat(200_000)}</r>`);
  const database = join(cwd, 'out/db/result');
  const { size } = statSync(database);
  const { child, ended } = startCapped(COMMANDS.db, cwd);
  await until(() => statSync(database).size > size);
  child.kill('SIGKILL');
  expect((await ended).status).toBe('SIGKILL');
  const { output } = await capped('db export sqlite:out/db/result --xsd none', cwd);
  expect(output.match(/<value>[^<]*/g)).toEqual(['<value>QUJD']);
});

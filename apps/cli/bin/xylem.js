#!/usr/bin/env node
// CommonJS, since starting Node's ES module loader costs as much as validating a small file.
const { existsSync, readFileSync, renameSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const command = process.argv[2] ?? '';
const folder = join(__dirname, '../dist/standalone', command);
const loaded = new Map();

/** Runs a chunk of a standalone bundle (see build.mjs) from V8's compiled code for it, where that is at hand. */
function load(name) {
  if (!name.startsWith('./')) return require(name);
  if (loaded.has(name)) return loaded.get(name).exports;
  const filename = join(folder, name);
  // Each build starts from an empty folder, and V8 itself refuses code from another version or with other flags.
  const cache = `${filename}.${process.version}-${process.arch}.cache`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  if (!cachedData) process.once('exit', (status) => status < 2 && save(cache, script));
  const module = { exports: {} };
  loaded.set(name, module);
  script.runInThisContext()(module.exports, load, module, require);
  return module.exports;
}

/** At exit, the script holds the code of all the functions that ran. */
function save(cache, script) {
  if (process.argv.includes('--help') || process.argv.includes('-h')) return;
  const temporary = `${cache}.${process.pid}.cache`;
  try {
    writeFileSync(temporary, '');
  } catch {
    // A read-only installation just starts a little slower.
    return;
  }
  try {
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, cache);
  } catch {
    rmSync(temporary, { force: true });
  }
}

async function start() {
  const isStandalone = /^[a-z]+$/.test(command) && process.features.require_module && existsSync(folder);
  await (isStandalone ? load('./main.cjs') : import('../dist/main.js'));
}

start().catch((error) => {
  console.error(`xylem: cannot start: ${error.message}`);
  process.exitCode = 2;
});

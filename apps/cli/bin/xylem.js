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
  const source = readFileSync(filename);
  const cache = `${filename}.${process.version}-${process.arch}.cache`;
  const cachedData = restore(cache, source);
  const script = new Script(source.toString('latin1'), { filename, cachedData });
  if (!cachedData) process.once('exit', (status) => status < 2 && save(cache, source, script));
  const module = { exports: {} };
  loaded.set(name, module);
  script.runInThisContext()(module.exports, load, module, require);
  return module.exports;
}

/**
 * V8 refuses code from another version or with other flags, but it compares only the length of the source, and crashes
 * on damaged code. So a cache holds the source and the code twice: comparing is much faster than any checksum.
 */
function restore(cache, source) {
  try {
    const stored = readFileSync(cache);
    const middle = (stored.length + source.length) >> 1;
    const code = stored.subarray(source.length, middle);
    const isSound =
      code.length > 0 && source.equals(stored.subarray(0, source.length)) && code.equals(stored.subarray(middle));
    return isSound ? code : undefined;
  } catch {
    return undefined;
  }
}

/** At exit, the script holds the code of all the functions that ran. */
function save(cache, source, script) {
  if (process.argv.includes('--help') || process.argv.includes('-h')) return;
  const temporary = `${cache}.${process.pid}.cache`;
  try {
    writeFileSync(temporary, '');
  } catch {
    // A read-only installation just starts a little slower.
    return;
  }
  try {
    const code = script.createCachedData();
    writeFileSync(temporary, Buffer.concat([source, code, code]));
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

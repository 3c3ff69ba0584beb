import type { FileSystem, OpenFile, Platform } from './platform.js';

// An ES import of a built-in module evaluates its lazy getters too, which costs milliseconds at start-up.
const fs = process.getBuiltinModule('node:fs');
const paths = process.getBuiltinModule('node:path');
const urls = process.getBuiltinModule('node:url');

const CHUNK_SIZE = 65_536;

function open(path: string): OpenFile {
  let descriptor: number | undefined = fs.openSync(path, 'r');
  const stats = fs.fstatSync(descriptor);
  const buffer = Buffer.allocUnsafe(stats.size > 0 ? Math.min(stats.size + 1, CHUNK_SIZE) : CHUNK_SIZE);
  return {
    read() {
      const count = descriptor === undefined ? 0 : fs.readSync(descriptor, buffer, 0, buffer.length, null);
      return count === 0 ? undefined : buffer.subarray(0, count);
    },
    close() {
      if (descriptor !== undefined) fs.closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

const files: FileSystem = {
  workingFolder: () => urls.pathToFileURL(`${process.cwd()}/`).href,
  catalogFiles() {
    const value = process.env.XML_CATALOG_FILES?.trim() ?? '';
    // The list is separated by white space, but one path with spaces in it is what people mean more often.
    return fs.existsSync(value) ? [value] : value.split(/\s+/).filter(Boolean);
  },
  path: (url) => urls.fileURLToPath(url),
  realPath: (path) => fs.realpathSync.native(path),
  contains(folder, path) {
    const relative = paths.relative(folder, path);
    return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
  },
  readRegular: (path) => (fs.statSync(path).isFile() ? fs.readFileSync(path) : undefined),
  open,
};

export const platform: Platform = {
  allocate: (size) => Buffer.allocUnsafe(size),
  byteString: (bytes, end) => (bytes as Buffer).toString('latin1', 0, end),
  utf8String: (bytes, start, end) => (bytes as Buffer).toString(undefined, start, end),
  indexOf: (bytes, byte, from) => Buffer.prototype.indexOf.call(bytes, byte, from),
  extraDecoder(encoding) {
    const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    const iconv: typeof import('iconv-lite') = require('iconv-lite');
    if (!iconv.encodingExists(encoding)) return undefined;
    const decoder = iconv.getDecoder(encoding, { stripBOM: false });
    return (bytes, final) => decoder.write(Buffer.from(bytes)) + (final ? (decoder.end() ?? '') : '');
  },
  gunzip(chunks) {
    const gunzip = process.getBuiltinModule('node:zlib').createGunzip({ chunkSize: CHUNK_SIZE });
    // A failure destroys `gunzip`, so its reader sees it.
    return process.getBuiltinModule('node:stream').pipeline(chunks, gunzip, () => {});
  },
  gunzipSync(bytes, maxSize) {
    const maxOutputLength = Math.min(Math.floor(maxSize), process.getBuiltinModule('node:buffer').constants.MAX_LENGTH);
    return process.getBuiltinModule('node:zlib').gunzipSync(bytes, { maxOutputLength });
  },
  nextTurn: () => new Promise((resolve) => setImmediate(resolve)),
  files,
};

export { type AtomicFile, createAtomicFile, writeFileAtomic } from './files/atomic-file.js';
export { gzipIfNamed } from './files/gzip.js';

export { type AtomicFile, createAtomicFile, writeFileAtomic } from './files/atomic-file.js';

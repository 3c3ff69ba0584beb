// Node only: from the names that a user types to documents, and what each document may read.

export { harmless } from './harmless.js';
export { type ExpandOptions, expandInputs, type InputFile, locate, relativeName } from './inputs/expand.js';
export { findProject } from './inputs/find-project.js';
export { Trust, type TrustOptions } from './inputs/trust.js';

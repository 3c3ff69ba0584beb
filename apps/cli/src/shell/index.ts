// What commands share.
export { harmless, relativeName } from '@xylem/validate/inputs';
export { type Display, formatDiagnostics, printDiagnostics } from './diagnostics.js';
export { addExamples, addReadingFlags, collect, integer, pairs, type ReadingFlags, usageError } from './flags.js';
export { forEachInput, type Input, locate, openInput, openInputs, trustOf } from './inputs.js';
export { interruptible } from './interrupt.js';
export { identity, type OutputData, outputPaths, refuseOverwrite, writeOutput } from './output.js';
export { Progress } from './progress.js';
export { raiseExitCode, reportError } from './status.js';
export { stderr, stdout } from './terminal.js';

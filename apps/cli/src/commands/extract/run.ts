import { type Diagnostic, XmlError } from '@xylem/base';
import { extractFiles } from '@xylem/serialize/node';
import { extractPayloads, type Payload } from '@xylem/serialize/payloads';
import {
  harmless,
  interruptible,
  openInput,
  printDiagnostics,
  relativeName,
  stdout,
  usageError,
  writeOutput,
} from '../../shell/index.js';
import type { ExtractFlags } from './command.js';

export async function run(pattern: string, flags: ExtractFlags): Promise<void> {
  const input = await openInput(pattern, flags);
  const { path, codec, nameAttribute, overwrite, ns: namespaces } = flags;
  const warnings: Diagnostic[] = [];
  const onDiagnostic = (warning: Diagnostic): void => {
    if (warning.code === 'no-match') throw new XmlError('failure', [{ ...warning, severity: 'error' }]);
    warnings.push(warning);
  };
  const options = { ...input.options, path, codec, nameAttribute, namespaces, onDiagnostic };
  if (flags.outputFile === undefined) {
    const files = await interruptible((signal) =>
      extractFiles(input.source, flags.outDir ?? '.', { ...options, overwrite, signal }),
    );
    stdout.write(files.map((file) => `${harmless(relativeName(file.path))}\n`).join(''));
  } else {
    await writeOutput(flags.outputFile, only(extractPayloads(input.source, options)));
  }
  if (warnings.length > 0) await printDiagnostics(warnings);
}

async function* only(payloads: AsyncIterable<Payload>): AsyncGenerator<Uint8Array> {
  let count = 0;
  for await (const payload of payloads) {
    if (++count > 1) throw usageError('The document has several payloads, but -o takes one', 'Use --out-dir DIR.');
    yield* payload;
  }
}

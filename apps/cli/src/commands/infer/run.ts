import { basename, dirname, join } from 'node:path';
import { SchemaInferrer } from '@xylem/xsd/infer';
import { forEachInput, openInputs, printDiagnostics, refuseOverwrite, writeOutput } from '../../shell/index.js';
import type { InferFlags } from './command.js';

export async function run(patterns: string[], flags: InferFlags): Promise<void> {
  const inputs = await openInputs(patterns, flags);
  refuseOverwrite(flags.outputFile, inputs);
  const dtdCache = new Map<string, unknown>();
  let inferrer = new SchemaInferrer();
  let learnt = 0;
  await forEachInput(inputs, async ({ source, options }) => {
    await inferrer.add(source, { ...options, dtdCache }).catch((error) => {
      // No schema will be written, but the faults of the other samples are still worth reporting.
      inferrer = new SchemaInferrer();
      throw error;
    });
    learnt++;
  });
  if (learnt < inputs.length) return;

  const target = flags.outDir === undefined ? flags.outputFile : join(flags.outDir, 'schema.xsd');
  if (target !== undefined && target !== '-') {
    // The first document comes last, so that it never imports a file that is missing.
    for (const { fileName, text } of inferrer.toSchemas({ fileName: basename(target) }).reverse()) {
      await writeOutput(join(dirname(target), fileName), text);
    }
    return;
  }
  await writeOutput(undefined, inferrer.toSchemas({ singleFile: true })[0].text);
  const others = inferrer.toSchemas().slice(1);
  if (others.length === 0) return;
  const message = `This schema does not check ${others.map(({ targetNamespace }) => `"${targetNamespace}"`).join(', ')}`;
  const hint = 'Use -o FILE or --out-dir DIR to get a schema document for each namespace.';
  await printDiagnostics([{ severity: 'warning', code: 'several-namespaces', message, hint }]);
}

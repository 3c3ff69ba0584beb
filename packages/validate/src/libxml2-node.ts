import { type Diagnostic, tee, XmlError } from '@xylem/base';
import type { Checker, EngineOptions, SchemaDocument } from './checker.js';
import { Libxml2Process } from './libxml2/process.js';
import type { Finding } from './libxml2/protocol.js';
import { UnknownName, vocabularyOf, withoutEchoes } from './libxml2/relaxng.js';
import { stageSchemas } from './libxml2/stage.js';
import { Transcript } from './libxml2/transcript.js';

const DEFAULT_TIMEOUT = 60_000;
const WARNING_LEVEL = 1;

/** XSD 1.0 or RELAX NG on libxml2, which gets only what our parser has read and our resolver has found. */
export async function compile(
  language: 'xsd' | 'relaxng',
  documents: readonly SchemaDocument[],
  options: EngineOptions,
): Promise<Checker> {
  const staged = await stageSchemas(documents, options);
  const files = staged.map((transcript) => transcript.bytes());
  const child = new Libxml2Process({ language, files }, options.timeout ?? DEFAULT_TIMEOUT);
  const file = staged.find((transcript) => transcript.file)?.file;

  const loaded = await child.validate(undefined, file, options.signal);
  const faults = loaded.findings.map((finding) =>
    toDiagnostic(finding, staged[Number.parseInt(finding.file ?? '0', 10)] ?? staged[0], staged),
  );
  if (loaded.failure) {
    const fallback = { severity: 'error', code: 'libxml2', message: loaded.failure, file } as const;
    throw new XmlError('failure', faults.some(({ severity }) => severity === 'error') ? faults : [...faults, fallback]);
  }
  for (const fault of faults) options.onDiagnostic?.({ ...fault, severity: 'warning' });

  const vocabulary = language === 'relaxng' ? vocabularyOf(files) : undefined;
  return {
    language,
    start(report, { signal }) {
      const transcript = new Transcript();
      const unknown = vocabulary && new UnknownName(vocabulary);
      const finish = async (): Promise<void> => {
        const { file } = transcript;
        const { valid, findings, failure } = await child.validate(transcript.bytes(), file, signal);
        if (failure)
          throw new XmlError('failure', { code: 'engine-failed', message: `libxml2 failed: ${failure}`, file });
        if (valid) return;
        // RELAX NG adds remarks without a place to the errors that have one.
        const placed = findings.filter(({ element }) => element !== undefined);
        const distinct = new Map((placed.length > 0 ? placed : findings).map((e) => [`${e.element} ${e.message}`, e]));
        for (const [index, finding] of withoutEchoes([...distinct.values()]).entries()) {
          const hint = index === 0 ? unknown?.hint : undefined;
          report({ ...toDiagnostic(finding, transcript, staged), severity: 'error', ...(hint && { hint }) });
        }
        if (findings.length === 0)
          report({ severity: 'error', code: 'libxml2', message: 'libxml2 finds the document invalid', file });
      };
      return { sink: unknown ? tee(transcript, unknown) : transcript, finish };
    },
  };
}

function toDiagnostic(finding: Finding, transcript: Transcript, staged: readonly Transcript[]): Diagnostic {
  return {
    severity: finding.level === WARNING_LEVEL ? 'warning' : 'error',
    code: `libxml2-${finding.code}`,
    message: finding.message.trim().replace(/\b(\d+)\.xylem-schema\b/g, (name, index) => staged[index]?.file ?? name),
    ...transcript.placeOf(finding.element),
  };
}

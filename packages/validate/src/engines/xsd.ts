import type { EventSink } from '@xylem/base';
import { compileXsd } from '@xylem/xsd';
import { type Checker, type EngineOptions, isReplayable, type Report, type SchemaDocument } from '../checker.js';

export async function compile(documents: readonly SchemaDocument[], options: EngineOptions): Promise<Checker> {
  const { xsdVersion, resolver, baseUrl, limits, signal, onDiagnostic, localFiles } = options;
  // Texts that were given with one `baseUrl`, or none, are still different schemas.
  const inputs = documents.map((it) => (!isReplayable(it) && it.url === String(baseUrl ?? '') ? it.content : it));
  const settings = { xsdVersion, resolver, baseUrl, limits, signal, onDiagnostic, localFiles };
  const schema = await compileXsd(inputs, { ...settings, documentation: false });
  // A validator keeps what it has worked out about names, so the next document takes it over.
  let idle: { sink: EventSink; report: Report } | undefined;
  return {
    language: 'xsd',
    namespaces: schema.targetNamespaces,
    start(report) {
      const validator: NonNullable<typeof idle> = idle ?? {
        sink: schema.createValidator({ onDiagnostic: (d) => validator.report(d) }),
        report,
      };
      validator.report = report;
      idle = undefined;
      const release = (): void => {
        idle = validator;
      };
      return { sink: validator.sink, release };
    },
  };
}

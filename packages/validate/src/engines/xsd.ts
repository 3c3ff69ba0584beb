import { compileXsd } from '@xylem/xsd';
import { type Checker, type EngineOptions, isReplayable, type SchemaDocument } from '../checker.js';

export async function compile(documents: readonly SchemaDocument[], options: EngineOptions): Promise<Checker> {
  const { xsdVersion, resolver, baseUrl, limits, signal, onDiagnostic, localFiles } = options;
  // Texts that were given with one `baseUrl`, or none, are still different schemas.
  const inputs = documents.map((it) => (!isReplayable(it) && it.url === String(baseUrl ?? '') ? it.content : it));
  const schema = await compileXsd(inputs, { xsdVersion, resolver, baseUrl, limits, signal, onDiagnostic, localFiles });
  return {
    language: 'xsd',
    namespaces: schema.targetNamespaces,
    start: (report) => ({ sink: schema.createValidator({ onDiagnostic: report }) }),
  };
}

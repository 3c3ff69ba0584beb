import { withLocalFiles } from '@xylem/io';
import { asSchemaFailure, badOption, type Checker, type EngineOptions, type SchemaDocument } from './checker.js';
import { compileDtd } from './dtd/checker.js';
import { languageOf } from './language.js';
import type { SchemaLanguage, SchemaSettings } from './types.js';

export interface SchemaEntry {
  document: SchemaDocument;
  /** Where it is known better than the content tells, as for Schematron rules inside a grammar. */
  language?: SchemaLanguage;
  phase?: string;
}

export function checkSettings({ engine = 'xylem', xsdVersion = '1.0', timeout = 1 }: SchemaSettings): void {
  if (engine !== 'xylem' && engine !== 'libxml2')
    throw badOption(`There is no engine "${engine}"`, 'Give xylem or libxml2.');
  if (xsdVersion !== '1.0' && xsdVersion !== '1.1') {
    throw badOption(`There is no XSD version ${JSON.stringify(xsdVersion)}`, 'Give "1.0" or "1.1".');
  }
  if (engine === 'libxml2' && xsdVersion === '1.1')
    throw badOption('libxml2 has no XSD 1.1', 'Use the default engine.');
  if (!(timeout > 0)) throw badOption('The timeout must be more than 0');
}

/** Compiles each schema on its engine, which is loaded only now. All XSD documents form one schema. */
export async function compileEntries(entries: readonly SchemaEntry[], options: EngineOptions): Promise<Checker[]> {
  const reading = options.localFiles ? { ...options, resolver: withLocalFiles(options.resolver) } : options;
  const checkers: Checker[] = [];
  const xsd: SchemaDocument[] = [];
  try {
    for (const { document, language: known, phase } of entries) {
      const language = known ?? (await languageOf(document, reading));
      if (language === 'xsd') xsd.push(document);
      else if (language === 'dtd') checkers.push(await compileDtd(document, reading));
      else if (language === 'relaxng')
        checkers.push(await (await import('#libxml2')).compile(language, [document], reading));
      else {
        const { compile } = await import('./engines/schematron.js');
        checkers.push(await compile(document, { ...options, phase: options.phase ?? phase }));
      }
    }
    if (xsd.length === 0) return checkers;
    if (options.engine === 'libxml2')
      return [await (await import('#libxml2')).compile('xsd', xsd, reading), ...checkers];
    return [await (await import('./engines/xsd.js')).compile(xsd, options), ...checkers];
  } catch (error) {
    throw asSchemaFailure(error);
  }
}

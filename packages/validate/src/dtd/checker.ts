import { type Dtd, type Resource, XmlError } from '@xylem/base';
import { loadDtd } from '@xylem/io';
import type { Check, Checker, CheckOptions, EngineOptions, Report, SchemaDocument } from '../checker.js';
import { Grammars } from './grammar.js';
import { DtdValidator } from './validator.js';

/** Compiles a DTD in a file of its own. */
export async function compileDtd(document: SchemaDocument, options: EngineOptions): Promise<Checker> {
  const { url, content } = document as Resource;
  const { resolver, limits, signal } = options;
  const dtd: Dtd = await loadDtd(content, { baseUrl: url || undefined, resolver, limits, signal });
  if (dtd.unloaded.length > 0) throw new XmlError('unavailable', dtd.unloaded);
  const grammars = new Grammars();
  const { faults } = grammars.of(dtd);
  if (faults.length > 0) throw new XmlError('failure', faults);
  return {
    language: 'dtd',
    dtd,
    start: (report, { dtd: parsedWith, namespaceAware = true }) => ({
      // A DOCTYPE's declarations include this DTD's only if the parser had it.
      sink: new DtdValidator(grammars, report, { dtd, ignoresDoctype: parsedWith !== dtd, namespaceAware }),
    }),
  };
}

/** Validates against whatever DOCTYPE a document has. */
export class DoctypeChecker implements Checker {
  readonly language = 'dtd';

  /** Unless one `isRequired`, a document passes without a DOCTYPE, or with one that declares no element. */
  constructor(
    private readonly isRequired: boolean,
    private readonly grammars = new Grammars(),
    private readonly onGrammar?: () => void,
  ) {}

  /** The same checker, which also tells when a document has declarations to be checked against. */
  notifying(onGrammar: () => void): DoctypeChecker {
    return new DoctypeChecker(this.isRequired, this.grammars, onGrammar);
  }

  start(report: Report, { namespaceAware = true }: CheckOptions): Check {
    const { grammars, isRequired, onGrammar } = this;
    return { sink: new DtdValidator(grammars, report, { isOptional: !isRequired, namespaceAware, onGrammar }) };
  }
}

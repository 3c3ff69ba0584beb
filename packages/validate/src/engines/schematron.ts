import { type Diagnostic, resolveLimits, type Severity } from '@xylem/base';
import { TreeBuilder } from '@xylem/dom';
import { compileSchematron, type Schematron } from '@xylem/schematron';
import type { Checker, CheckOptions, EngineOptions, Report, SchemaDocument } from '../checker.js';
import { applyRules } from '../rules.js';

export async function compile(document: SchemaDocument, options: EngineOptions): Promise<Checker> {
  const schema = await compileSchematron(document, options);
  return {
    language: 'schematron',
    start(report, checkOptions) {
      const sink = new RuleCheck(schema, report, checkOptions);
      return { sink, svrl: () => sink.svrl };
    },
  };
}

/** Builds the tree, and checks it once it is whole. */
class RuleCheck extends TreeBuilder {
  svrl: string | undefined;

  constructor(
    private readonly schema: Schematron,
    private readonly report: Report,
    private readonly options: CheckOptions,
  ) {
    super();
  }

  override endDocument(): void {
    super.endDocument();
    const { resolver, rules, svrl } = this.options;
    // One more, so that the caller's count is what says that there are more.
    const limits = { ...this.options.limits, maxErrors: resolveLimits(this.options.limits).maxErrors + 1 };
    const severityOf = (diagnostic: Diagnostic): Severity | undefined => applyRules(diagnostic, rules)?.severity;
    const result = this.schema.check(this.document, { resolver, limits, svrl, severityOf });
    this.svrl = result.svrl;
    for (const diagnostic of result.diagnostics) this.report(diagnostic);
  }
}

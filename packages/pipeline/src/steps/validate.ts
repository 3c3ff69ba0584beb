import type { ValidationResult } from '@xylem/validate';
import type { Checks, StepOptions } from '../definition.js';
import type { PipelineItem } from '../engine/item.js';
import { failure } from '../errors.js';
import { listOf, settingsOf } from '../project/project.js';
import { defineStep, type Item } from '../step.js';

export const validate = defineStep<StepOptions['validate'] | undefined, (item: Item) => Promise<ValidationResult>>({
  async setup(given, { locate, resolver, sharedResolver, signal, report, limits }) {
    const checks: Checks = typeof given === 'string' || Array.isArray(given) ? { schemas: given } : (given ?? {});
    const settings = { ...settingsOf(checks), signal };
    const urls = listOf(checks.schemas).map(locate);
    if (checks.wellFormed && (urls.length > 0 || checks.doctype)) {
      throw failure('bad-project', 'wellFormed cannot go with schemas or doctype');
    }
    const library = await import('@xylem/validate');
    const compiling = { ...settings, resolver, limits: { ...limits, maxErrors: undefined }, onDiagnostic: report };
    const schema = urls.length > 0 ? await library.compileSchema(urls, compiling) : undefined;
    const cache = new library.SchemaCache();
    return (item) => {
      const options = { ...settings, ...item.options, resolver: sharedResolver(item), cache };
      const source = (item as PipelineItem).treeOrSource;
      // A tree has lost the DOCTYPE's events that validation against a DTD needs.
      const needsText = !schema || checks.doctype || schema.languages.includes('dtd');
      return (schema ?? library).validate(needsText ? item.source : source, options);
    };
  },
  async process(item, check, { report }) {
    for (const diagnostic of (await check(item)).diagnostics) report(diagnostic);
    return item;
  },
});

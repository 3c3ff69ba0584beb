import type { StepOptions } from '../definition.js';
import { defineStep, type Item, type StepContext } from '../step.js';
import { loadMapping, loadXsd } from './files.js';

type Options = Exclude<StepOptions['table'], string>;

export const table = defineStep<StepOptions['table'], (item: Item, context: StepContext) => Promise<Item>>({
  async setup(given, context) {
    const { to, schema, mapping, ...rest }: Options = typeof given === 'string' ? { to: given } : given;
    const { csvToXml, openTable, toCsv, toXlsx, xlsxToXml } = await import('@xylem/table');
    const loaded = { schema: await loadXsd(schema, context), mapping: await loadMapping(mapping, context) };
    return async (item, { signal, report }) => {
      const options = {
        ...rest,
        ...loaded,
        ...item.options,
        namespaces: context.namespaces,
        signal,
        onDiagnostic: report,
      };
      const content =
        to === 'xml'
          ? (item.extension.toLowerCase() === 'xlsx' ? xlsxToXml : csvToXml)(item.source, options)
          : (to === 'xlsx' ? toXlsx : toCsv)(await openTable(item.source, options), options);
      return item.with(content, { extension: to });
    };
  },
  process: (item, converted, context) => converted(item, context),
});

import type { StepOptions } from '../definition.js';
import { defineStep, type Item } from '../step.js';
import { loadXsd } from './files.js';

type Options = Exclude<StepOptions['convert'], string>;

export const convert = defineStep<StepOptions['convert'], (item: Item) => Item>({
  async setup(given, context) {
    const { to, schema, ...rest }: Options = typeof given === 'string' ? { to: given } : given;
    const { jsonToXml, xmlToJson } = await import('@xylem/serialize');
    const options = { indent: 2, ...rest, schema: await loadXsd(schema, context), signal: context.signal };
    return (item) => {
      const reading = { ...options, ...item.options };
      const format = /^(jsonl|ndjson)$/i.test(item.extension) ? 'jsonl' : 'json';
      const content =
        to === 'xml'
          ? jsonToXml(item.source, { ...reading, format })
          : xmlToJson(item.source, { ...reading, format: to, namespaces: context.namespaces });
      return item.with(content, { extension: to });
    };
  },
  process: (item, converted) => converted(item),
});

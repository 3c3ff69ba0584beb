import { canonicalize } from '@xylem/dom';
import { formatXml, formatXmlChunks } from '@xylem/io';
import type { StepOptions } from '../definition.js';
import { defineStep } from '../step.js';

export const format = defineStep<StepOptions['format'] | undefined>({
  async process(item, { indent, canonical } = {}, { signal }) {
    if (canonical) return item.with(canonicalize(await item.document()));
    const { source } = item;
    const options = { ...item.options, indent, signal };
    // Without a DOCTYPE there is nothing to wait for, and a record is spared a temporary file.
    const isPlain = typeof source === 'string' && !source.includes('<!DOCTYPE');
    return item.with(isPlain ? formatXml(source, options) : formatXmlChunks(source, options));
  },
});

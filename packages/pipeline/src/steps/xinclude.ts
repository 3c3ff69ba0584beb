import { xinclude as include } from '@xylem/dom';
import type { StepOptions } from '../definition.js';
import { defineStep } from '../step.js';

export const xinclude = defineStep<StepOptions['xinclude'] | undefined>({
  async process(item, fixups, { signal, report }) {
    const { resolver, limits } = item.options;
    return item.with(
      await include(await item.document(), { ...fixups, resolver, limits, signal, onDiagnostic: report }),
    );
  },
});

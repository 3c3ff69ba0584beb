import { checkOutputPath } from '../engine/output-path.js';
import { failure } from '../errors.js';
import { defineStep, type Item } from '../step.js';
import { compileTemplate, type Template } from './template.js';

export const write = defineStep<string | undefined, Template | undefined>({
  setup(name, context) {
    if (name === undefined) return undefined;
    checkOutputPath(name.replace(/\{.*\}/s, 'x'));
    return compileTemplate(name, context);
  },
  async process(item, template, context) {
    await context.write(template ? await template(item, asPartOfName) : defaultName(item), item);
    return item;
  },
});

function defaultName({ dir, name, index, extension }: Item): string {
  return `${dir || '.'}/${name}${index === undefined ? '' : `-${index}`}${extension && `.${extension}`}`;
}

/** A value from a document is part of one name; only the template itself, and `$dir`, make folders. */
function asPartOfName(values: string[], source: string): string {
  const [value = ''] = values;
  if (source === '$dir') return value || '.';
  const refuse = (problem: string, hint?: string): never => {
    throw failure('bad-output-name', `{${source}} in the name of the output ${problem}`, { hint });
  };
  if (values.length > 1) refuse(`has ${values.length} values`, `To take the first, write {(${source})[1]}.`);
  if (value.trim() === '') refuse('is empty');
  if (/[/\\]/.test(value)) {
    refuse(
      `is ${JSON.stringify(value)}, which holds a slash`,
      `To replace it, write {translate(${source}, '/\\', '--')}.`,
    );
  }
  return value;
}

import { XmlWriter } from '@xylem/io';
import type { StepOptions } from '../definition.js';
import { defineStep, type Item, type StepContext } from '../step.js';

type Options = Exclude<StepOptions['merge'], string>;

const PIECE = 2 ** 16;

export const merge = defineStep<StepOptions['merge'], Options>({
  setup(given, { namespaces }) {
    const options: Options = typeof given === 'string' ? { root: given } : given;
    const prefix = options.root.slice(0, Math.max(0, options.root.indexOf(':')));
    const namespace =
      options.namespace ?? (prefix && Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : undefined);
    // Throws for a name that cannot be written.
    new XmlWriter().writeStartElement(options.root, namespace).writeEndElement();
    return { ...options, namespace };
  },
  gather: (items, options, context) =>
    context.create(join(items, options, context), options.name ? { name: options.name } : {}),
});

/** Holds one document at a time. Each is parsed before any of it is written, so a bad one leaves no trace. */
async function* join(items: AsyncIterable<Item>, options: Options, context: StepContext): AsyncGenerator<string> {
  const writer = new XmlWriter().writeStartElement(options.root, options.namespace).writeText('\n');
  let text = '<?xml version="1.0" encoding="UTF-8"?>\n';
  for await (const item of items) {
    const root = (await item.document().catch((error) => context.reject(item, error)))?.documentElement;
    if (!root) continue;
    if (item.attachments.length > 0) {
      const message = `The result documents made from ${item.file ?? item.name} are not part of the merge`;
      context.report({ severity: 'warning', code: 'attachments-dropped', message, hint: 'Write them before it.' });
    }
    for (const node of options.unwrap ? root.childNodes : [root]) writer.writeNode(node);
    if (!options.unwrap) writer.writeText('\n');
    text += writer.take();
    if (text.length < PIECE) continue;
    yield text;
    text = '';
  }
  yield `${text}${writer.writeEndElement().take()}\n`;
}

import { isQName } from '@xylem/base';
import { resolveConvention } from '../objects/convention.js';
import { badOption, badValue, describe } from '../problems.js';
import { checkSchema } from '../typed/layout.js';
import { SchemaShapes } from '../typed/shape.js';
import { isFields } from '../values.js';
import { ConventionShape } from './convention-shape.js';
import { type FromObjectOptions, startDocument } from './document.js';
import type { Emitter, Pending } from './emitter.js';

/** Writes records one by one, inside the elements that their path names. */
export class RecordWriter {
  private readonly wrappers: Pending[];
  /** Nothing where each record gives its own. */
  private readonly name: string | undefined;
  private readonly shape: ConventionShape;
  private readonly shapes: SchemaShapes | undefined;
  private readonly counts = new Map<string, number>();
  private emitter: Emitter | undefined = undefined;

  constructor(
    private readonly path: string | undefined,
    private readonly options: FromObjectOptions,
  ) {
    const steps = (path ?? '*').replace(/^\/{1,2}/, '').split('/');
    const name = steps.pop() as string;
    if (options.root !== undefined && steps[0] !== options.root)
      steps.splice(0, steps[0] === '*' ? 1 : 0, options.root);
    if (!steps.every(isQName) || (name !== '*' && !isQName(name))) {
      throw badOption(
        `The path "${path ?? options.root}" does not name the elements to write`,
        'Write it as orders/order.',
      );
    }
    this.name = name === '*' ? undefined : name;
    const convention = resolveConvention(options);
    this.shape = new ConventionShape(convention);
    this.shapes = options.schema && new SchemaShapes(checkSchema(options.schema), options.namespaces);
    const plain = new ConventionShape(resolveConvention({}));
    this.wrappers =
      this.shapes?.wrappers(steps) ??
      (steps[0] ? steps : ['records']).map((key) => ({ key, value: '', position: 0, shape: plain }));
  }

  write(record: unknown): Iterable<string> {
    const [key, value] = this.split(record);
    const position = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, position);
    const shape = this.shapes?.child(this.wrappers[this.wrappers.length - 1], key) ?? this.shape;
    const pending = { key, value, position, shape };
    return this.start(pending).write([pending]);
  }

  end(): string {
    const emitter = this.start(undefined);
    for (const _ of this.wrappers) emitter.end();
    return emitter.writer.end().take();
  }

  private split(record: unknown): [string, unknown] {
    const { preserveRoot } = this.options;
    if (this.name !== undefined && !preserveRoot) return [this.name, record];
    const entries = isFields(record) ? Object.entries(record) : [];
    const isNamed = entries.length === 1 && isQName(entries[0][0]) && !Array.isArray(entries[0][1]);
    if (isNamed && preserveRoot !== false) return entries[0];
    if (this.path === undefined && !preserveRoot && !this.shapes) return ['record', record];
    const hint = 'Name the elements with a path, as in --records orders/order.';
    throw badValue('bad-root', `A record needs one key that names its element, but is ${describe(record)}`, hint);
  }

  /** The root declares the namespaces that the first record needs. */
  private start(first: Pending | undefined): Emitter {
    if (this.emitter) return this.emitter;
    const namespaces =
      this.shapes?.prefixes.survey(...this.wrappers, ...(first ? [first] : [])) ?? this.options.namespaces;
    this.emitter = startDocument({ ...this.options, namespaces });
    for (const wrapper of this.wrappers) this.emitter.step(wrapper);
    return this.emitter;
  }
}

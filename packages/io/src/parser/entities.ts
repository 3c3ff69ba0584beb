import { type EventSink, XmlError } from '@xylem/base';
import type { DtdModel, Entity } from '../dtd/model.js';
import { encodeUtf8 } from '../encoding/utf8.js';
import { normalizeAttributeValue, recursion } from './attribute-value.js';
import type { Context } from './context.js';
import { openExternalEntity, ResourceLoader } from './external.js';
import { Growth } from './growth.js';
import { Input } from './input.js';
import { clip, colonInName, undeclaredEntity } from './problems.js';

/** A reference that is not expanded: left to the sink, or (when recovering) reported and kept as text. */
export type Unexpanded = 'skipped' | 'broken';

/** The general entities of one document: which may be referred to, their text, and how much they have added. */
export class Entities {
  dtd: DtdModel | undefined = undefined;
  readonly loader = new ResourceLoader();
  readonly growth: Growth;
  /** Each entity's input is made once; the ban on recursion means it is never open twice. */
  private readonly inputs = new Map<Entity, { input: Input; start: number }>();

  constructor(private readonly context: Context) {
    this.growth = new Growth(context.limits);
  }

  charge(size: number, offset: number): void {
    const { document } = this.context;
    if (!this.growth.add(size, document.dropped + document.pos)) throw this.growth.error(this.context.position(offset));
  }

  /** The input for a reference in content, at its start. */
  open(name: string, offset: number, end: number): Input | Unexpanded {
    const { context } = this;
    const entity = this.find(name, offset, end);
    if (typeof entity === 'string') return entity;
    let depth = 1;
    for (let open = context.input; open.parent !== undefined; open = open.parent, depth++) {
      if (open.entity !== name) continue;
      context.error(recursion(`&${name};`), offset, end);
      return 'broken';
    }
    this.checkDepth(depth, offset);
    const known = this.inputs.get(entity) ?? this.read(entity, offset);
    if (known === undefined) return 'broken';
    const { input, start } = known;
    this.charge(input.end, offset);
    input.rewind(start);
    input.parent = context.input;
    if (entity.value !== undefined) input.anchor = context.input.anchor;
    return input;
  }

  /** Normalises the value that starts at the offset `start`. */
  attributeValue(literal: string, start: number, sink: EventSink): string {
    // References come in ascending order, so the bytes before each are counted once.
    let counted = 0;
    let offset = start;
    const offsetOf = (index: number): number => {
      for (; counted < index; counted++) {
        const unit = literal.charCodeAt(counted);
        offset += unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 2 : 3;
      }
      return offset;
    };
    return normalizeAttributeValue(literal, {
      xml11: this.context.xml11,
      error: (problem, index) => this.context.error(problem, offsetOf(index)),
      entity: (name, index, depth) => {
        const at = offsetOf(index);
        const entity = this.find(name, at);
        if (entity === 'skipped') sink.skippedEntity?.(name, true);
        if (typeof entity === 'string') return `&${name};`;
        this.checkDepth(depth, at);
        this.charge(entity.value?.length ?? 0, at);
        return entity;
      },
    });
  }

  private checkDepth(depth: number, offset: number): void {
    if (depth > this.context.limits.maxEntityDepth) {
      throw this.context.overLimit('maxEntityDepth', 'Entities are nested too deeply', offset);
    }
  }

  private find(name: string, offset: number, end?: number): Entity | Unexpanded {
    const { context, dtd } = this;
    const mode = context.options.entities ?? 'expand';
    const standalone = context.declaration?.standalone === true;
    const entity = dtd?.entities.get(name);
    if (entity === undefined) {
      const mayBeDeclaredElsewhere = dtd?.hasExternalMarkup === true && !standalone;
      if (context.namespaceAware && name.includes(':')) context.error(colonInName('entity name', name), offset, end);
      else if (mayBeDeclaredElsewhere && mode === 'keep') return 'skipped';
      else if (mayBeDeclaredElsewhere && dtd.unloaded.length > 0) this.reportUnloaded(name, dtd, offset);
      else if (mayBeDeclaredElsewhere && mode === 'expand-declared') return 'skipped';
      else context.error(undeclaredEntity(name, dtd?.entities.keys() ?? []), offset, end);
    } else if (entity.external && standalone) {
      const message = `The entity &${clip(name)}; is declared outside the document, which says standalone="yes"`;
      context.error({ code: 'wfc-entity-declared', message, hint: 'Remove standalone="yes".' }, offset, end);
    } else if (entity.notation !== undefined) {
      const message = `&${clip(name)}; is an unparsed entity, which only an ENTITY attribute may name`;
      context.error({ code: 'wfc-parsed-entity', message }, offset, end);
    } else {
      return mode === 'keep' ? 'skipped' : entity;
    }
    return 'broken';
  }

  private reportUnloaded(name: string, dtd: DtdModel, offset: number): void {
    const { code, message, hint } = dtd.unloaded[0];
    const problem = { code, message: `The entity &${clip(name)}; is not declared in what was read. ${message}`, hint };
    this.context.report(new XmlError('unavailable', { ...problem, ...this.context.position(offset) }));
  }

  private read(entity: Entity, offset: number): { input: Input; start: number } | undefined {
    const { context } = this;
    let input: Input;
    if (entity.value !== undefined) {
      input = new Input(undefined);
      input.append(encodeUtf8(entity.value));
      input.final = true;
    } else {
      const resource = this.loader.loadEntity(entity, context.options.resolver, context.position(offset));
      if (resource instanceof XmlError) {
        context.report(resource);
        return undefined;
      }
      try {
        input = openExternalEntity(resource, context.xml11);
      } catch (error) {
        if (!(error instanceof XmlError)) throw error;
        context.report(error);
        return undefined;
      }
      this.growth.countAsInput(resource.url, input.end);
    }
    input.entity = entity.name;
    const known = { input, start: input.pos };
    this.inputs.set(entity, known);
    return known;
  }
}

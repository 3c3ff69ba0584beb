// Attribute-value normalisation (XML section 3.3.3), for values in tags and defaults in a DTD.
import type { Entity } from '../dtd/model.js';
import { clip, type Problem } from './problems.js';
import { predefinedEntity, readReference } from './references.js';

/** `index` is where the outermost reference stands in the literal. */
export interface AttributeHost {
  readonly xml11: boolean;
  /** The entity to expand, or the text to use in its place. Also where its growth and depth are limited. */
  entity(name: string, index: number, depth: number): Entity | string;
  /** If this returns, the offending text stays as written. */
  error(problem: Problem, index: number): void;
}

const SPECIAL = /[&<\t\n\r]/g;

export function normalizeAttributeValue(literal: string, host: AttributeHost): string {
  const suspended: { text: string; from: number; name: string }[] = [];
  let result = '';
  let text = literal;
  let from = 0;
  let index = 0;
  for (;;) {
    SPECIAL.lastIndex = from;
    if (!SPECIAL.test(text)) {
      result += text.slice(from);
      const outer = suspended.pop();
      if (outer === undefined) return result;
      ({ text, from } = outer);
      continue;
    }
    const at = SPECIAL.lastIndex - 1;
    if (suspended.length === 0) index = at;
    result += text.slice(from, at);
    from = at + 1;
    if (text[at] !== '&') {
      if (text[at] === '<') host.error(lessThan(suspended.at(-1)?.name), index);
      result += text[at] === '<' ? '<' : ' ';
      continue;
    }
    const reference = readReference(text, at, host.xml11);
    if (reference.kind === 'broken') {
      host.error(reference.problem, index);
      result += '&';
      continue;
    }
    from = reference.end;
    const entity =
      reference.kind === 'character'
        ? reference.value
        : (predefinedEntity(reference.name) ?? host.entity(reference.name, index, suspended.length + 1));
    if (typeof entity === 'string') {
      result += entity;
    } else if (entity.value === undefined) {
      const message = `An attribute value may not refer to the external entity &${clip(entity.name)};`;
      host.error({ code: 'wfc-no-external-entity-references', message }, index);
    } else if (suspended.some(({ name }) => name === entity.name)) {
      host.error(recursion(`&${entity.name};`), index);
    } else {
      suspended.push({ text, from, name: entity.name });
      text = entity.value;
      from = 0;
    }
  }
}

function lessThan(entity: string | undefined): Problem {
  const message = `"<" may not stand in an attribute value${entity ? `, but the entity &${clip(entity)}; holds one` : ''}`;
  return { code: 'wfc-no-lt-in-attribute-values', message, hint: 'Write it as &lt;.' };
}

export function recursion(reference: string): Problem {
  return { code: 'wfc-no-recursion', message: `The entity ${clip(reference)} refers to itself` };
}

// The validity constraints of XML 1.0 that are about declarations alone.
import type { AttributeDeclaration, Diagnostic, Dtd, Position } from '@xylem/base';
import { syntaxFault } from './values.js';
import { quote, tag } from './wording.js';

type Fault = (code: string, message: string, at: Position, hint?: string) => void;

export function declarationFaults(dtd: Dtd): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const fault: Fault = (code, message, { file, line, column }, hint) => {
    faults.push({ severity: 'error', code, message, file, line, column, ...(hint && { hint }) });
  };
  for (const element of dtd.elements.values()) {
    const twice = element.content.kind === 'mixed' && duplicateIn(element.content.names);
    if (twice) fault('vc-no-duplicate-types', `The content of ${tag(element.name)} lists ${tag(twice)} twice`, element);
  }
  for (const entity of dtd.entities.values()) {
    if (entity.notation === undefined || dtd.notations.has(entity.notation)) continue;
    fault(
      'vc-notation-declared',
      `The notation "${entity.notation}" of the entity "${entity.name}" is not declared`,
      entity,
    );
  }
  for (const [element, attributes] of dtd.attributes) {
    const firstOf: { ID?: string; NOTATION?: string } = {};
    for (const attribute of attributes.values()) {
      const { type, name } = attribute;
      checkAttribute(attribute, element, dtd, fault);
      if (type !== 'ID' && type !== 'NOTATION') continue;
      const code = type === 'ID' ? 'vc-one-id-per-element-type' : 'vc-one-notation-per-element-type';
      if (firstOf[type])
        fault(code, `${tag(element)} has two ${type} attributes, "${firstOf[type]}" and "${name}"`, attribute);
      firstOf[type] ??= name;
    }
  }
  return faults;
}

function checkAttribute(attribute: AttributeDeclaration, element: string, dtd: Dtd, fault: Fault): void {
  const { name, type, values, defaultValue } = attribute;
  if (type === 'CDATA' && name !== 'xml:space') return;
  const subject = `attribute "${name}" of ${tag(element)}`;
  const twice = duplicateIn(values);
  if (twice) fault('vc-no-duplicate-tokens', `The ${subject} lists ${quote(twice)} twice`, attribute);
  if (type === 'ID' && defaultValue !== undefined) {
    fault(
      'vc-id-attribute-default',
      `The ID ${subject} cannot have a default`,
      attribute,
      'Use #IMPLIED or #REQUIRED.',
    );
  } else if (defaultValue !== undefined) {
    const wrong = syntaxFault(attribute, defaultValue);
    const code = 'vc-attribute-default-value-syntactically-correct';
    if (wrong)
      fault(code, `The default ${quote(defaultValue)} of the ${subject} ${wrong.reason}`, attribute, wrong.hint);
  }
  if (type === 'NOTATION') {
    for (const notation of values.filter((value) => !dtd.notations.has(value))) {
      fault('vc-notation-attributes', `The notation "${notation}" in the ${subject} is not declared`, attribute);
    }
    if (dtd.elements.get(element)?.content.kind === 'empty') {
      fault(
        'vc-no-notation-on-empty-element',
        `${tag(element)} is EMPTY, so "${name}" cannot be a NOTATION`,
        attribute,
      );
    }
  }
  if (name === 'xml:space' && (type !== 'enumeration' || values.some((v) => v !== 'default' && v !== 'preserve'))) {
    fault(
      'xml-space-declaration',
      `The ${subject} must be declared as (default|preserve), or one of the two`,
      attribute,
    );
  }
}

function duplicateIn(names: readonly string[]): string | undefined {
  if (names.length < 2) return undefined;
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

import { parse, XmlWriter } from '@xylem/io';
import type { ElementDeclaration, Type, XsdSchema } from '@xylem/xsd';
import { CONTENT } from '../objects/convention.js';
import type { Fields } from '../values.js';
import { layoutOf, ORDER, TEXT } from './layout.js';
import { writeValue } from './simple-values.js';

/** The type that XSD 1.1's alternatives give to a value. The validator runs their tests, on a start tag alone. */
export function selectAlternative(schema: XsdSchema, declaration: ElementDeclaration, fields: Fields): Type {
  const types = [...declaration.alternatives.map(({ type }) => type), declaration.type];
  const uses = new Map(types.flatMap((type) => (type.kind === 'complex' ? [...layoutOf(type).attributes] : [])));
  const writer = new XmlWriter().writeStartElement(declaration.name, declaration.namespace);
  for (const [key, { declaration: attribute }] of uses) {
    if (fields[key] === undefined) continue;
    const text = writeValue(attribute.type, fields[key], (_, name) => name);
    writer.writeAttribute(attribute.name, text, attribute.namespace || undefined);
  }
  let selected = declaration.type;
  const validator = schema.createValidator({
    root: declaration,
    next: {
      startElement(_, { type }): void {
        selected = type ?? selected;
      },
    },
  });
  parse(writer.toString(), validator);
  // A test may look at attributes that are inherited from ancestors, which the tag alone lacks.
  return [selected, ...types].find((type) => hasKeys(type, fields)) ?? selected;
}

function hasKeys(type: Type, fields: Fields): boolean {
  const layout = type.kind === 'complex' ? layoutOf(type) : undefined;
  return Object.keys(fields).every((key) => {
    if (key === TEXT) return type.kind === 'simple' || type.content === 'simple';
    if (key === CONTENT) return layout?.type.content === 'mixed';
    return key === ORDER || key.startsWith('@xsi:') || layout?.children.has(key) || layout?.attributes.has(key);
  });
}

import { XSI_NAMESPACE } from '@xylem/base';
import { badValue, describe } from '../problems.js';
import type { Fields } from '../values.js';
import type { Outline, Pending, Shape } from '../write/emitter.js';
import type { Prefixes } from '../write/prefixes.js';
import { type ObjectType, type Property, resolve, type Scalar, type SubtypesType } from './model.js';

/** Writes the element of one property: its value, one of its items, or its wrapper. */
export class PropertyShape implements Shape {
  constructor(
    private readonly property: Property,
    private readonly namespace: string,
    private readonly prefixes: Prefixes,
  ) {}

  outline({ key, value }: Pending): Outline {
    const { property, namespace, prefixes } = this;
    const outline: Outline = { name: prefixes.element(namespace, key), namespace, attributes: [], content: [] };
    const type = resolve(property.type);
    if (value === null && property.isNullable) this.addAttribute(outline, XSI_NAMESPACE, 'nil', 'true');
    else if (property.wrapper)
      this.addItems(outline, { ...property, wrapper: undefined, isNullable: false }, namespace, value);
    else if (type.kind === 'scalar') addText(outline, format(type, value));
    else if (typeof value !== 'object' || value === null || Array.isArray(value)) throw mismatch('an object', value);
    else
      this.addObject(
        outline,
        type.kind === 'object' ? type : this.subtype(outline, key, type, value as Fields),
        value as Fields,
      );
    return outline;
  }

  private subtype(
    outline: Outline,
    element: string,
    { types, key, base, namespace }: SubtypesType,
    value: Fields,
  ): ObjectType {
    let name = key === undefined ? undefined : (value[key] as string);
    // The nearest class wins, so that a base class may be among the subtypes.
    for (
      let at = Object.getPrototypeOf(value);
      key === undefined && name === undefined && at;
      at = Object.getPrototypeOf(at)
    ) {
      name = [...types].find(([, type]) => (resolve(type) as ObjectType).class?.prototype === at)?.[0];
    }
    const type = name === undefined ? undefined : types.get(name);
    const names = [...types.keys()].join(', ');
    if (!type)
      throw key === undefined
        ? mismatch(`an instance of one of ${names}`, value)
        : mismatch(`one of ${names}`, name, key);
    if (name !== base) {
      this.addAttribute(
        outline,
        XSI_NAMESPACE,
        'type',
        this.prefixes.inValue(outline, element, namespace ?? this.namespace, name as string),
      );
    }
    return resolve(type) as ObjectType;
  }

  private addObject(outline: Outline, type: ObjectType, object: Fields): void {
    for (const property of type.properties) {
      const { key, name, place, wrapper } = property;
      // A getter of a class counts; what every object inherits does not.
      const value = key in Object.prototype && !Object.hasOwn(object, key) ? undefined : object[key];
      const namespace = property.namespace ?? type.namespace ?? this.namespace;
      if (value === undefined) {
        if (!property.isOptional) throw badValue('missing-value', `The property "${key}" is missing`);
      } else if (place === 'attribute') {
        this.addAttribute(
          outline,
          property.namespace ?? '',
          name,
          format(property.type as Scalar<unknown>, value, key),
        );
      } else if (place === 'text') {
        outline.isInline = true;
        addText(outline, format(property.type as Scalar<unknown>, value, key));
      } else if (place === 'array' && !wrapper) {
        this.addItems(outline, property, namespace, value);
      } else {
        outline.content.push({
          key: wrapper ?? name,
          value,
          position: 0,
          shape: new PropertyShape(property, namespace, this.prefixes),
        });
      }
    }
  }

  private addItems(outline: Outline, property: Property, namespace: string, items: unknown): void {
    if (!Array.isArray(items)) throw mismatch('an array', items, property.key);
    const shape = new PropertyShape(property, namespace, this.prefixes);
    for (const [i, value] of items.entries())
      outline.content.push({ key: property.name, value, position: i + 1, shape });
  }

  private addAttribute(outline: Outline, namespace: string, name: string, text: string): void {
    outline.attributes.push([this.prefixes.qualified(namespace, name), text, namespace || undefined]);
  }
}

function addText(outline: Outline, text: string): void {
  if (text !== '') outline.content.push(text);
}

function format(type: Scalar<unknown>, value: unknown, key?: string): string {
  const text = type.format(value);
  if (typeof text === 'string') return text;
  throw mismatch(type.expected, value, key);
}

function mismatch(expected: string, value: unknown, key?: string): Error {
  return badValue(
    'bad-value',
    `Expected ${expected}${key === undefined ? '' : ` for "${key}"`}, but found ${describe(value)}`,
  );
}

import { isQName } from '@xylem/base';
import type { DeclarationOptions, DoctypeOptions } from '@xylem/io';
import type { XsdSchema } from '@xylem/xsd';
import {
  CONTENT,
  type ConventionOptions,
  LOSSLESS,
  LOSSLESS_VERSION,
  resolveConvention,
} from '../objects/convention.js';
import { badOption, badValue, describe } from '../problems.js';
import { checkSchema } from '../typed/layout.js';
import { SchemaShapes } from '../typed/shape.js';
import { type Fields, isFields, textOf } from '../values.js';
import { ConventionShape } from './convention-shape.js';
import { type Attribute, type EmitOptions, Emitter, type Item, type Pending } from './emitter.js';
import { checkWritten } from './validation.js';

/** A node before the root element. The key of a processing instruction is `?` and its target. */
export type PrologNode =
  { '#comment': string } | { '#doctype': DoctypeOptions & { name: string } } | { [target: `?${string}`]: string };

export interface WritingOptions extends EmitOptions {
  declaration?: boolean | DeclarationOptions;
  prolog?: readonly PrologNode[];
  rootAttributes?: Record<string, string | number | boolean>;
  /** Prefix to URI, declared on the root element. The prefix '' is the default namespace. */
  namespaces?: Record<string, string>;
}

export interface FromObjectOptions extends ConventionOptions, WritingOptions {
  /** The name of a root element to put around the value. Otherwise the value's one key names the root. */
  root?: string;
  /** From `compileXsd` of `@xylem/xsd`. It sets the order and the namespaces, and the result must be valid. */
  schema?: XsdSchema;
}

/** Writes a value as an XML document. */
export function fromObject(value: unknown, options: FromObjectOptions = {}): string {
  const xml = [...documentChunks(value, options)].join('');
  if (options.schema) checkWritten(xml, options.schema);
  return xml;
}

/** An emitter that has written what comes before the root element. */
export function startDocument(options: WritingOptions): Emitter {
  const { declaration, prolog = [], namespaces = {}, rootAttributes = {} } = options;
  const emitter = new Emitter(options);
  if (declaration) emitter.writer.writeDeclaration(declaration === true ? {} : declaration);
  for (const item of new ConventionShape(resolveConvention({})).items(prolog)) {
    if (typeof item !== 'function') throw badOption('The prolog takes comments, processing instructions and a DOCTYPE');
    emitter.step(item);
  }
  emitter.rootAttributes = [
    ...Object.entries(namespaces).map(([prefix, uri]): Attribute => [prefix ? `xmlns:${prefix}` : 'xmlns', uri]),
    ...Object.entries(rootAttributes).map(([name, value]): Attribute => [name, textOf(value)]),
  ];
  return emitter;
}

export function* emitDocument(items: Item[], options: WritingOptions): Generator<string, void, undefined> {
  const emitter = startDocument(options);
  yield* emitter.write(items);
  yield emitter.writer.end().take();
}

/** The document in pieces, not yet validated. */
export function documentChunks(value: unknown, options: FromObjectOptions): Iterable<string> {
  const convention = resolveConvention(options);
  if (!options.schema && isFields(value) && (LOSSLESS in value || convention.keepOrder === 'always')) {
    return losslessChunks(value, options);
  }
  const shape = new ConventionShape(convention);
  const isNamed = options.root === undefined && convention.preserveRoot;
  const { before, key, content, hasDeclaration } = isNamed
    ? splitTop(value, shape, options.schema !== undefined)
    : { before: [], key: options.root, content: value, hasDeclaration: false };
  if (key !== undefined && options.root !== undefined && !options.schema && !isQName(key)) {
    throw badOption(`The root ${describe(key)} is not an XML name`);
  }
  const declaration = options.declaration ?? hasDeclaration;
  if (!options.schema) {
    const root: Pending = { key: key ?? 'root', value: content, position: 0, shape: shape.forRoot() };
    return emitDocument([...before, root], { ...options, declaration });
  }
  const shapes = new SchemaShapes(checkSchema(options.schema), options.namespaces);
  const root = shapes.root(key, content);
  return emitDocument([...before, root], { ...options, declaration, namespaces: shapes.prefixes.survey(root) });
}

interface Top {
  before: Item[];
  key: string;
  content: unknown;
  hasDeclaration: boolean;
}

function splitTop(value: unknown, shape: ConventionShape, isTyped: boolean): Top {
  const hint = 'Name a root element to put around it, with the option root or --root NAME.';
  if (!isFields(value))
    throw badValue('bad-root', `A document needs an object with one key, not ${describe(value)}`, hint);
  const before: Item[] = [];
  const keys: string[] = [];
  for (const key of Object.keys(value)) {
    if (key === '?xml' || value[key] === undefined) continue;
    if (/^(?:\?|#comment$|#doctype$)/.test(key)) shape.addChildren(before, key, value[key]);
    else keys.push(key);
  }
  const [key] = keys;
  if (keys.length !== 1) {
    const found = keys.length === 0 ? 'none' : `${keys.length}: ${keys.slice(0, 5).map(describe).join(', ')}`;
    throw badValue('bad-root', `A document needs exactly one top-level key, but there are ${found}`, hint);
  }
  if (/^\d+$/.test(key)) throw badValue('bad-root', `The top-level key ${key} is a number, not a name`, hint);
  // With a schema, it may be the value of a list type.
  if (Array.isArray(value[key]) && !isTyped) {
    throw badValue('bad-root', `The top-level key "${key}" holds an array, but a document has one root element`, hint);
  }
  return { before, key, content: value[key], hasDeclaration: '?xml' in value };
}

function losslessChunks(value: Fields, options: FromObjectOptions): Iterable<string> {
  const version = value[LOSSLESS];
  if (version !== LOSSLESS_VERSION) {
    throw version === undefined
      ? badValue('bad-format', `This is not the lossless format: it has no "${LOSSLESS}" key`)
      : badValue(
          'bad-format',
          `This is version ${describe(version)} of the lossless format, and only ${LOSSLESS_VERSION} is known`,
          'Upgrade @xylem/serialize.',
        );
  }
  if (options.root !== undefined)
    throw badOption('A lossless document has its own root, so the option root does not apply');
  const stored = value['#declaration'];
  const declaration: DeclarationOptions | undefined = isFields(stored)
    ? { version: stored.version === '1.1' ? '1.1' : '1.0', standalone: stored.standalone as boolean | undefined }
    : undefined;
  const items = new ConventionShape(resolveConvention({ preset: 'lossless' })).items(value[CONTENT]);
  const wanted = options.declaration ?? true;
  return emitDocument(items, {
    ...options,
    declaration: wanted === true ? (declaration ?? options.declaration) : wanted,
  });
}

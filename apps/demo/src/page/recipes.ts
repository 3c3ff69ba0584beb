// The command line and the TypeScript that do what a panel does, for a folder that holds the same files.
import type { ExportRequest } from '../shared/api.js';
import { baseName } from '../shared/files.js';
import type { PayloadChoice } from '../worker/binary.js';
import type { TableChoice } from '../worker/convert.js';
import type { Edit } from '../worker/edit.js';
import type { Query } from '../worker/query.js';
import type { ElementDetails } from '../worker/tree.js';

export interface Recipe {
  shell: string;
  typescript: string;
}

type Lines = (string | false | undefined)[];

export const stemOf = (name: string): string => baseName(name).replace(/(?<=.)\.[^.]*$/, '');

/** For a POSIX shell. */
function word(text: string): string {
  if (/^[\w%+,./:=@-]+$/.test(text)) return text;
  return text.includes("'") && !/["$`\\!]/.test(text) ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

const path = (name: string): string => (name.startsWith('-') ? `./${name}` : name);
const xylem = (...words: (string | string[] | false)[]): string =>
  `xylem ${words
    .flatMap((item) => (item === false ? [] : item))
    .map(word)
    .join(' ')}`;
const schemaFlags = (names: string[]): string[] => names.flatMap((name) => ['--schema', path(name)]);

const literal = (text: string): string =>
  text.includes("'") ? JSON.stringify(text) : `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"')}'`;
const file = (name: string): string => `file(${literal(name)})`;
const fileOrList = (names: string[]): string =>
  names.length === 1 ? file(names[0]) : `[${names.map(file).join(', ')}]`;
const lines = (...parts: Lines): string => parts.filter((part) => typeof part === 'string').join('\n');
const from = (name: string, members: string): string => `import { ${members} } from '@xylem/${name}';`;
const BASE = from('base', 'file');

/** A last argument, if there are any members. */
function options(...members: Lines): string {
  const given = members.filter(Boolean);
  return given.length > 0 ? `, { ${given.join(', ')} }` : '';
}

function statementsOf(change: Edit, namespace: string | null): string {
  const create = (name: string): string =>
    `document.createElementNS(${namespace ? literal(namespace) : null}, ${literal(name)})`;
  switch (change.kind) {
    case 'addAttribute':
    case 'setAttribute':
      return `element.setAttribute(${literal(change.name)}, ${literal(change.value)});`;
    case 'renameAttribute':
      return lines(
        `element.setAttribute(${literal(change.value)}, element.getAttribute(${literal(change.name)}) ?? '');`,
        `element.removeAttribute(${literal(change.name)});`,
      );
    case 'removeAttribute':
      return `element.removeAttribute(${literal(change.name)});`;
    case 'setText':
      return `element.textContent = ${literal(change.value)};`;
    case 'appendChild':
      return `element.append(${create(change.name)});`;
    case 'insertAfter':
      return `element.after(${create(change.name)});`;
    case 'remove':
      return 'element.remove();';
    case 'rename':
      return lines(
        `const renamed = ${create(change.name)};`,
        'for (const attribute of element.attributes) renamed.setAttributeNode(element.removeAttributeNode(attribute));',
        'renamed.append(...element.childNodes);',
        'element.replaceWith(renamed);',
      );
  }
}

export interface DoneEdit {
  change: Edit;
  namespace: string | null;
}

export function treeRecipe(input: string, { path: xpath, name, index }: ElementDetails, edit?: DoneEdit): Recipe {
  return {
    shell: lines(
      edit && '# Finds the element; editing takes the library.',
      xylem('query', '--line-number', xpath, path(input)),
    ),
    typescript: lines(
      BASE,
      from('dom', edit ? 'loadXml, saveXml' : 'loadXml'),
      `const document = await loadXml(${file(input)});`,
      `const element = document.getElementsByTagName(${literal(name)})[${index}];`,
      edit
        ? lines(
            statementsOf(edit.change, edit.namespace),
            `await saveXml(document, ${file(`${stemOf(input)}-edited.xml`)});`,
          )
        : 'console.log(element.path, element.line, element.outerXml);',
    ),
  };
}

export function validateRecipe(input: string, schemas: string[], inferred?: string): Recipe {
  const hasSchemas = schemas.length > 0;
  return {
    shell: lines(
      inferred && xylem('infer', path(input), '-o', path(inferred)),
      xylem('validate', path(input), schemaFlags(schemas)),
    ),
    typescript: lines(
      BASE,
      !hasSchemas && from('io', 'createResolver'),
      from('validate', hasSchemas ? 'compileSchema' : 'validate'),
      hasSchemas
        ? `const schema = await compileSchema(${fileOrList(schemas)});`
        : "const resolver = createResolver({ allowRead: ['.'] });",
      `const { valid, diagnostics } = await ${hasSchemas ? `schema.validate(${file(input)})` : `validate(${file(input)}, { resolver })`};`,
      'console.log(valid, diagnostics);',
    ),
  };
}

export function queryRecipe(input: string, { expression, version }: Query, namespace: string | undefined): Recipe {
  const isOld = version === '1.0';
  const settings = options(namespace && `namespaces: { '': ${literal(namespace)} }`, isOld && "version: '1.0'");
  return {
    shell: xylem(
      'query',
      isOld && ['--xpath-version', '1.0'],
      expression.startsWith('-') && '--',
      expression,
      path(input),
    ),
    typescript: lines(
      BASE,
      from('dom', 'loadXml, Node'),
      from('xpath', 'evaluate'),
      `const document = await loadXml(${file(input)});`,
      `const items = evaluate(${literal(expression)}, document${settings});`,
      'for (const item of items) console.log(item instanceof Node ? item.outerXml : item);',
    ),
  };
}

export function transformRecipe(input: string, stylesheet: string, params: [string, string][]): Recipe {
  const key = (name: string): string =>
    name === '__proto__' ? `[${literal(name)}]` : /^[a-z_]\w*$/i.test(name) ? name : literal(name);
  const members = params.map(([name, value]) => `${key(name)}: ${literal(value)}`).join(', ');
  return {
    shell: xylem('transform', path(stylesheet), path(input), ...params.map((param) => ['--param', param.join('=')])),
    typescript: lines(
      BASE,
      from('xslt', 'compileStylesheet'),
      `const stylesheet = await compileStylesheet(${file(stylesheet)});`,
      `const { output } = await stylesheet.transform(${file(input)}${options(members && `params: { ${members} }`)});`,
      'console.log(output);',
    ),
  };
}

export function jsonRecipe(input: string, preset: string, xsds: string[]): Recipe {
  const [isTyped, hasPreset] = [xsds.length > 0, preset !== 'default'];
  const settings = options(isTyped && 'schema', hasPreset && `preset: ${literal(preset)}`);
  return {
    shell: xylem('convert', path(input), '--to', 'json', hasPreset && ['--preset', preset], schemaFlags(xsds)),
    typescript: lines(
      BASE,
      from('serialize', 'loadObject, toJson'),
      isTyped && lines(from('xsd', 'compileXsd'), `const schema = await compileXsd(${fileOrList(xsds)});`),
      `const data = await loadObject(${file(input)}${settings});`,
      'console.log(toJson(data));',
    ),
  };
}

export function typesRecipe(input: string, xsds: string[]): Recipe {
  const isGiven = xsds.length > 0;
  const inferred = `${stemOf(input)}-inferred.xsd`;
  return {
    shell: lines(
      !isGiven && xylem('infer', path(input), '-o', path(inferred)),
      xylem('types', (isGiven ? xsds : [inferred]).map(path)),
    ),
    typescript: lines(
      BASE,
      from('serialize/types', 'generateTypes'),
      from('xsd', 'compileXsd'),
      `console.log(generateTypes(await compileXsd(${fileOrList(isGiven ? xsds : [inferred])})));`,
    ),
  };
}

export function tableRecipe(input: string, { records, xsds }: TableChoice): Recipe {
  const flags = [...(records ? ['--records', records] : []), ...schemaFlags(xsds)];
  const schema = xsds.length > 1 ? `await compileXsd(${fileOrList(xsds)})` : xsds.length > 0 && file(xsds[0]);
  const target = (format: string): string => `${stemOf(input)}.${format}`;
  return {
    shell: lines(...['csv', 'xlsx'].map((format) => xylem('convert', path(input), flags, '-o', path(target(format))))),
    typescript: lines(
      "import { writeFile } from 'node:fs/promises';",
      BASE,
      from('table', 'openTable, toCsv, toXlsx'),
      xsds.length > 1 && from('xsd', 'compileXsd'),
      `const table = await openTable(${file(input)}${options(records && `records: ${literal(records)}`, schema && `schema: ${schema}`)});`,
      `await writeFile(${literal(target('csv'))}, toCsv(table));`,
      `await writeFile(${literal(target('xlsx'))}, toXlsx(table));`,
    ),
  };
}

export function binaryRecipe(input: string, { path: where, codec }: PayloadChoice, image: string | undefined): Recipe {
  const isHex = where !== '' && codec === 'hex';
  const settings = options(where && `path: ${literal(where)}`, isHex && "codec: 'hex'");
  return {
    shell: lines(
      image && xylem('embed', path(image), '-o', 'payloads.xml'),
      xylem(
        'extract',
        path(input),
        where !== '' && ['--path', where],
        isHex && ['--codec', 'hex'],
        '--out-dir',
        'extracted',
      ),
    ),
    typescript: lines(
      image && "import { readFile, writeFile } from 'node:fs/promises';",
      BASE,
      from('serialize/payloads', image ? 'embedPayloads, extractPayloads' : 'extractPayloads'),
      image &&
        `await writeFile('payloads.xml', embedPayloads([{ name: ${literal(image)}, data: await readFile(${literal(image)}) }]));`,
      `for await (const payload of extractPayloads(${file(input)}${settings})) {`,
      '  console.log(payload.name, payload.mediaType, await payload.bytes());',
      '}',
    ),
  };
}

export function databaseRecipe(name: string, output: string, { table, columnsAs, xsd, nest }: ExportRequest): Recipe {
  const hasTable = table !== undefined;
  const asAttributes = columnsAs === 'attributes';
  const settings = options(
    hasTable && `tables: [${literal(table)}]`,
    asAttributes && "columnsAs: 'attributes'",
    `xsd: '${xsd}'`,
    nest && 'nest: true',
  );
  const flags = [hasTable && ['--table', table], asAttributes && ['--columns-as', columnsAs], nest && '--nest'];
  return {
    shell: xylem('db', 'export', `sqlite:${name}`, ...flags, '--xsd', xsd, '-o', path(output)),
    typescript: lines(
      from('db', 'exportToFile'),
      `const { rows } = await exportToFile(${literal(`sqlite:${name}`)}, ${literal(output)}${settings});`,
      "console.log(rows, 'rows');",
    ),
  };
}

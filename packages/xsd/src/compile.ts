import { type Diagnostic, limitError, resolveLimits, XmlError, XSD_NAMESPACE } from '@xylem/base';
import type { XsdVersion } from '@xylem/datatypes';
import { Builder } from './build/builder.js';
import { linkSubstitutionGroups } from './build/elements.js';
import { checkComplexType } from './constraints/content.js';
import { Loader } from './load/loader.js';
import { type ReadOptions, type SchemaInput, SchemaReader } from './load/reader.js';
import type { Type } from './model/components.js';
import { NameMap } from './model/keys.js';
import { XsdSchema } from './schema.js';

export interface CompileOptions extends ReadOptions {
  /** By default 1.0, unless the schema uses constructs of 1.1 or asks for it with `vc:minVersion`. */
  xsdVersion?: XsdVersion;
  /** Receives warnings. Errors are thrown, all in one `XmlError`. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

/** Reads one or more schema documents, with all that they include and import, and checks them. */
export async function compileXsd(
  input: SchemaInput | readonly SchemaInput[],
  options: CompileOptions = {},
): Promise<XsdSchema> {
  const { xsdVersion } = options;
  const inputs = Array.isArray(input) ? input : [input];
  if (xsdVersion !== undefined && xsdVersion !== '1.0' && xsdVersion !== '1.1') {
    throw new XmlError('failure', {
      code: 'bad-option',
      message: `xsdVersion must be the text '1.0' or '1.1', not ${JSON.stringify(xsdVersion)}`,
    });
  }
  if (inputs.length === 0)
    throw new XmlError('failure', { code: 'bad-option', message: 'The list of schemas is empty' });

  const reader = new SchemaReader(options);
  const compileAs = async (version: XsdVersion): Promise<XsdSchema> => {
    const loader = new Loader(reader, version);
    const needsNextVersion = (): boolean => loader.wants11 && version === '1.0' && xsdVersion === undefined;
    await loader.load(inputs);
    if (needsNextVersion()) return compileAs('1.1');
    const xpath = loader.usesXPath ? (await import('./xpath/support.js')).xpathSupport : undefined;
    const schema = assemble(new Builder(loader, xpath, xsdVersion !== undefined));
    // That one all group extends another shows only in the components.
    if (needsNextVersion()) return compileAs('1.1');
    report(loader, options);
    return schema;
  };
  return compileAs(xsdVersion ?? '1.0');
}

function assemble(builder: Builder): XsdSchema {
  const { loader, builtins, keys, version, xpath } = builder;
  builder.buildAll();
  const elements = builder.all('element');
  linkSubstitutionGroups(builder, elements);
  for (const check of builder.checks) check();
  for (const type of builder.complexTypes) checkComplexType(builder, type);

  const types = new NameMap<Type>();
  for (const type of builder.all('type')) types.set(type.namespace, type.name as string, type);
  for (const [name, type] of builtins.types) types.set(XSD_NAMESPACE, name, type);
  for (const type of types.values()) {
    // A redefinition takes the place of its original, so it derives from what that did.
    let base: Type | undefined = type.base;
    while (base && base.name === type.name && base.namespace === type.namespace) base = base.base;
    (base?.derivedTypes as Type[] | undefined)?.push(type);
  }
  const namespaces = [...new Set(loader.documents.map((document) => document.targetNamespace))];
  const parts = {
    version,
    keys,
    types,
    elements,
    constraints: builder.all('constraint'),
    anyType: builtins.anyType,
    xpath,
    hasInheritable: xpath !== undefined && builder.hasInheritable,
    unloaded: loader.unloaded,
  };
  return new XsdSchema(parts, namespaces, builder.all('attribute'));
}

/** Throws if there are errors. They come in the order of the files, and once even if a file is used in several roles. */
function report({ problems, documents, unloaded }: Loader, options: CompileOptions): void {
  if (problems.length === 0) return;
  const files = documents.map(({ root }) => root.source.file);
  const rank = (it: Diagnostic): number => files.indexOf(it.file);
  const unique = new Map<string, Diagnostic>();
  for (const problem of problems) {
    const key = `${problem.file} ${problem.line} ${problem.column} ${problem.message}`;
    if (unique.get(key)?.severity !== 'error') unique.set(key, problem);
  }
  const sorted = [...unique.values()].sort(
    (a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
  for (const problem of sorted) if (problem.severity !== 'error') options.onDiagnostic?.(problem);
  const errors = sorted.filter((problem) => problem.severity === 'error');
  if (errors.length === 0) return;
  const limits = resolveLimits(options.limits);
  const kind = [...unloaded.values()].some((cause) => errors.includes(cause)) ? 'unavailable' : 'failure';
  const shown = errors.slice(0, Math.max(1, limits.maxErrors));
  if (shown.length < errors.length)
    shown.push(...limitError('maxErrors', limits, 'Further errors are not reported', errors[shown.length]).diagnostics);
  throw new XmlError(kind, shown);
}

import { displayName, type Replayable, type Resolver, requireResource, type Source, XmlError } from '@xylem/base';
import { type ParseOptions, parseAsync } from '@xylem/io';
import { moduleUrl, XSLT_NAMESPACE } from '../engine.js';
import {
  attribute,
  childElements,
  type Element,
  findAttribute,
  isXsl,
  ModuleBuilder,
  setAttribute,
  standardAttribute,
  xsl,
} from './tree.js';

/** Stylesheets are walked by recursion, and none nests anywhere near this deep. */
const MAX_DEPTH = 500;

export interface Modules {
  /** The `xsl:stylesheet` of each module, the principal first. Their imports now name `moduleUrl`s. */
  roots: Element[];
  /** Why a module behind `use-when` was not loaded, by its `moduleUrl`. It matters only if the compiler asks. */
  unloaded: Map<string, XmlError>;
}

/** Parses a stylesheet and all that it imports and includes. */
export async function loadModules(
  source: Source | Replayable,
  options: ParseOptions & { resolver: Resolver },
): Promise<Modules> {
  const modules: Modules = { roots: [], unloaded: new Map() };
  const indexes = new Map<string, number>();
  const limits = { maxDepth: MAX_DEPTH, ...options.limits };
  const dtdCache = new Map<string, unknown>();

  async function load(content: Source | Replayable, url: string | undefined, outer: string[]): Promise<number> {
    const [baseUrl, id] = url?.split('#') ?? [];
    const builder = new ModuleBuilder();
    const encoding = outer.length === 0 ? options.encoding : undefined;
    await parseAsync(content, builder, { ...options, baseUrl, encoding, limits, dtdCache });
    const root = asStylesheet(id ? embedded(builder.root, id) : builder.root);
    const index = modules.roots.push(root) - 1;
    const chain = [...outer, url ?? ''];
    for (const reference of childElements(root).filter((child) => isXsl(child, 'import', 'include'))) {
      const href = attribute(reference, 'href');
      if (href !== undefined) setAttribute(reference, 'href', await follow(reference, href.trim(), chain));
    }
    indexes.set(url ?? '', index);
    return index;
  }

  async function follow(reference: Element, href: string, chain: string[]): Promise<string> {
    const at = findAttribute(reference, 'href')?.place ?? reference.place;
    const [path, id] = href.split('#');
    try {
      const request = { kind: 'stylesheet', href: path, base: reference.base } as const;
      const resource = await requireResource(options.resolver, request, at);
      const url = id ? `${resource.url}#${id}` : resource.url;
      if (chain.includes(url)) {
        const code = reference.localName === 'import' ? 'XTSE0210' : 'XTSE0180';
        const message = `The stylesheet ${displayName(url)} ${reference.localName}s itself, directly or indirectly`;
        throw new XmlError('failure', { code, message, ...at });
      }
      return moduleUrl(indexes.get(url) ?? (await load(resource.content, url, chain)));
    } catch (error) {
      if (!(error instanceof XmlError) || attribute(reference, 'use-when') === undefined) throw error;
      const url = moduleUrl(-1 - modules.unloaded.size);
      modules.unloaded.set(url, error);
      return url;
    }
  }

  await load(source, options.baseUrl?.toString(), []);
  return modules;
}

/** The stylesheet that a fragment identifier picks out of a larger document. */
function embedded(root: Element, id: string): Element {
  const pending = [root];
  for (const element of pending) {
    if ((attribute(element, 'id') ?? attribute(element, 'xml:id')) === id) return element;
    for (const child of childElements(element)) pending.push(child);
  }
  const message = `There is no embedded stylesheet with the ID "${id}"`;
  throw new XmlError('failure', { code: 'XTSE0165', message, file: root.place.file });
}

/** Writes a simplified stylesheet out in full. */
function asStylesheet(root: Element): Element {
  if (isXsl(root, 'stylesheet', 'transform', 'package')) return root;
  const version = standardAttribute(root, 'version');
  if (version !== undefined && root.namespaceURI !== XSLT_NAMESPACE) {
    return xsl(root, 'stylesheet', { version }, [xsl(root, 'template', { match: '/' }, [root])]);
  }
  throw new XmlError('failure', {
    code: 'XTSE0150',
    message: `This is not a stylesheet: its root element is <${root.qualifiedName}>`,
    hint: ['stylesheet', 'transform'].includes(root.localName)
      ? `Its namespace must be exactly "${XSLT_NAMESPACE}", not "${root.namespaceURI}".`
      : 'A stylesheet starts with xsl:stylesheet, or has xsl:version on its root. Were it and the input swapped?',
    ...root.place,
  });
}

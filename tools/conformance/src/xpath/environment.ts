import { readFileSync } from 'node:fs';
import { type Resolver, type Resource, XMLNS_NAMESPACE } from '@xylem/base';
import { QName } from '@xylem/datatypes';
import { type Document, type Element, parseXml } from '@xylem/dom';
import { createResolver, decodeText } from '@xylem/io';
import { type DecimalFormat, Expression, type Item, type Sequence, Session, StaticContext } from '@xylem/xpath/host';
import { childrenNamed, urlOf } from './catalog.js';

export interface Environment {
  readonly statics: StaticContext;
  readonly session: Session;
  readonly item: Item | undefined;
}

/** The suite asks each processor to provide this collation and these environment variables. */
const COLLATIONS = new Map([
  [
    'http://www.w3.org/2010/09/qt-fots-catalog/collation/caseblind',
    'http://www.w3.org/2013/collation/UCA?strength=secondary',
  ],
]);
const VARIABLES = { QTTEST: '42', QTTEST2: 'other', QTTESTEMPTY: '' };

/** Sets up what the `environment` elements of the catalogs describe. */
export class Environments {
  readonly #catalog: Element;
  readonly #files: Resolver;
  readonly #documents = new Map<string, Document>();

  constructor(catalog: Element, folder: string) {
    this.#catalog = catalog;
    this.#files = createResolver({ allowRead: [folder], catalogs: [] });
  }

  of(test: Element, set: Element): Element | undefined {
    const [own] = childrenNamed(test, 'environment');
    const name = own?.getAttribute('ref');
    if (!name) return own;
    const shared = [set, this.#catalog].flatMap((parent) => childrenNamed(parent, 'environment'));
    return shared.find((each) => each.getAttribute('name') === name);
  }

  prepare(declared: Element | undefined, test: Element, isCompatible: boolean): Environment {
    const all = (name: string): Element[] => childrenNamed(declared, name);
    const variables = new Map<string, Sequence>();
    const namespaces = new Map(
      all('namespace').map((each) => [each.getAttribute('prefix') as string, each.getAttribute('uri') as string]),
    );
    const baseUrl = all('static-base-uri')[0]?.getAttribute('uri') ?? (test.baseURI as string);
    const statics = new StaticContext({
      mode: isCompatible ? 'compatible' : '3.1',
      namespaces,
      defaultElementNamespace: namespaces.get(''),
      baseUrl: baseUrl === '#UNDEFINED' ? undefined : baseUrl,
      collations: COLLATIONS,
      defaultCollation:
        all('collation')
          .find((each) => each.getAttribute('default') === 'true')
          ?.getAttribute('uri') ?? undefined,
      decimalFormats: new Map(all('decimal-format').map(decimalFormat)),
      variable({ expandedName }) {
        const value = variables.get(expandedName);
        return value === undefined ? undefined : { read: () => value, global: true };
      },
    });
    const absolute = (element: Element): string => {
      const uri = element.getAttribute('uri') ?? '';
      return uri && new URL(uri, statics.baseUrl ?? (element.baseURI as string)).href;
    };
    const named = (elements: Element[], url = ''): Element | undefined =>
      elements.find((each) => (each.hasAttribute('uri') || each.localName === 'collection') && absolute(each) === url);
    const evaluate = (source: string): readonly Item[] => new Expression(source, statics).evaluate(session);
    const members = [...all('source'), ...all('collection').flatMap((each) => childrenNamed(each, 'source'))];
    const session: Session = new Session({
      implicitTimezone: 0,
      environment: VARIABLES,
      resolver: {
        resolve: (request) => {
          const element = named([...members, ...all('resource')], request.href);
          return element ? resource(element, request.href) : this.#files.resolve(request);
        },
      },
      collection: (url) => {
        const collection = named(all('collection'), url);
        return (
          collection &&
          [...collection.children].flatMap((each) =>
            each.localName === 'query' ? evaluate(each.textContent) : each.localName === 'source' ? [load(each)] : [],
          )
        );
      },
      uriCollection: (url) => {
        const collection = named(all('collection'), url);
        return collection && childrenNamed(collection, 'source').map((each) => absolute(each) || urlOf(each).href);
      },
    });
    const load = (source: Element): Document => {
      const url = absolute(source) || urlOf(source).href;
      const document = this.#document(urlOf(source), url);
      session.documents.set(url, document);
      return document;
    };
    let item: Item | undefined;
    for (const source of all('source')) {
      const role = source.getAttribute('role');
      if (role === '.') item = load(source);
      else if (role) variables.set(`Q{}${role.slice(1)}`, load(source));
    }
    for (const parameter of all('param')) {
      const { expandedName } = nameOf(parameter.getAttribute('name') as string, parameter);
      variables.set(expandedName, evaluate(parameter.getAttribute('select') as string));
    }
    for (const each of all('context-item')) [item] = evaluate(each.getAttribute('select') as string);
    return { statics, session, item };
  }

  #document(file: URL, baseUrl: string): Document {
    const key = `${file} ${baseUrl}`;
    const document = this.#documents.get(key) ?? parseXml(readFileSync(file), { baseUrl, resolver: this.#files });
    this.#documents.set(key, document);
    return document;
  }
}

/** A resolver has no way to give an encoding but to decode, as one for HTTP would by the charset of the response. */
function resource(element: Element, url: string): Resource {
  const bytes = readFileSync(urlOf(element));
  const encoding = element.getAttribute('encoding');
  return { url, content: encoding && !/^utf-/i.test(encoding) ? decodeText(bytes, encoding) : bytes };
}

function nameOf(text: string, element: Element): QName {
  return text.includes(':') ? (QName.parse(text, element.namespaces) as QName) : new QName('', text);
}

function decimalFormat(element: Element): [string, Partial<DecimalFormat>] {
  const name = element.getAttribute('name');
  const symbols = [...element.attributes]
    .filter((each) => each.name !== 'name' && each.namespaceURI !== XMLNS_NAMESPACE)
    .map((each) => [each.name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), each.value]);
  return [name ? nameOf(name, element).expandedName : '', Object.fromEntries(symbols)];
}

import { Decimal, Duration, type QName } from '@xylem/datatypes';
import { XPathError } from '../model/errors.js';
import { Atomic, anyUri, dateTime, duration, type Item } from '../model/items.js';
import { ERROR_NAMESPACE } from '../model/namespaces.js';
import { xs } from '../model/schema-types.js';
import { effectiveBooleanValue } from '../operators/atomize.js';
import type { FunctionTable } from './definition.js';

/** The functions on the context, on booleans, and for diagnostics. */
export const contextFunctions: FunctionTable = {
  'fn:position() as xs:integer': (context) => {
    context.requireItem();
    return context.position;
  },
  'fn:last() as xs:integer': (context) => {
    context.requireItem();
    return context.size;
  },
  'fn:current-dateTime() as xs:dateTimeStamp': ({ session }) => new Atomic(xs.dateTimeStamp, session.now),
  'fn:current-date() as xs:date': ({ session }) => dateTime(session.now.as('date')),
  'fn:current-time() as xs:time': ({ session }) => dateTime(session.now.as('time')),
  'fn:implicit-timezone() as xs:dayTimeDuration': ({ session }) =>
    duration('dayTimeDuration', new Duration(0, Decimal.from(session.implicitTimezone * 60))),
  'fn:default-collation() as xs:string': ({ staticContext }) => staticContext.defaultCollation,
  'fn:default-language() as xs:language': () => new Atomic(xs.language, 'en'),
  'fn:static-base-uri() as xs:anyURI?': ({ staticContext: { baseUrl } }) =>
    baseUrl === undefined ? undefined : anyUri(baseUrl),
  'fn:environment-variable($name as xs:string) as xs:string?': ({ session }, name: string) => {
    const { environment = {} } = session.options;
    return Object.hasOwn(environment, name) ? environment[name] : undefined;
  },
  'fn:available-environment-variables() as xs:string*': ({ session }) =>
    Object.entries(session.options.environment ?? {}).flatMap(([name, value]) => (value === undefined ? [] : [name])),

  'fn:true() as xs:boolean': () => true,
  'fn:false() as xs:boolean': () => false,
  'fn:boolean($arg as item()*) as xs:boolean': (_, items: Item[]) => effectiveBooleanValue(items),
  'fn:not($arg as item()*) as xs:boolean': (_, items: Item[]) => !effectiveBooleanValue(items),

  'fn:error($code as xs:QName? := (), $description as xs:string := (), $error-object as item()* := ()) as item()*': (
    _,
    code: Atomic<QName> | undefined,
    description = 'The expression called error()',
  ) => {
    throw new XPathError(code ? errorCode(code.value) : 'FOER0000', description);
  },
  'fn:trace($value as item()*, $label as xs:string := "") as item()*': ({ session }, value: Item[], label: string) => {
    session.options.onTrace?.(value, label);
    return value;
  },
};

/** The specification's codes, and names in no namespace, stand alone. */
function errorCode(name: QName): string {
  return name.namespaceURI === ERROR_NAMESPACE || name.namespaceURI === '' ? name.localName : name.expandedName;
}

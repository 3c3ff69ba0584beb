import { XmlError } from '@xylem/base';
import { compileXsd } from '@xylem/xsd';

export const XS = 'http://www.w3.org/2001/XMLSchema';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const schemaText = (body, attributes = '') => `<xs:schema xmlns:xs="${XS}" ${attributes}>${body}</xs:schema>`;

export const compile = (body, attributes = '', options = {}) => compileXsd(schemaText(body, attributes), options);

/** An element `r` with an anonymous complex type. */
export const root = (content, more = '') =>
  `<xs:element name="r"><xs:complexType>${content}</xs:complexType>${more}</xs:element>`;

export const restriction = (base, facets, name = '') =>
  `<xs:simpleType${name && ` name="${name}"`}><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;

export async function codes(schema, document, options = {}) {
  return (await schema.validate(document, options)).diagnostics.map(({ code }) => code);
}

export function render({ line, column, endLine, endColumn, path, code, message, hint }) {
  const range = `${line}:${column}${endLine ? `-${endLine}:${endColumn}` : ''}`;
  return `${range} ${path ? `${path} ` : ''}[${code}]\n  ${message}${hint ? `\n  > ${hint}` : ''}`;
}

export async function rejection(promise) {
  const error = await promise.then(
    () => new Error('The schema was accepted'),
    (thrown) => thrown,
  );
  if (!(error instanceof XmlError)) throw error;
  return error;
}

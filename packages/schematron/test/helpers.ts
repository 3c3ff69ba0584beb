import { compileSchematron } from '@xylem/schematron';

export const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';

export const schema = (body, attributes = 'queryBinding="xslt2"') => `<schema ${SCH} ${attributes}>${body}</schema>`;

export const rule = (context, body) => `<pattern><rule context="${context}">${body}</rule></pattern>`;

/** A report that always fires, with the value of an expression as its message. */
export const show = (select) => `<report test="true()">[<value-of select="${select}"/>]</report>`;

export async function validate(rules, xml, options = {}, checkOptions = {}) {
  return (await compileSchematron(rules, options)).validate(xml, checkOptions);
}

export async function messages(rules, xml, options = {}, checkOptions = {}) {
  return (await validate(rules, xml, options, checkOptions)).diagnostics.map(({ message }) => message);
}

/** The error that compiling throws. */
export async function refusal(rules, options = {}) {
  const outcome = await compileSchematron(rules, options).catch((error) => error);
  if (!(outcome instanceof Error)) throw new Error('The schema compiled');
  return outcome as Error & { kind: string; code: string; diagnostics: Record<string, unknown>[] };
}

import { type CompileOptions, compileStylesheet } from '@xylem/xslt';
import { onTestFinished } from 'vitest';

export const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';

export const sheet = (body: string, version = '1.0', attributes = '') =>
  `<xsl:stylesheet version="${version}" ${XSL} xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="xs" ${attributes}>${body}</xsl:stylesheet>`;

export const TEXT = '<xsl:output method="text"/>';

export async function compile(source: Parameters<typeof compileStylesheet>[0], options: CompileOptions = {}) {
  const stylesheet = await compileStylesheet(source, { cacheDir: false, ...options });
  onTestFinished(() => stylesheet.close());
  return stylesheet;
}

export const failure = (work: Promise<unknown>) =>
  work.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => ({ kind: error.kind, ...error.diagnostics[0] }),
  );

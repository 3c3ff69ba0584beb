import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createProject, runPipelines } from '@xylem/pipeline';
import { scratch } from '../../../tools/testing/index.js';

/** Every file below a folder, by its relative path. */
export function tree(folder) {
  if (!existsSync(folder)) return {};
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** A project with the one pipeline `p`, which reads the folder `in`. */
export function setUp(files, steps, pipeline = {}, settings = {}) {
  const folder = scratch(files);
  const project = createProject(
    { version: 1, ...settings, pipelines: { p: { input: 'in', steps, ...pipeline } } },
    folder,
  );
  const run = async (options = {}) => {
    const [summary] = (await runPipelines(project, options)).pipelines;
    return {
      ...summary,
      statuses: summary.results.map(({ status }) => status),
      diagnostics: summary.results.flatMap(({ diagnostics }) => diagnostics),
      out: tree(join(folder, 'out')),
    };
  };
  return { folder, project, run, at: (name) => join(folder, name) };
}

export const runOnce = (files, steps, options = {}) => setUp(files, steps).run(options);

/** Large enough to be split by the coordinator from about 1,500 records. Record `i` starts on line 2 + 4i. */
export function orders(count, quantityOf = (i) => i) {
  const order = (i) =>
    `  <order id="o${i}"\n    note="${'x'.repeat(150)}">\n    <quantity>${quantityOf(i)}</quantity>\n  </order>\n`;
  return `<orders xmlns="urn:o" shop="s">\n${Array.from({ length: count }, (_, i) => order(i)).join('')}</orders>\n`;
}

export const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;

export const orderXsd = xsd(
  `<xs:element name="order"><xs:complexType><xs:sequence><xs:element name="quantity" type="xs:int"/></xs:sequence>
  <xs:anyAttribute processContents="skip"/></xs:complexType></xs:element>`,
  'targetNamespace="urn:o" elementFormDefault="qualified"',
);

export const xsl = (body) =>
  `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">${body}</xsl:stylesheet>`;

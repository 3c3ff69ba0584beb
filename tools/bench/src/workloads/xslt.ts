// `xylem transform` with a warm cache against xslt3 on a precompiled stylesheet and xsltproc, and many small records.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileStylesheet } from '@xylem/xslt';
import { orders } from '../inputs.js';
import { compareFunctions, compareProcesses, type Workload, xylem } from '../measure.js';

const REPORT = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:o="urn:example:orders" exclude-result-prefixes="o">
  <xsl:output omit-xml-declaration="yes" encoding="UTF-8"/>
  <xsl:template match="/o:orders">
    <report items="{sum(o:order/o:line/o:quantity)}">
      <xsl:for-each select="o:order">
        <xsl:sort select="o:date"/>
        <xsl:sort select="sum(o:line/o:quantity)" data-type="number" order="descending"/>
        <row id="{@id}" date="{o:date}" total="{format-number(sum(o:line/o:price), '0.00')}">
          <xsl:value-of select="o:customer/o:name"/>
        </row>
      </xsl:for-each>
    </report>
  </xsl:template>
</xsl:stylesheet>`;

const RECORDS = 2000;
const require = createRequire(import.meta.url);
const output = ([program, ...args]: string[]): string =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });

export const run: Workload = async ({ size = 10, runs = 3 }) => {
  const input = orders(size);
  const folder = mkdtempSync(join(tmpdir(), 'xylem-bench-'));
  try {
    const [stylesheet, sef] = [join(folder, 'report.xsl'), join(folder, 'report.sef.json')];
    const xslt3 = [process.execPath, require.resolve('xslt3')];
    const ours = xylem('transform', stylesheet, input, '--cache-dir', folder);
    const theirs = [...xslt3, `-xsl:${sef}`, `-s:${input}`];
    writeFileSync(stylesheet, REPORT);
    output([...xslt3, `-xsl:${stylesheet}`, `-export:${sef}`, '-nogo']);
    // This warms the cache too. The grand total is left out: xslt3 writes a large one with an exponent.
    const [a, b] = [ours, theirs].map((command) =>
      output(command)
        .replace(/^<report[^>]*>/, '')
        .trim(),
    );
    if (a !== b) throw new Error('The reports of xylem and xslt3 differ');
    const contenders = {
      'xslt3, precompiled': theirs,
      'xylem transform': ours,
      xsltproc: ['xsltproc', stylesheet, input],
    };
    compareProcesses(`Sort and sum ${size} MB of orders`, contenders, runs);

    const records = (readFileSync(input, 'utf8').match(/<order .*?<\/order>/gs) ?? [])
      .slice(0, RECORDS)
      .map((order) => `<orders xmlns="urn:example:orders">${order}</orders>`);
    const compiled = await compileStylesheet(REPORT, { cacheDir: folder });
    const saxon = require('saxon-js');
    const stylesheetInternal = JSON.parse(readFileSync(sef, 'utf8'));
    const direct = (sourceText: string): unknown =>
      saxon.transform({ stylesheetInternal, sourceText, destination: 'serialized' });
    const small = {
      'saxon-js': () => records.map(direct),
      '@xylem/xslt, one by one': async () => {
        for (const record of records) await compiled.transform(record);
      },
      '@xylem/xslt, all at once': () => Promise.all(records.map((record) => compiled.transform(record))),
    };
    await compareFunctions(`${records.length} orders, each a document`, small, runs);
    await compiled.close();
  } finally {
    rmSync(folder, { recursive: true });
  }
};

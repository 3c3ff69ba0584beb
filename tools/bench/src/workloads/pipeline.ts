// Split, transform and write one large file of orders. `--size 1000` is the 1 GB run.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { orders } from '../inputs.js';
import { compareProcesses, type Workload, xylem } from '../measure.js';

const STYLESHEET = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xpath-default-namespace="urn:example:orders" expand-text="yes">
  <xsl:output method="html" indent="no"/>
  <xsl:template match="/"><html><body><xsl:apply-templates select="//order"/></body></html></xsl:template>
  <xsl:template match="order"><p id="{@id}">{customer/name}: {sum(line/(quantity * price))}</p></xsl:template>
</xsl:stylesheet>`;

/** A file for each order of a gigabyte would be 1.7 million files. */
const MAX_SINGLY = 100;

export const run: Workload = ({ size = 100, runs = 1 }) => {
  const folder = mkdtempSync(join(tmpdir(), 'xylem-bench-'));
  const pipeline = (megabytes: number, split: unknown): unknown => ({
    input: orders(megabytes),
    steps: [{ split }, { transform: 'orders.xsl' }, 'write'],
  });
  const singly = Math.min(Math.ceil(size / 10), MAX_SINGLY);
  const pipelines = {
    warm: pipeline(1, { records: 'order', size: 10_000 }),
    grouped: pipeline(size, { records: 'order', size: 500 }),
    singly: pipeline(singly, 'order'),
  };
  const config = join(folder, 'xylem.yaml');
  const commands = (name: string): Record<string, string[]> => ({
    'xylem run': xylem('run', name, '--config', config, '--force'),
    '--jobs 1': xylem('run', name, '--config', config, '--force', '--jobs', '1'),
    'up to date': xylem('run', name, '--config', config),
  });
  try {
    writeFileSync(join(folder, 'orders.xsl'), STYLESHEET);
    writeFileSync(config, JSON.stringify({ version: 1, pipelines }));
    compareProcesses('1 MB of orders, filling the stylesheet cache', { 'xylem run': commands('warm')['xylem run'] }, 1);
    compareProcesses(`${size} MB of orders, 500 to a file`, commands('grouped'), runs);
    compareProcesses(`${singly} MB of orders, a file each`, commands('singly'), runs);
  } finally {
    rmSync(folder, { recursive: true });
  }
};

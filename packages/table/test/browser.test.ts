import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { build } from 'rolldown';
import { expect, it, onTestFinished } from 'vitest';
import { describeWith, needsProgram, root, scratch } from '../../../tools/testing/index.js';
import { compact, ORDERS, ORDERS_BACK, ORDERS_CSV, SCHEMA } from './helpers.js';

const WORKER = `
  import { csvToXml, openTable, toCsv, toXlsx, xlsxToXml } from ${JSON.stringify(join(root, 'packages/table/dist/index.js'))};
  const textOf = async (chunks) => {
    const parts = [];
    for await (const chunk of chunks) parts.push(chunk);
    return new Blob(parts).text();
  };
  onmessage = async ({ data: { xml, schema } }) => {
    try {
      const table = await openTable(new Blob([xml]).stream(), { schema });
      const computed = await openTable(xml, { records: 'line', columns: ['qty + 1'] });
      const results = [toCsv(table), csvToXml(toCsv(table), { schema }), xlsxToXml(toXlsx(table), { schema }), toCsv(computed)];
      postMessage(await Promise.all(results.map(textOf)));
    } catch (error) {
      postMessage([error.stack]);
    }
  };`;

describeWith('in a browser', [needsProgram('chromium')], () => {
  it('writes and reads CSV and XLSX in a Web Worker', async () => {
    const input = join(scratch({ 'worker.js': WORKER }), 'worker.js');
    const { output } = await build({ input, platform: 'browser', write: false, logLevel: 'silent' });
    const server = createServer(({ url }, response) => {
      const chunk = output.find(({ fileName }) => `/${fileName}` === url);
      response.setHeader('content-type', chunk ? 'text/javascript' : 'text/html');
      response.end(chunk?.type === 'chunk' ? chunk.code : '');
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const executablePath = (process.env.PATH ?? '')
      .split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
    const browser = await chromium.launch({
      executablePath,
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const [csv, fromCsv, fromXlsx, computed] = await page.evaluate<string[], object>(
      (data) =>
        new Promise((resolve) => {
          const worker = new Worker('/worker.js', { type: 'module' });
          worker.onmessage = (event) => resolve(event.data);
          worker.onerror = (event) => resolve([`${event.message}`]);
          worker.postMessage(data);
        }),
      { xml: ORDERS, schema: SCHEMA },
    );
    expect(csv).toBe(ORDERS_CSV);
    expect([compact(fromCsv), compact(fromXlsx)]).toEqual([ORDERS_BACK, ORDERS_BACK]);
    expect(computed).toMatch(/^qty \+ 1\n3\n2\n/);
  });
});

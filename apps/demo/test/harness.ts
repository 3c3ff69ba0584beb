// A workbench in Chromium, and the steps that its tests share.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { root } from '../../../tools/testing/index.js';
import { startServer } from '../dist/server.js';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

export const needsChromium = () => (executablePath ? undefined : 'chromium is not on the PATH');
export const example = (name: string) => readFileSync(join(root, 'examples', name), 'utf8');
export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 40_000 });

export const stylesheet = (body: string, top = '') =>
  `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">${top}
<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;

/** A local server that nothing should reach. */
export async function tripwire() {
  const hits: string[] = [];
  const server = createServer((request, response) => response.end(`<hit>${hits.push(request.url)}</hit>`));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return { hits, url: `http://127.0.0.1:${server.address().port}` };
}

type Files = Record<string, string | Uint8Array>;

export class Bench {
  constructor(readonly page: Page) {}

  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  field = (name: string) => this.page.getByLabel(name, { exact: true });
  row = (text: string) => this.page.getByRole('treeitem').filter({ hasText: text }).first();
  tab = (name: string) => this.page.getByRole('tab', { name: new RegExp(`^${name}\\s*\\d*$`) }).click();
  texts = (selector: string) => this.page.locator(selector).allTextContents();
  shows = (selector: string, text: string) =>
    eventually(async () => (await this.texts(selector)).join('\n')).toContain(text);
  source = async () => (await this.texts('.source .cm-line')).join('\n');
  selection = () => this.page.evaluate(() => String(getSelection()));

  async sample(label: string) {
    await this.field('Sample').selectOption({ label });
    await this.shows('.samples option:checked', label);
  }

  async pick(button: string, files: Files) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(button).click();
    await (await chooser).setFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
    );
  }

  async open(name: string, content: string | Uint8Array) {
    await this.pick('Open', { [name]: content });
    await this.shows('.source-head h2', name);
  }

  async drop(files: Record<string, string>) {
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await this.page.dispatchEvent('.source .cm-content', 'drop', { dataTransfer });
  }

  async download(button = 'Download') {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return readFileSync(await download.path());
  }

  async enter(label: string, value: string) {
    await this.field(label).fill(value);
    await this.page.keyboard.press('Enter');
  }

  /** Selects a row of the tree, and waits for its form. */
  async select(text: string, path: string) {
    await this.page.locator('.tree[aria-busy="false"]').waitFor();
    await this.row(text).click();
    await eventually(() => this.texts('.inspector .place')).toEqual([path]);
  }
}

/** Gives a function that opens a new page. A test fails if its page throws, or asks any other server for anything. */
export function useWorkbench() {
  let server: Awaited<ReturnType<typeof startServer>>;
  let browser: Browser;
  beforeAll(async () => {
    server = await startServer();
    const quiet = ['quic', 'background-networking', 'component-update', 'sync', 'gpu'];
    browser = await chromium.launch({ executablePath, args: quiet.map((name) => `--disable-${name}`) });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return async (address = () => server.url, isReady = true) => {
    const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
    const url = address(server);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('response', (response) => response.url().includes(new URL(url).origin) || faults.push(response.url()));
    page.on('dialog', (dialog) => dialog.accept());
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    const bench = new Bench(page);
    if (isReady) await bench.shows('.status', 'Valid against XSD');
    return bench;
  };
}

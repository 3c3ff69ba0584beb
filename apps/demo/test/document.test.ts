import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { describeWith } from '../../../tools/testing/index.js';
import { eventually, example, needsChromium, useWorkbench } from './harness.js';

describeWith('the document', [needsChromium()], () => {
  const start = useWorkbench();

  it('opens from the launch address, hides the token, and says when it has none', async () => {
    const bench = await start((server) => server.launchUrl);
    expect(bench.page.url()).not.toContain('#');
    await bench.page.reload();
    await bench.shows('.status', 'Valid against XSD');
    await (await start((server) => new URL(server.url).origin, false)).shows('.notice', 'lacks the token');
  });

  it('comes back in its own encoding and line ends, changed only where it was edited', async () => {
    const bench = await start();
    const cases = [
      ['UTF-8', 'utf8', true, 'é😀'],
      ['UTF-16', 'utf16le', true, 'é😀'],
      ['UTF-16', 'utf16be', true, 'é😀'],
      ['windows-1252', 'win1252', false, 'é€'],
      ['Shift_JIS', 'shiftjis', false, '田中'],
    ];
    for (const [label, codec, addBOM, word] of cases) {
      const bytes = (value) =>
        iconv.encode(
          `<?xml version="1.0" encoding="${label}"?>\r\n<a>\r\n <!-- ${word} --><b  c = '${value}' />\n</a>\r\n`,
          codec,
          { addBOM },
        );
      await bench.open(`${codec} é.xml`, bytes(codec));
      await bench.select(codec, '/a/b');
      await bench.enter('Value of c', word);
      await bench.shows('.source', `'${word}'`);
      expect(await bench.download(), codec).toEqual(bytes(word));
    }
  });

  it('loses no character that its encoding lacks, and opens no file by guessing', async () => {
    const bench = await start();
    await bench.pick('Open', { 'undeclared.xml': Buffer.from('<a>é</a>', 'latin1') });
    await bench.shows('.notice', 'undeclared.xml:1:4');
    await bench.open('a.xml', '<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>x</a>');
    await bench.shows('.tree', 'a x');
    await bench.enter('Text', '5 €');
    await bench.shows('.source', '5 €');
    await bench.button('Download').click();
    await bench.shows('.notice', 'has no "€"');
    expect(String(await bench.download('Declare UTF-8 and download'))).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<a>5 €</a>',
    );
  });

  it('is linked to the tree both ways, by mouse and keyboard', async () => {
    const bench = await start();
    await bench.select('einkauf', '/orders/order[1]/customer/email');
    await eventually(() => bench.texts('.mark-element')).toEqual(['<email>einkauf@mueller.example</email>']);
    for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowDown']) await bench.page.keyboard.press(key, { delay: 50 });
    await eventually(() => bench.texts('.inspector .place')).toEqual(['/orders/order[1]/line[1]']);
    await eventually(() => bench.row('einkauf').count()).toBe(0);
    await bench.page.locator('.source').getByText('einkauf@').click();
    await bench.shows('[role=treeitem][aria-selected=true]', 'einkauf');
    await bench.page.keyboard.type('<');
    await bench.shows('.panel .problems', 'orders.xml:7');
    await bench.page.getByRole('tab', { name: 'Tree' }).press('ArrowRight');
    await bench.shows('.panel .verdict', 'Not valid');
  });

  it('takes edits from the tree, logs their events, and refuses those that would break it', async () => {
    const bench = await start();
    const head = `<!DOCTYPE r [<!ENTITY e "<made/>">]>\n<r xmlns='urn:r'>\n\t<!-- 😀 -->`;
    await bench.open('a.xml', `${head}<a  x='1' y="&#65;">&e;</a>\n\t<b/>\n\t<gone>1</gone>\n</r>`);
    await bench.select('made', '/r/a/made');
    expect(await bench.field('Element name').isDisabled()).toBe(true);
    await bench.select('x=', '/r/a');
    await bench.enter('Value of x', `it's <1>`);
    await bench.shows('.log', 'changed @x "1" → "it\'s <1>"');
    await bench.enter('Name of y', 'x');
    await bench.shows('.notice', 'x');
    await bench.enter('Name of y', 'z');
    await bench.field('Name of z').waitFor();
    await bench.enter('Element name', 'first');
    await bench.shows('.tree', 'first');
    await bench.select('gone', '/r/gone');
    await bench.page.keyboard.press('Delete');
    await bench.shows('.log', 'removed <gone> from /r');
    await bench.select('b', '/r/b');
    await bench.enter('New attribute name', '1 bad');
    await bench.shows('.notice', '1 bad');
    await bench.enter('New attribute name', 'n');
    await bench.enter('Value of n', 'v');
    await bench.shows('.source', '<b n="v"/>');
    await bench.button('Delete n').click();
    await bench.enter('New element name', 'c');
    await bench.shows('.inspector', '/r/b/c');
    await bench.enter('Text', 'a & b');
    await bench.field('New element name').fill('d');
    await bench.button('After').click();
    await eventually(bench.source).toBe(
      `${head}<first  x='it&apos;s &lt;1&gt;' z="&#65;">&e;</first>\n\t<b>\n\t\t<c>a &amp; b</c>\n\t\t<d/>\n\t</b>\n</r>`,
    );
    await bench.field('Document').press('ControlOrMeta+z');
    await eventually(bench.source).not.toContain('<d/>');
  });

  it('can be 10 MB, with only a part of each list in the page', async () => {
    const bench = await start();
    await bench.sample('10 MB of orders');
    await bench.shows('.panel', 'the first 500 listed');
    await bench.tab('Tree');
    await bench.select('o1002', '/orders/order[2]');
    await bench.page.keyboard.press('End');
    await eventually(async () => (await bench.texts('.inspector .place'))[0]).toMatch(/order\[\d{5}\]$/);
    expect(await bench.page.getByRole('treeitem').count()).toBeLessThan(100);
    await bench.enter('Value of status', 'lost');
    await bench.shows('.status', '1 error');
    await bench.tab('Convert');
    await bench.shows('.panel', 'The download has all of it');
    await bench.tab('Table');
    await bench.page.getByRole('checkbox').uncheck();
    await bench.button('order.status ↕').click();
    await bench.shows('[aria-rowindex="2"]', 'lost');
    expect(await bench.page.locator('tr').count()).toBeLessThan(100);
  }, 120_000);

  it('fits a narrow window, and changes theme', async () => {
    const bench = await start();
    await bench.page.setViewportSize({ width: 380, height: 800 });
    for (const name of ['Validate', 'Query', 'Convert', 'Binary', 'Tree']) {
      await bench.tab(name);
      expect(await bench.page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(380);
    }
    const background = () => bench.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await bench.button('Switch between light and dark').click();
    await eventually(background).not.toBe(light);
    expect(String(await bench.download())).toBe(example('orders.xml'));
  });
});

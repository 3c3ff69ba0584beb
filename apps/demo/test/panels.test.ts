import { presets, toObject } from '@xylem/serialize';
import { expect, it } from 'vitest';
import { describeWith, scratch } from '../../../tools/testing/index.js';
import { eventually, example, needsChromium, stylesheet, tripwire, useWorkbench } from './harness.js';

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');
const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;

describeWith('the panels', [needsChromium()], () => {
  const start = useWorkbench();

  it('Validate: underlines, hints, jumps and follows typing, in each language', async () => {
    const bench = await start();
    await bench.sample('An order with a mistake');
    await bench.shows('.hint', '48.50');
    expect(await bench.texts('.source .cm-lintRange-error')).toEqual(['48,50']);
    await bench.page.locator('.problem').click();
    await bench.page.keyboard.type('48.50');
    await bench.shows('.panel .verdict', 'Valid against XSD');
    await eventually(() => bench.texts('.cm-lintRange')).toEqual([]);
    await bench.sample('The orders under a DTD');
    await bench.shows('.panel .verdict', 'Valid against DTD');
    await bench.sample('An invoice that bends a rule');
    await bench.shows('.panel .verdict', 'Valid against XSD and Schematron · 1 warning');
    await bench.shows('.problem', 'due after 90 days');
  });

  it('Validate: takes a schema of several files, and names the one that is missing or broken', async () => {
    const bench = await start();
    const main = xsd('<xs:include schemaLocation="parts/my types.xsd"/><xs:element name="a" type="Count"/>');
    const part = (base) => xsd(`<xs:simpleType name="Count"><xs:restriction base="${base}"/></xs:simpleType>`);
    await bench.drop({ 'my é.xml': '<!--😀😀--><a>many</a>', 'main.xsd': main });
    await bench.shows('.problem', '"parts/my types.xsd" is not among the files');
    await bench.shows('.status', 'Could not validate');
    await bench.pick('Add files', { 'my types.xsd': part('xs:nothing') });
    await bench.page.locator('.problem', { hasText: 'my types.xsd:1' }).click();
    await bench.shows('.side-file h2', 'my types.xsd');
    await bench.field('my types.xsd').fill(part('xs:int'));
    await eventually(() => bench.texts('.source .cm-lintRange-error')).toEqual(['many']);
    await bench.button('Infer a schema').click();
    await bench.shows('.side-file', 'name="a" type="xs:string"');
    await bench.shows('.status', 'Valid against XSD');

    const folder = scratch({ 'a.xsd': main, 'parts/my types.xsd': part('xs:date'), 'notes.txt': '' });
    const chooser = bench.page.waitForEvent('filechooser');
    await bench.button('Add folder').click();
    await bench.field('Use my é-inferred.xsd').uncheck();
    await (await chooser).setFiles(folder);
    await bench.shows('.problem', 'YYYY-MM-DD');
  });

  it("Validate: follows a DOCTYPE to the workbench's files", async () => {
    const bench = await start();
    await bench.open('a.xml', '<!DOCTYPE a SYSTEM "a.dtd">\n<a>&part;</a>');
    await bench.tab('Validate');
    await bench.shows('.problem', '"a.dtd" is not among the files');
    await bench.pick('Add files', {
      'a.dtd': '<!ELEMENT a (b)><!ELEMENT b (#PCDATA)><!ENTITY part SYSTEM "b.ent">',
      'b.ent': '\n\n\n<b>far</b>',
    });
    await bench.shows('.status', 'Valid against DTD');
    await bench.tab('Query');
    await eventually(async () => (await bench.texts('.mark-match')).join('')).toBe('&part;');
  });

  it('Query: highlights each kind of node, lists values, explains errors and can be stopped', async () => {
    const bench = await start();
    await bench.open('a.xml', `<r xmlns="urn:r">😀<a k='😀' n="1">x<![CDATA[<y>]]>z</a><!--c--><?p d?></r>`);
    await bench.tab('Query');
    const marks = {
      '//@n': 'n="1"',
      '//a/text()': 'x<![CDATA[<y>]]>z',
      '//comment()': '<!--c-->',
      '//processing-instruction()': '<?p d?>',
    };
    for (const [expression, marked] of Object.entries(marks)) {
      await bench.field('XPath').fill(expression);
      await eventually(async () => (await bench.texts('.mark-match')).join('')).toBe(marked);
    }
    await bench.page.locator('.match').click();
    await eventually(bench.selection).toBe('<?p d?>');
    await bench.field('XPath').fill('//a[');
    await bench.shows('.problem', 'XPST0003');
    await bench.field('XPath').fill('some $a in 1 to 999999, $b in 1 to 999999 satisfies $a * $b lt 0');
    await bench.button('Stop').click();
    await bench.shows('.problem', 'Stopped');
    await bench.field('XPath').fill('0.1 + 0.2, map { "n": count(//a) }');
    await eventually(() => bench.texts('.match-text')).toEqual(['0.3', '{ "n": 1 }']);
  });

  it('Transform: takes parameters, runs only when told, and renders without scripts or requests', async () => {
    const bench = await start();
    const frame = bench.page.frameLocator('iframe');
    await bench.tab('Transform');
    await bench.field('$title').fill('Spring <orders>');
    await frame.getByRole('heading', { name: 'Spring <orders>' }).waitFor();

    const wire = await tripwire();
    const page = `<html><head><link rel="stylesheet" href="${wire.url}/a.css"/></head><body><p>quiet</p>
      <img src="${wire.url}/a.png"/><a href="${wire.url}/">away</a><script>document.body.textContent = 'ran'</script>
      <xsl:call-template name="note"/></body></html>`;
    await bench.pick('Add files', {
      'part.xsl': stylesheet('', '<xsl:template name="note"><xsl:message>noted</xsl:message></xsl:template>'),
      'main.xsl': stylesheet(page, '<xsl:import href="part.xsl"/>'),
    });
    await bench.shows('.caution', 'press Run');
    await bench.button('Run').click();
    await frame.getByText('quiet').waitFor();
    await bench.shows('.problem', 'noted');
    await frame.getByText('away').click();
    expect(await frame.getByText('quiet').count()).toBe(1);
    await bench.tab('Source');
    await bench.shows('.result .cm-content', '<p>quiet</p>');
    expect(String(await bench.download('Download the result'))).toContain('<p>quiet</p>');
    expect(wire.hits).toEqual([]);

    await bench.field('main.xsl').fill('<xsl:stylesheet');
    await bench.page.keyboard.press('ControlOrMeta+Enter');
    await bench.shows('.problem', 'main.xsl:1');
  });

  it('Convert: gives JSON in each convention, types, and a table that sorts', async () => {
    const bench = await start();
    await bench.tab('Convert');
    for (const preset of Object.keys(presets)) {
      await bench.field('Convention').selectOption(preset);
      expect(JSON.parse(await bench.download('JSON')), preset).toEqual(toObject(example('orders.xml'), { preset }));
    }
    await bench.field('Convention').selectOption('schema');
    await bench.shows('.panel .cm-content', '"quantity": 4,');
    await bench.tab('TypeScript types');
    expect(String(await bench.download('TS'))).toContain('interface Order');
    await bench.tab('Table');
    const quantities = async () => {
      const column = (await bench.texts('th')).indexOf('quantity') + 1;
      return (await bench.texts(`td:nth-child(${column})`)).join();
    };
    await eventually(quantities).toBe('4,12,3,10');
    for (const order of ['3,4,10,12', '12,10,4,3']) {
      await bench.page.locator('th', { hasText: 'quantity' }).locator('button').click();
      await eventually(quantities).toBe(order);
    }
    expect(String(await bench.download('CSV'))).toContain('"Grafting tape, 25 m",12');
    expect(String((await bench.download('XLSX')).subarray(0, 2))).toBe('PK');
    await bench.open('broken.xml', '<a><b></a>');
    await bench.shows('.panel .problem', 'broken.xml:1');
  });

  it('Binary: embeds, previews and extracts, and notices damage', async () => {
    const bench = await start();
    await bench.sample('A shipment with its label');
    await bench.pick('Embed an image or file', { 'dot é.gif': PIXEL });
    await bench.shows('.panel', '2 payloads');
    await eventually(() =>
      bench.page.locator('.card img').evaluateAll((all) => all.map((image) => image.naturalWidth > 0)),
    ).toEqual([true, true]);
    await bench.shows('.status', 'Valid against XSD');
    await bench.open('plain.xml', '<a/>');
    await bench.pick('Embed an image or file', { 'dot.gif': PIXEL });
    await bench.shows('.card', 'dot.gif');
    expect(await bench.download('Extract')).toEqual(PIXEL);
    await bench.open('damaged.xml', example('shipment.xml').replace('PHN2', 'PHN3'));
    await bench.shows('.problem', 'label.svg');
    expect(await bench.texts('.card')).toEqual([]);
    await bench.sample('An invoice with an attachment');
    await bench.tab('Binary');
    await bench.shows('.card pre', 'Delivery note for order o1003');
  });

  it('Database: exports a table of the sample or of an upload, and refuses another file', async () => {
    const bench = await start();
    await bench.tab('Database');
    await bench.button('customers 3 rows').click();
    await bench.shows('.panel .cm-content', '<name>Müller &amp; Söhne</name>');
    const shop = await bench.download('Download shop.db');
    await bench.pick('Upload SQLite', { 'orders.db': example('orders.xml') });
    await bench.shows('.problem', 'not a database');
    await bench.pick('Upload SQLite', { 'mine.db': shop });
    await bench.button('lines 4 rows').click();
    await bench.field('Columns as').selectOption('attributes');
    await bench.button('Open in the editor').click();
    await bench.shows('.source-head', 'mine-lines.xml');
    await bench.shows('.tree', 'price="19.90"');
  });
});

import { rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { defineStep } from '@xylem/pipeline';
import { describe, expect, it, vi } from 'vitest';
import { orders, orderXsd, runOnce, setUp, xsd, xsl } from './helpers.js';

const edited = async (xml, edit, settings = {}) => {
  const { out, diagnostics } = await setUp({ 'in/a.xml': xml }, [{ edit }, 'write'], {}, settings).run();
  return out['a.xml']?.trim() ?? diagnostics[0].message;
};

describe('steps', () => {
  it('copies bytes as they are, unpacks gzip and keeps folders', async () => {
    const { out } = await runOnce({ 'in/x/é 1.xml': '<a  b = "1"/>', 'in/b.xml.gz': gzipSync('<b/>') }, ['write']);
    expect(out).toEqual({ 'b.xml': '<b/>', 'x/é 1.xml': '<a  b = "1"/>' });
  });

  it('includes, and reads nothing outside the project', async () => {
    const including = (href) => `<a><xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${href}"/></a>`;
    const other = setUp({ 'secret.xml': '<secret/>' }, ['write']).at('secret.xml');
    const files = { 'in/a.xml': including('../part.xml'), 'in/b.xml': including(other), 'part.xml': '<p/>' };
    const { out, diagnostics } = await runOnce(files, [{ xinclude: { baseFixup: false } }, 'write']);
    expect(out).toEqual({ 'a.xml': '<a><p/></a>\n' });
    expect(diagnostics).toMatchObject([{ code: 'read-not-allowed', step: '1 xinclude', line: 1 }]);
  });

  it('reports a bad document with its step, leaves nothing of it, and goes on', async () => {
    const files = {
      'in/a.xml': '<n>x</n>',
      'in/b.xml': '<n>1</n>',
      'in/c.xml': '<n>',
      'n.xsd': xsd('<xs:element name="n" type="xs:int"/>'),
    };
    const { run } = setUp(files, [{ write: 'before/{$name}.xml' }, { validate: 'n.xsd' }, 'write']);
    expect(await run({ failFast: true, jobs: 2 })).toMatchObject({ statuses: ['invalid'], written: 0 });
    const { out, statuses, diagnostics } = await run();
    expect(statuses).toEqual(['invalid', 'done', 'invalid']);
    expect(Object.keys(out)).toEqual(['b.xml', 'before/b.xml']);
    expect(diagnostics[0]).toMatchObject({ step: '2 validate', file: expect.stringMatching(/in\/a.xml$/), line: 1 });
  });

  it('validates against what a document names, also after an edit', async () => {
    const files = {
      'in/a.xml': '<!DOCTYPE a SYSTEM "a.dtd">\n<a>\n\n<b/></a>',
      'in/a.dtd': '<!ELEMENT a (b)><!ELEMENT b EMPTY>',
    };
    expect((await runOnce(files, ['validate'])).statuses).toEqual(['done']);
    const { diagnostics } = await runOnce(files, [{ edit: { set: 'b', value: 'x' } }, 'validate']);
    expect(diagnostics[0]).toMatchObject({ step: '2 validate', line: 4, column: 1 });
  });

  it('transforms with parameters, messages and result documents, and names HTML by the XML before it', async () => {
    const sheet = xsl(`<xsl:output method="html" indent="no"/><xsl:param name="who"/><xsl:template match="/a">
      <p>{$who}</p><xsl:message>seen</xsl:message>
      <xsl:result-document href="{@part}" method="text">{@id}</xsl:result-document></xsl:template>`);
    const files = {
      's.xsl': sheet,
      'in/a.xml': '<a id="7" part="parts/x y.txt"/>',
      'in/b.xml': '<a id="8" part="../../x.txt"/>',
    };
    const transform = { stylesheet: 's.xsl', params: { who: '{$name}:{@id} {{}}' } };
    const { out, diagnostics } = await runOnce(files, [{ transform }, { write: 'n{@id}/index.{$ext}' }]);
    expect(out).toEqual({ 'n7/index.html': '<p>a:7 {}</p>', 'n7/parts/x y.txt': '7' });
    expect(diagnostics.map(({ code }) => code)).toEqual(['xsl-message', 'xsl-message', 'output-outside-folder']);
  });

  it('writes no empty main result beside result documents', async () => {
    const sheet = xsl(
      '<xsl:template match="/"><xsl:result-document href="r.txt" method="text">r</xsl:result-document></xsl:template>',
    );
    expect((await runOnce({ 's.xsl': sheet, 'in/a.xml': '<a/>' }, [{ transform: 's.xsl' }, 'write'])).out).toEqual({
      'r.txt': 'r',
    });
  });

  it('filters, branches and keeps variables', async () => {
    const files = Object.fromEntries(
      [1, 2, 3, 4].map((n) => [`in/${n}.xml`, `<a xmlns="urn:x"><n>${n}</n><c>00${n}</c></a>`]),
    );
    const branch = [
      { when: '$n = 2', steps: [{ write: 'two/{$code}.xml' }, { filter: 'false()' }] },
      { when: 'n = 3', steps: [{ write: 'three.xml' }] },
    ];
    const steps = [{ filter: 'n > 1' }, { variables: { n: 'number(n)', code: 'c' } }, { branch }, 'write'];
    expect(Object.keys((await runOnce(files, steps)).out)).toEqual(['3.xml', '4.xml', 'three.xml', 'two/002.xml']);
  });

  it('edits', async () => {
    expect(await edited('<a><b>1</b><b>2</b></a>', { set: 'b', select: '. + sum(../b)' })).toBe(
      '<a><b>4</b><b>5</b></a>',
    );
    expect(await edited('<a><b n="1"/><b/></a>', { set: 'b/@n', value: '<&' })).toBe(
      '<a><b n="&lt;&amp;"/><b n="&lt;&amp;"/></a>',
    );
    expect(await edited('<a n="1"/>', { set: '@n', select: '@n + 1' })).toBe('<a n="2"/>');
    expect(await edited('<a><b n="1"/><c/></a>', { set: '//@n', value: 2 })).toBe('<a><b n="2"/><c/></a>');
    expect(await edited('<a x="1">t<b/><!--c--></a>', { delete: '@x | b | comment()' })).toBe('<a>t</a>');
    expect(await edited('<a>x<![CDATA[y]]>z</a>', { set: 'text()', value: 'n' })).toBe('<a>n</a>');
    expect(await edited('<a>x<![CDATA[y]]>z</a>', { delete: 'text()' })).toBe('<a/>');
    const inserts = ['first', 'last', 'before', 'after'].map((position) => ({
      insert: 'b',
      xml: `<${position}/>`,
      position,
    }));
    expect(await edited('<a xmlns="u"><b>t</b></a>', inserts)).toBe(
      '<a xmlns="u"><before/><b><first/>t<last/></b><after/></a>',
    );
    expect(
      await edited('<a xmlns="u" x="1"><a>t</a></a>', [
        { rename: '//a', to: 'b' },
        { rename: '@x', to: 'y' },
      ]),
    ).toBe('<b xmlns="u" y="1"><b>t</b></b>');
    expect(await edited('<a><b/></a>', { rename: 'b', to: 'p:c' }, { namespaces: { p: 'urn:p' } })).toBe(
      '<a><p:c xmlns:p="urn:p"/></a>',
    );
    expect(await edited('<a x="1" y="2"/>', { rename: '@x', to: 'y' })).toBe('/a already has an attribute y');
    expect(await edited('<a/>', { delete: '.' })).toBe('The root element cannot be deleted');
    const { diagnostics } = await runOnce({ 'in/a.xml': '<a/>' }, [
      { edit: [{ delete: 'x' }, { delete: 'y', optional: true }] },
    ]);
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'no-match' }]);
  });

  it('keeps the prolog of an edited document on lines of its own', async () => {
    const prolog = '<?xml version="1.0" encoding="UTF-8"?>\n<!--c-->\n<!DOCTYPE a>\n';
    expect(await edited(`${prolog}<a/>`, { set: '@x', value: '1' })).toBe(`${prolog}<a x="1"/>`);
  });

  it('declares the encoding that an edited document is written in', async () => {
    const latin = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1');
    expect(await edited(latin, { set: '@x', value: '田' })).toMatch(/encoding="UTF-8"\?>\s*<a x="田">é<\/a>/);
  });

  it('merges in order, without the bad document, and formats', async () => {
    const files = { 'in/a.xml': '<a/>', 'in/b.xml': '<b>', 'in/c.xml': '<c xmlns="urn:c"><d/></c>' };
    const { out, diagnostics } = await runOnce(files, [
      { merge: { root: 'all', namespace: 'urn:all' } },
      'format',
      'write',
    ]);
    expect(out['p.xml']).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<all xmlns="urn:all">\n  <a xmlns=""/>\n  <c xmlns="urn:c">\n    <d/>\n  </c>\n</all>\n',
    );
    expect(diagnostics).toMatchObject([{ step: '1 merge', file: expect.stringMatching(/b.xml$/), line: 1 }]);
  });

  it('splits singly and in groups', async () => {
    const files = { 'in/a.xml': '<r xmlns="urn:u" k="1"><h/><i>1</i><i>2</i><i>3</i></r>' };
    expect((await runOnce(files, [{ split: 'i' }, 'write'])).out['a-2.xml']).toBe('<i xmlns="urn:u">2</i>\n');
    const { out } = await runOnce(files, [
      { split: { records: 'i', size: 2 } },
      { format: { canonical: true } },
      'write',
    ]);
    expect(out).toEqual({
      'a-1.xml': '<r xmlns="urn:u" k="1">\n<i>1</i>\n<i>2</i>\n</r>',
      'a-2.xml': '<r xmlns="urn:u" k="1">\n<i>3</i>\n</r>',
    });
  });

  it.each([20, 2000])('places a bad record of %i at its line in the file, and goes on', async (count) => {
    const files = { 'in/a.xml': orders(count, (i) => (i === 17 ? 'x' : i)), 'o.xsd': orderXsd };
    const steps = [
      { split: 'order' },
      { validate: 'o.xsd' },
      { merge: 'all' },
      { write: '{count(*)}-{*[last()]/@id}.xml' },
    ];
    const { out, diagnostics } = await runOnce(files, steps, { jobs: 2 });
    expect(Object.keys(out)).toEqual([`${count - 1}-o${count - 1}.xml`]);
    expect(diagnostics).toMatchObject([{ step: '2 validate', line: 2 + 4 * 17 + 2 }]);
  });

  it('keeps the records before a fault in the file', async () => {
    const { out, statuses } = await runOnce({ 'in/a.xml': '<r><i/><i/><i></r>' }, [{ split: 'i' }, 'write']);
    expect([Object.keys(out), statuses]).toEqual([['a-1.xml', 'a-2.xml'], ['invalid']]);
  });

  it('converts to JSON, CSV and XLSX, and back', async () => {
    const files = { 'in/a.xml': '<r><i id="007"><n>=1</n></i><i id="2"><n>b</n></i></r>' };
    const mapping = { records: '/r/i', columns: ['@id', 'n'] };
    const canonical = [
      { format: { indent: 0 } },
      { edit: { delete: '//text()[not(normalize-space())]', optional: true } },
      { format: { canonical: true } },
    ];
    const steps = [{ convert: 'json' }, 'write', { convert: 'xml' }, { table: { to: 'csv', ...mapping } }, 'write'];
    const back = [
      { table: { to: 'xml', ...mapping } },
      { table: { to: 'xlsx', ...mapping } },
      { table: { to: 'xml', ...mapping } },
    ];
    const { out, diagnostics } = await runOnce(files, [...steps, ...back, ...canonical, 'write']);
    expect(diagnostics).toEqual([]);
    expect(JSON.parse(out['a.json']).r.i[0]).toEqual({ '@id': '007', n: '=1' });
    expect(out['a.csv']).toContain("007,'=1");
    expect(out['a.xml']).toBe(files['in/a.xml']);
  });

  it('imports each record once, and exports', async () => {
    const files = { 'in/a.xml': orders(5, (i) => (i === 3 ? 'x' : i)), 'o.xsd': orderXsd };
    const dbImport = { urlFromEnv: 'SHOP', table: 't', records: '/order', columns: [{ name: 'id', path: '@id' }] };
    vi.stubEnv('SHOP', 'sqlite:shop.db');
    const { run, at, folder } = setUp(files, [{ split: 'order' }, { validate: 'o.xsd' }, { dbImport }]);
    const exported = async () => {
      const steps = [
        { dbExport: { url: `sqlite:${folder}/shop.db`, xsd: 'none' } },
        { write: '{string-join(//id, "-")}' },
      ];
      return Object.keys((await setUp({}, steps, { input: undefined }).run()).out)[0];
    };
    await run({ dryRun: true });
    await run({ jobs: 2 });
    await run();
    expect(await exported()).toBe('o0-o1-o2-o4');
    rmSync(at('shop.db'));
    writeFileSync(at('in/b.xml'), orders(1));
    await run();
    expect(await exported()).toBe('o0-o1-o2-o4-o0');
    vi.unstubAllEnvs();
  });
});

describe("a user's step", () => {
  const module = `export default {
    setup: ({ suffix }) => suffix,
    async process(item, suffix, { report }) {
      const root = (await item.document()).documentElement;
      if (root.localName === 'throws') throw new TypeError('no good');
      if (root.localName === 'wrong') return '<a/>';
      if (root.localName === 'exits') process.exit(3);
      if (root.localName === 'bad') report({ severity: 'error', code: 'mine', message: 'bad', ...root.position });
      return item.with(root.localName + suffix, { extension: 'txt' });
    } }`;

  it('runs from a module on the pool, and fails only its own document', async () => {
    const names = ['bad', 'exits', 'good', 'throws', 'wrong'];
    const files = { 's.mjs': module, ...Object.fromEntries(names.map((name) => [`in/${name}.xml`, `<${name}/>`])) };
    const steps = [{ use: { module: 's.mjs', options: { suffix: '!' } } }, 'write'];
    const { out, statuses, diagnostics } = await runOnce(files, steps, { jobs: 2 });
    expect(out).toEqual({ 'good.txt': 'good!' });
    expect(statuses).toEqual(['invalid', 'failed', 'done', 'failed', 'failed']);
    expect(diagnostics.map(({ code }) => code)).toEqual(['mine', 'step-failed', 'step-failed', 'bad-step']);
  });

  it('may be an object, and gather', async () => {
    const step = defineStep({
      async gather(items, _, { create }) {
        const names: string[] = [];
        for await (const { name } of items) names.push(name);
        return create(names.join(), { extension: 'txt' });
      },
    });
    const { out } = await runOnce({ 'in/a.xml': '', 'in/b.xml': '' }, [{ use: { step } }, 'write'], { jobs: 2 });
    expect(out).toEqual({ 'p.txt': 'a,b' });
  });
});

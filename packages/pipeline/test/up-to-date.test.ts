import {
  appendFileSync,
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createProject, runPipelines } from '@xylem/pipeline';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { orders, orderXsd, setUp, tree, xsd, xsl } from './helpers.js';

const CURRENT = 'up-to-date';
const two = { 'in/a.xml': '<a/>', 'in/b.xml': '<b/>' };
const homeIn = (folder) =>
  join(
    folder,
    '.xylem',
    readdirSync(join(folder, '.xylem')).find((name) => name.startsWith('p-')),
  );

describe('up-to-date checks', () => {
  it('go by the content of inputs and outputs, not by their times', async () => {
    const { run, at } = setUp(two, ['format', 'write']);
    await run();
    utimesSync(at('in/a.xml'), new Date(), new Date(Date.now() + 1e6));
    expect((await run()).statuses).toEqual([CURRENT, CURRENT]);
    const { atime, mtime } = statSync(at('in/b.xml'));
    writeFileSync(at('in/b.xml'), '<c/>');
    utimesSync(at('in/b.xml'), atime, mtime);
    expect((await run()).statuses).toEqual([CURRENT, 'done']);
    writeFileSync(at('out/a.xml'), '<x/>\n');
    expect((await run()).statuses).toEqual(['done', CURRENT]);
    rmSync(at('out/b.xml'));
    expect(await run()).toMatchObject({ statuses: [CURRENT, 'done'], out: { 'a.xml': '<a/>\n', 'b.xml': '<c/>\n' } });
    expect((await run({ force: true })).statuses).toEqual(['done', 'done']);
  });

  it('see every kind of dependency', async () => {
    const catalog = (body) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${body}</catalog>`;
    const files = {
      'in/a.xml':
        '<!DOCTYPE a SYSTEM "urn:dtd"><a><xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="../part.xml"/></a>',
      'in/b.xml': '<a/>',
      'catalog.xml': catalog('<nextCatalog catalog="next.xml"/>'),
      'next.xml': catalog('<system systemId="urn:dtd" uri="a.dtd"/>'),
      'a.dtd': '<!ENTITY e "e">',
      'part.xml': '<p/>',
      'main.xsd': xsd('<xs:include schemaLocation="inner.xsd"/>'),
      'inner.xsd': xsd('<xs:element name="a"/>'),
      'main.xsl': xsl('<xsl:import href="inner.xsl"/>'),
      'inner.xsl': xsl(`<xsl:template match="/"><r>{doc('data.xml')}{doc-available('later.xml')}</r></xsl:template>`),
      'data.xml': '<d/>',
      'step.mjs': "import './helper.mjs'; export default { process: (item) => item };",
      'helper.mjs': '',
    };
    const steps = ['xinclude', { validate: 'main.xsd' }, { transform: 'main.xsl' }, { use: 'step.mjs' }, 'write'];
    const { run, at } = setUp(files, steps, {}, { catalogs: 'catalog.xml' });
    expect((await run()).statuses).toEqual(['done', 'done']);
    const changes = {
      'part.xml': CURRENT,
      'a.dtd': CURRENT,
      'next.xml': 'done',
      'inner.xsd': 'done',
      'inner.xsl': 'done',
      'data.xml': 'done',
      'helper.mjs': 'done',
    };
    for (const [name, second] of Object.entries(changes)) {
      appendFileSync(at(name), '\n');
      expect([name, ...(await run()).statuses]).toEqual([name, 'done', second]);
    }
    expect((await run()).statuses).toEqual([CURRENT, CURRENT]);
    writeFileSync(at('later.xml'), '<l/>');
    expect((await run()).out['b.xml']).toContain('true');
  }, 120_000);

  it('hold when the project moves, and not when its steps change', async () => {
    const { run, folder, project } = setUp(two, ['format', 'write']);
    await run();
    const moved = scratch();
    cpSync(folder, moved, { recursive: true });
    const written = async (definition) => (await runPipelines(createProject(definition, moved))).pipelines[0].written;
    expect(await written(project.definition)).toBe(0);
    expect(await written({ version: 1, pipelines: { p: { input: 'in', steps: ['write'] } } })).toBe(2);
  });

  it('merge again when an input changes or goes, without running the others', async () => {
    const { run, at, folder } = setUp(two, [{ filter: 'true()' }, { merge: 'm' }, 'write']);
    await run();
    expect((await run()).statuses).toEqual([CURRENT, CURRENT, CURRENT]);
    writeFileSync(at('in/a.xml'), '<new/>');
    expect(await run()).toMatchObject({
      statuses: ['done', CURRENT, 'done'],
      out: { 'p.xml': expect.stringContaining('<new/>\n<b/>') },
    });
    rmSync(at('in/a.xml'));
    expect((await run()).out['p.xml']).toContain('<m>\n<b/>\n</m>');
    const [blob, ...others] = readdirSync(join(homeIn(folder), 'blobs'));
    expect(others).toEqual([]);
    writeFileSync(join(homeIn(folder), 'blobs', blob), 'damaged');
    expect((await run()).statuses).toEqual(['done', CURRENT]);
  });

  it('take up a split file where it was left, and try only its bad records again', async () => {
    const files = { 'in/a.xml': orders(2000, (i) => (i === 5 ? 'x' : i)), 'o.xsd': orderXsd };
    const { run, folder } = setUp(files, [{ split: 'order' }, { validate: 'o.xsd' }, { write: '{@id}.xml' }]);
    const controller = new AbortController();
    const onProgress = ({ written }) => written === 1000 - 1 && controller.abort();
    await expect(run({ jobs: 2, signal: controller.signal, onProgress })).rejects.toMatchObject({ name: 'AbortError' });
    expect(Object.keys(tree(homeIn(folder)))).toEqual(['state']);
    expect(await run()).toMatchObject({ written: 1000, statuses: ['invalid'] });
    const { steps, diagnostics } = await run();
    expect([steps[1].documents, diagnostics.length]).toEqual([1, 1]);
  });

  it('survive any damage to the state', async () => {
    const { run, folder } = setUp(two, ['format', 'write']);
    const { out } = await run();
    const path = join(homeIn(folder), 'state');
    const state = readFileSync(path);
    const damage = [fc.nat(state.length), fc.nat(state.length), fc.uint8Array({ maxLength: 5 })];
    const survives = fc.asyncProperty(...damage, async (at, length, bytes) => {
      writeFileSync(path, Buffer.concat([state.subarray(0, at), bytes, state.subarray(at + length)]));
      expect((await run()).out).toEqual(out);
      expect((await run()).statuses).toEqual([CURRENT, CURRENT]);
    });
    await fc.assert(survives, { seed: 1, numRuns: 40 });
    writeFileSync(path, state.toString().replace('xylem-state 1', 'xylem-state 2'));
    expect((await run()).statuses).toEqual(['done', 'done']);
  });
});

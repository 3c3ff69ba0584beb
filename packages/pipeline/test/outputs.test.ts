import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createProject, runPipelines } from '@xylem/pipeline';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { describeWith, scratch } from '../../../tools/testing/index.js';
import { orders, runOnce, setUp, tree } from './helpers.js';

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('outputs', () => {
  it.each([1, 2])('gives a name that two inputs want to the first, on %i threads', async (jobs) => {
    const files = { 'in/a.xml': '<a id="1"/>', 'in/b.xml': '<b id="1"/>', 'in/c.xml': '<c id="2"/>' };
    const { run } = setUp(files, [{ write: '{$name}.copy' }, { write: '{@id}.xml' }]);
    for (const _ of ['first', 'again']) {
      const { out, diagnostics } = await run({ jobs });
      expect(Object.keys(out)).toEqual(['1.xml', '2.xml', 'a.copy', 'c.copy']);
      expect(out['1.xml']).toBe('<a id="1"/>');
      expect(diagnostics).toMatchObject([
        { code: 'output-collision', message: expect.stringMatching(/a\.xml and .*b\.xml/) },
      ]);
    }
  });

  it('does not let a new input replace the output of one that is up to date', async () => {
    const { run, at } = setUp({ 'in/b.xml': '<b id="1"/>' }, [{ write: '{@id}.xml' }]);
    await run();
    writeFileSync(at('in/a.xml'), '<a id="1"/>');
    expect(await run()).toMatchObject({ statuses: ['failed', 'up-to-date'], out: { '1.xml': '<b id="1"/>' } });
  });

  it('finds a collision between records far apart', async () => {
    const files = { 'in/a.xml': orders(2000, (i) => (i === 1900 ? 3 : i)) };
    const result = await runOnce(files, [{ split: 'order' }, { write: '{quantity}.xml' }], { jobs: 2 });
    expect([result.written, codes(result)]).toEqual([1999, ['output-collision']]);
    expect(result.out['3.xml']).toContain('id="o3"');
  });

  it('never replaces an input, a dependency or its own state, even through a link', async () => {
    const files = {
      'in/a.xml': '<a to="in"/>',
      's.xsd': '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="a"/></xs:schema>',
    };
    const names = {
      '{@to}/a.xml': 'over-input',
      'link/a.xml': 'over-input',
      's.xsd': 'over-input',
      '.xylem/x': 'outside-folder',
    };
    for (const [write, code] of Object.entries(names)) {
      const { run, at } = setUp(files, [{ validate: 's.xsd' }, { convert: 'json' }, { write }], { outDir: '.' });
      symlinkSync('in', at('link'));
      expect(codes(await run())).toEqual([`output-${code}`]);
      for (const [name, text] of Object.entries(files)) expect(readFileSync(at(name), 'utf8')).toBe(text);
    }
  });

  it("keeps the pipelines of one run off each other's inputs and outputs", async () => {
    const folder = scratch({ 'in/a.xml': '<a/>' });
    const pipeline = (input, outDir) => ({ input, outDir, steps: ['format', 'write'] });
    const pipelines = { first: pipeline('in', 'out'), back: pipeline('out', 'in'), same: pipeline('in', 'out') };
    const summary = await runPipelines(createProject({ version: 1, pipelines }, folder));
    expect(summary.pipelines.map(({ results }) => codes(results[0]))).toEqual([
      [],
      ['output-over-input'],
      ['output-collision'],
    ]);
    expect(tree(`${folder}/in`)).toEqual({ 'a.xml': '<a/>' });
  });

  it('does not take its own outputs for inputs', async () => {
    const { run } = setUp({ 'a.xml': '<a/>' }, ['write'], { input: '**/*.xml' });
    await run();
    expect((await run()).statuses).toEqual(['up-to-date']);
  });

  it('refuses a template that leads out, before anything is read', async () => {
    for (const write of ['../{$name}', '/tmp/{$name}', 'a/../../b']) {
      await expect(runOnce({ 'in/a.xml': '<a/>' }, [{ write }])).rejects.toMatchObject({
        code: 'output-outside-folder',
      });
    }
  });

  it('does not follow links out of the output folder', async () => {
    const { run, at } = setUp({ 'in/x/a.xml': '<a/>', 'in/b.xml': '<b/>', 'other/b.xml': 'mine' }, ['write']);
    mkdirSync(at('out'));
    symlinkSync(at('other'), at('out/x'));
    symlinkSync(at('other/b.xml'), at('out/b.xml'));
    expect(codes(await run())).toEqual(['output-outside-folder']);
    expect(tree(at('other'))).toEqual({ 'b.xml': 'mine' });
  });

  it('keeps any value from a document inside the output folder', async () => {
    const part = fc.constantFrom('..', '.', '/', '\\', 'a', ' ', '&#10;', 'é', '%2e', '__proto__');
    const names = fc.sample(fc.array(part, { maxLength: 4 }), { seed: 1, numRuns: 150 });
    const xml = `<r>${names.map((parts) => `<i a="${parts.join('')}"/>`).join('')}</r>`;
    const { run, folder } = setUp({ 'in/a.xml': xml }, [{ split: 'i' }, { write: '{@a}/{$index}' }]);
    const { written, diagnostics } = await run();
    expect(written).toBeGreaterThan(20);
    expect(written + diagnostics.length).toBe(names.length);
    const others = Object.keys(tree(folder)).filter((path) => !/^(out\/([^/]+\/)?\d+$|\.xylem\/)/.test(path));
    expect(others).toEqual(['in/a.xml']);
  });

  it('lists the outputs of a dry run, and changes nothing', async () => {
    const { run, at, folder } = setUp({ 'in/a.xml': '<a id="1"/>' }, [{ write: '{@id}.xml' }, { merge: 'm' }, 'write']);
    const listed: string[] = [];
    await run({ dryRun: true, onOutput: (path) => listed.push(path) });
    expect(listed).toEqual([at('out/1.xml'), at('out/p.xml')]);
    expect(Object.keys(tree(folder))).toEqual(['in/a.xml']);
  });

  it('reports a folder in the place of an output', async () => {
    const result = await runOnce({ 'in/a.xml': '<a/>', 'in/b.xml': '<b/>', 'out/a.xml/keep': 'x' }, ['write']);
    expect([codes(result), result.out]).toEqual([['write-failed'], { 'a.xml/keep': 'x', 'b.xml': '<b/>' }]);
  });

  it('lets only one run of a pipeline go at a time', async () => {
    const { run } = setUp({ 'in/a.xml': '<a/>' }, ['write']);
    await run({ onResult: () => expect(run()).rejects.toMatchObject({ code: 'pipeline-busy' }) });
  });
});

describeWith('another file system', [existsSync('/dev/shm') ? undefined : 'there is no /dev/shm'], () => {
  it('takes outputs too', async () => {
    vi.stubEnv('TMPDIR', '/dev/shm');
    const outDir = scratch();
    vi.unstubAllEnvs();
    await setUp({ 'in/x/a.xml': '<a/>' }, ['write'], { outDir }).run();
    expect(tree(outDir)).toEqual({ 'x/a.xml': '<a/>' });
  });
});

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, findProject, loadProject, runPipelines } from '@xylem/pipeline';
import { describe, expect, it } from 'vitest';
import { root, scratch } from '../../../tools/testing/index.js';

const load = (yaml) => loadProject(join(scratch({ 'xylem.yaml': yaml, 'in/a.xml': '<a/>' }), 'xylem.yaml'));
const withSteps = (steps) => `version: 1\npipelines:\n  p:\n    input: in\n    steps:\n      - ${steps}\n`;

describe('the project file', () => {
  it('has a current JSON Schema', () => {
    const generated = execFileSync(process.execPath, [join(root, 'packages/pipeline/scripts/schema.mjs')]);
    const published = readFileSync(join(root, 'packages/pipeline/xylem.schema.json'));
    expect(JSON.parse(published), 'Run "pnpm schema" in packages/pipeline').toEqual(JSON.parse(generated));
  });

  it('says what is wrong, at its line', async () => {
    const faulty = [
      '',
      '- a',
      'version: 2\nfuture: true',
      'version: 1\npipeline: {}',
      'version: 1\nversion: 1',
      'version: 1\nlimits: { maxDept: 5 }',
      'version: 1\nvalidate:\n  - files: *.xml',
      'version: 1\nvalidate:\n  - files: [a, !b]',
      'version: 1\nvalidate:\n  - schemas: a.xsd',
      'version: 1\npipelines:\n  p:\n    steps: [write]',
      'version: 1\npipelines:\n  p:\n    input: none/*.xml\n    steps: [write]',
      'version: 1\npipelines:\n  constructor:\n    steps: 5',
      ...[
        'tranform: a.xsl',
        'formt',
        'transform',
        'transform:',
        'transform: { stylesheet: a.xsl, parms: {} }',
        'transform: { params: {} }',
        'transform: a.xsl\n        write: a',
        'transform: none.xsl',
        'validate: none.xsd',
        'validate: [a.xsd, 5]',
        'split: { records: a, size: 0 }',
        'split: a[1]',
        'filter: a[',
        'write: {$name}.html',
        'write: {$name}',
        'write: "{$name"',

        'convert: yaml',
        'edit: { set: a }',
        'merge: 1a',
        'use: none.mjs',
        'dbExport: sqlite:a.db',
        'branch:\n          - steps: []\n          - when: a\n            steps: [write]',
        'branch:\n          - when: a\n            steps:\n              - wrte: a',
      ].map(withSteps),
    ];
    const lines: string[] = [];
    for (const yaml of faulty) {
      const { diagnostics = [] } = await load(yaml)
        .then(runPipelines)
        .catch((error) => error);
      const shown = diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.message} ${d.hint ?? ''}`.trim());
      lines.push(`${yaml.trim().split('\n').at(-1).trim()} => ${shown.join(' | ').replace(/\/\S*xylem-\w+\/?/g, '')}`);
    }
    expect(lines).toMatchSnapshot();
  });

  it('keeps numbers as they are written', async () => {
    const { definition } = await load(withSteps('transform: { stylesheet: a, params: { a: 007, b: 1.10, c: 2 } }'));
    expect(definition.pipelines.p.steps[0].transform.params).toEqual({ a: '007', b: '1.10', c: 2 });
  });

  it('is read in UTF-16, with a byte order mark and with CRLF', async () => {
    const text = `\ufeff${withSteps('write: é.xml').replaceAll('\n', '\r\n')}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      expect((await load(bytes)).definition.pipelines.p.steps).toEqual([{ write: 'é.xml' }]);
    }
    await expect(load(Buffer.from(text.slice(1), 'latin1'))).rejects.toThrow(/Save the project file as UTF-8/);
  });

  it('is found from a folder below it', () => {
    const folder = scratch({ 'xylem.yml': '', 'a/b/c': '' });
    expect(findProject(join(folder, 'a/b'))).toBe(join(folder, 'xylem.yml'));
  });

  it('is checked in code too', () => {
    const definition = { version: 1, pipelines: { p: { steps: [{ split: 5 }] } } };
    expect(() => createProject(definition)).toThrow('"split" must be text or a mapping (at pipelines.p.steps.0.split)');
  });
});

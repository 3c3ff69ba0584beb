import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bin, root, scratch } from '../../testing/index.js';

const within = (folder, name = '') => readdirSync(join(root, folder)).map((entry) => join(folder, entry, name));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...within('docs'),
  ...within('packages', 'README.md'),
  ...within('apps', 'README.md'),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, readFileSync(join(root, page), 'utf8')]);

/** A copy of examples/ in which the packages can be imported. */
function project() {
  const folder = scratch();
  cpSync(join(root, 'examples'), folder, { recursive: true, filter: (path) => path !== join(root, 'examples/out') });
  symlinkSync(join(root, 'tools/packaging/node_modules'), join(folder, 'node_modules'));
  return folder;
}

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages)('%s', (page, text) => {
  const blocks = (language) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map((match) => ({
      line: text.slice(0, match.index).split('\n').length,
      code: match[1],
    }));

  it('links only to files and headings that exist', () => {
    const prose = text.replace(/^```.*?^```$/gms, '').replace(/`[^`\n]*`/g, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(root, dirname(page), path) : join(root, page);
      return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  for (const { line, code } of blocks('js')) {
    it(`runs the program on line ${line}`, () => {
      const cwd = project();
      writeFileSync(join(cwd, 'example.mjs'), code);
      const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' });
      expect(status, stderr).toBe(0);
    });
  }

  // A console block is a transcript: each "$ " line runs, and prints the lines below it. "…" stands for any text.
  for (const { line, code } of blocks('console')) {
    it(`prints what the transcript on line ${line} shows`, () => {
      const cwd = project();
      const env = { ...process.env, NO_COLOR: '1', XML_CATALOG_FILES: '', NODE: process.execPath, XYLEM: bin };
      for (const step of code.split(/^\$ /m).slice(1)) {
        const [command, ...shown] = step.trimEnd().split('\n');
        const script = `xylem() { "$NODE" "$XYLEM" "$@"; }; { ${command}\n} 2>&1`;
        const { status, stdout } = spawnSync('bash', ['-c', script], { cwd, env, encoding: 'utf8' });
        const parts = shown
          .join('\n')
          .split('…')
          .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
        if (shown.length > 0)
          expect(stdout.trimEnd().replace(/ +$/gm, '')).toMatch(new RegExp(`^${parts.join('[^]*')}$`));
        else expect(status, `${command}\n${stdout}`).toBe(0);
      }
    });
  }
});

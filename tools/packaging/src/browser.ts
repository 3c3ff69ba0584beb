import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type OutputChunk, rolldown } from 'rolldown';
import type { Package } from './workspace.js';

export const BROWSER_SAFE: readonly string[] =
  'base datatypes io dom xpath xsd schematron validate serialize table'.split(' ');

/** Bundles all that the main entry exports, with no Node shims, and says how large that is. */
export async function bundleForBrowser({ manifest }: Package, project: string): Promise<string> {
  const input = join(project, 'browser.js');
  writeFileSync(input, `export * from '${manifest.name}';`);
  const bundle = await rolldown({ input, cwd: project, platform: 'browser', logLevel: 'silent' });
  const { output } = await bundle.generate({ format: 'esm', minify: true });
  await bundle.close();
  const chunks = new Map(
    output.filter((file): file is OutputChunk => file.type === 'chunk').map((chunk) => [chunk.fileName, chunk]),
  );
  const unresolved = [...chunks.values()]
    .flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports])
    .filter((id) => !chunks.has(id));
  if (unresolved.length > 0) throw new Error(`The bundle needs ${unresolved.join(', ')}`);

  const eager = new Set([output[0].fileName]);
  for (const name of eager) for (const imported of chunks.get(name)?.imports ?? []) eager.add(imported);
  const kilobytes = (names: Iterable<string>): string => {
    const code = [...names].map((name) => chunks.get(name)?.code).join('\n');
    return (gzipSync(code).length / 1000).toFixed(0);
  };
  return `${kilobytes(eager)} kB gzipped, ${kilobytes(chunks.keys())} kB with what it loads on demand`;
}

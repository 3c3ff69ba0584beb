// The public surface of each package, as a committed file in api/ that shows every change in review.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { type Package, root, run } from './workspace.js';

/** The first `types` condition of an entry in an exports map. */
function typesOf(target: unknown): string | undefined {
  if (typeof target !== 'object' || target === null) return undefined;
  return (target as { types?: string }).types ?? Object.values(target).map(typesOf).find(Boolean);
}

function libraryReport({ id, folder, manifest }: Package, scratch: string): string {
  const entries = Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) => {
    const types = typesOf(target);
    return types ? [{ name: manifest.name + subpath.slice(1), file: join(folder, types) }] : [];
  });
  const files = entries.map(({ file }) => file);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  };
  const silent = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  let compilerState: CompilerState | undefined;
  const sections = entries.map(({ name, file }) => {
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder, 'package.json'),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: file,
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { compilerOptions, files } },
        apiReport: {
          enabled: true,
          reportFileName: id,
          reportFolder: scratch,
          reportTempFolder: scratch,
          includeForgottenExports: true,
        },
        messages: {
          compilerMessageReporting: silent,
          extractorMessageReporting: silent,
          tsdocMessageReporting: silent,
        },
      },
    });
    compilerState ??= CompilerState.create(config, { additionalEntryPoints: files });
    Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });
    const declarations = /^```ts\n(.*)^```/ms.exec(readFileSync(join(scratch, `${id}.api.md`), 'utf8'))?.[1] ?? '';
    const lines = declarations.split('\n').filter((line) => !/^\s*(\/\/|private |#private|$)/.test(line));
    return `## ${name}\n\n\`\`\`ts\n${lines.join('\n')}\n\`\`\`\n`;
  });
  return sections.join('\n');
}

/** Every command with its arguments and flags, without their descriptions. */
async function commandLineReport(folder: string, path: string[] = []): Promise<string> {
  const help = await run(folder, process.execPath, 'bin/xylem.js', ...path, '--help');
  const terms = (text: string): string[] => [...text.matchAll(/^ {2}(\S.*?)(?: {2}|$)/gm)].map((match) => match[1]);
  const flags = terms(help).filter((term) => term.startsWith('-'));
  const lines = [/^Usage: (.*)/m.exec(help)?.[1], ...flags.map((flag) => `  ${flag}`)];
  let report = `\`\`\`\n${lines.join('\n')}\n\`\`\`\n`;
  for (const term of terms(help.split('\n\n').find((section) => section.startsWith('Commands:')) ?? '')) {
    const name = term.split(/[ |]/)[0];
    if (name !== 'help') report += `\n${await commandLineReport(folder, [...path, name])}`;
  }
  return report;
}

export async function checkApiReport(subject: Package, scratch: string, update: boolean): Promise<void> {
  mkdirSync(scratch, { recursive: true });
  const body = subject.manifest.exports ? libraryReport(subject, scratch) : await commandLineReport(subject.folder);
  const report = `# ${subject.manifest.name}\n\nThe public surface. \`pnpm api\` writes this file.\n\n${body}`;
  const path = join(root, 'api', `${subject.id}.md`);
  if (update) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== report) {
    throw new Error(
      `api/${subject.id}.md is out of date. Run \`pnpm api\`, and check that the change breaks no program.`,
    );
  }
}

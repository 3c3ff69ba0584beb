import { type Diagnostic, formatPosition } from '@xylem/base';
import { harmless, relativeName } from '@xylem/validate/inputs';
import { codeFrame } from './code-frame.js';
import { type Excerpt, readExcerpts } from './excerpts.js';
import { type Colors, stderr } from './terminal.js';

/** Where text is going, as far as its layout depends on that. */
export interface Display {
  colors: Colors;
  columns: number;
}

/** Prints to standard error, with code frames. It leaves the exit code alone. */
export async function printDiagnostics(diagnostics: readonly Diagnostic[]): Promise<void> {
  stderr.write(await formatDiagnostics(diagnostics, stderr));
}

/** A paragraph for each diagnostic: its place and message, the line of source, the path and the hint. */
export async function formatDiagnostics(diagnostics: readonly Diagnostic[], display: Display): Promise<string> {
  const excerpts = await readExcerpts(diagnostics);
  return diagnostics.map((diagnostic) => paragraph(diagnostic, excerpts.get(diagnostic), display)).join('');
}

function paragraph(diagnostic: Diagnostic, excerpt: Excerpt | undefined, { colors, columns }: Display): string {
  const { severity, code, message, file, line, path, hint } = diagnostic;
  const tint = { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const place = harmless(formatPosition({ ...diagnostic, file: file && relativeName(file) })) || 'xylem';
  const margin = ' '.repeat(excerpt ? String(line).length + 2 : 1);
  // Indented, so that no line of a message can pass for a diagnostic of its own.
  const block = (text: string): string => text.split(/\r?\n/).map(harmless).join(`\n${margin}   `);
  const lines = [`${colors.bold(place)}: ${tint(severity)}: ${block(message)} ${colors.dim(`[${harmless(code)}]`)}`];
  if (excerpt) {
    const { text, marks } = codeFrame(diagnostic, excerpt, Math.max(30, Math.min(columns, 160) - margin.length - 7));
    lines.push(`${colors.dim(`  ${line} |`)} ${text}`.trimEnd());
    if (marks) lines.push(`${margin} ${colors.dim('|')} ${tint(marks)}`);
  }
  if (path) lines.push(`${margin} ${colors.dim(`at ${harmless(path)}`)}`);
  if (hint) lines.push(`${margin} ${colors.cyan('hint')}: ${block(hint)}`);
  return `${lines.join('\n')}\n${excerpt ? '\n' : ''}`;
}

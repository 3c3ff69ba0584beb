import type { Fault } from '../engine.js';

const STANDARD_NAMESPACES = /Q\{(http:\/\/www\.w3\.org\/2005\/(xqt-errors|xpath-functions))?\}/g;

/** Makes data of what saxon-js throws, or of the text that its compiler prints. */
export function toFault(error: unknown): Fault {
  if (typeof error === 'string') return parseReport(error);
  const {
    code,
    message = String(error),
    xsltLineNr,
  } = error as { code?: unknown; message?: string; xsltLineNr?: string };
  const line = Number(xsltLineNr) || undefined;
  if (message.includes('Maximum call stack size exceeded')) {
    return { code: 'recursion-too-deep', message: 'Templates or functions are nested too deeply', line };
  }
  return { code: code ? tidy(String(code)) : 'engine-failed', message: tidy(message), line };
}

/** `Error CODE[ on line N in FILE]:`, then a message that may hold the line and the expression instead. */
function parseReport(report: string): Fault {
  const text = report.replace(/\s*Failed to compile stylesheet\s*$/, '').trim();
  const head = /^(?:Error|Warning) ?(\S*?)(?: (?:on|at) line (\d+)[^\n]*?)?:\s+/.exec(text);
  const body = text.slice(head?.[0].length);
  const inner = /^[^{]*? (?:on|at) line (\d+) (?:in|of) .*?\{(.*?)\}: /s.exec(body);
  return {
    code: tidy(head?.[1] ?? '') || 'stylesheet-error',
    message: tidy(body.slice(inner?.[0].length)),
    line: Number(inner?.[1] ?? head?.[2]) || undefined,
    expression: inner?.[2],
  };
}

const tidy = (text: string): string => text.replace(STANDARD_NAMESPACES, '').trim();

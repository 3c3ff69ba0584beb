import type { Diagnostic } from '@xylem/base';
import { badOption } from './checker.js';
import type { Rules } from './types.js';

export function checkRules(rules: Rules | undefined): void {
  for (const [code, level] of Object.entries(rules ?? {})) {
    if (['error', 'warning', 'info', 'off'].includes(level)) continue;
    throw badOption(`The rule ${code} cannot be set to "${level}"`, 'Give error, warning, info or off.');
  }
}

/** The diagnostic with the severity that the rules give it; nothing if they turn it off. */
export function applyRules(diagnostic: Diagnostic, rules: Rules | undefined): Diagnostic | undefined {
  const severity = rules && levelOf(diagnostic.code, rules);
  if (severity === 'off') return undefined;
  return severity ? { ...diagnostic, severity } : diagnostic;
}

function levelOf(code: string, rules: Rules): Rules[string] | undefined {
  if (Object.hasOwn(rules, code)) return rules[code];
  for (let length = code.length; length >= 0; length--) {
    const pattern = `${code.slice(0, length)}*`;
    if (Object.hasOwn(rules, pattern)) return rules[pattern];
  }
  return undefined;
}

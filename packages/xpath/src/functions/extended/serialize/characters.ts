import type { OutputParameters } from './parameters.js';

/** Applies the character map, and to what it leaves, Unicode normalization and then `escapeRun`. */
export function expand(text: string, parameters: OutputParameters, escapeRun: (run: string) => string): string {
  const { characterMap, normalizationForm } = parameters;
  const finish = (run: string): string => escapeRun(normalizationForm ? run.normalize(normalizationForm) : run);
  if (characterMap.size === 0) return finish(text);
  let result = '';
  let run = '';
  for (const character of text) {
    const replacement = characterMap.get(character);
    if (replacement === undefined) run += character;
    else {
      result += finish(run) + replacement;
      run = '';
    }
  }
  return result + finish(run);
}

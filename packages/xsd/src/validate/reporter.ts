import { DEFAULT_LIMITS, type Diagnostic, detach, type Limits, limitError, type StartTag } from '@xylem/base';
import type { Frame, Place, Step } from './frame.js';

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
}

/** Counts errors, and words those that are within the limit. */
export class Reporter {
  errorCount = 0;
  limits: Readonly<Limits> = DEFAULT_LIMITS;

  constructor(private readonly onDiagnostic: ((diagnostic: Diagnostic) => void) | undefined) {}

  /** No more will be reported, so that careful recovery is wasted. */
  get isFull(): boolean {
    return this.errorCount > this.limits.maxErrors;
  }

  error(place: Place, describe: () => Problem): void {
    const reported = this.errorCount++;
    const { onDiagnostic, limits } = this;
    if (!onDiagnostic || reported > limits.maxErrors) return;
    if (reported + 1 > limits.maxErrors) {
      onDiagnostic(limitError('maxErrors', limits, 'Further errors are not reported', place).diagnostics[0]);
      return;
    }
    const { code, message, hint } = describe();
    const { file, line, column, endLine, endColumn, step } = place;
    const diagnostic: Diagnostic = { severity: 'error', code, message: detach(message) };
    if (file !== undefined) diagnostic.file = file;
    if (line) Object.assign(diagnostic, { line, column });
    if (line && endLine) Object.assign(diagnostic, { endLine, endColumn });
    diagnostic.path = pathText(step);
    if (hint !== undefined) diagnostic.hint = hint;
    onDiagnostic(diagnostic);
  }
}

function pathText(last: Step | undefined): string {
  const steps: string[] = [];
  for (let step = last; step; step = step.parent) steps.push(step.text);
  return `/${steps.reverse().join('/')}`;
}

export function attributePlace(frame: Frame, tag: StartTag, index: number): Place {
  const { qualifiedName } = tag.attributeName(index);
  const [line, column] = [tag.attributeLine(index), tag.attributeColumn(index)];
  const step = { parent: frame.path(), text: `@${qualifiedName}` };
  return { file: frame.file, line, column, endLine: line, endColumn: column + qualifiedName.length, step };
}

export function attributeValuePlace(frame: Frame, tag: StartTag, index: number): Place {
  const place = attributePlace(frame, tag, index);
  return tag.isSpecified(index) ? { ...place, ...tag.attributeValueRange(index) } : place;
}

import { type EventContext, limitError, type TextEvent } from '@xylem/base';
import type { TypedValue } from '../model/components.js';
import { simpleTypeOf } from '../model/derivation.js';
import { hasValue } from '../values/constraints.js';
import { LongValue } from '../values/long-value.js';
import { quote } from '../wording.js';
import type { Frame, Place } from './frame.js';
import type { Ids } from './ids.js';
import { tagOf } from './naming.js';
import { IGNORE_TEXT, NO_TEXT } from './plan.js';
import type { Problem, Reporter } from './reporter.js';
import { invalidValue, notFixedValue } from './value-problems.js';

/** Beyond this many characters, a value is checked piece by piece if its type allows. */
const LONG = 2 ** 18;

/** Collects and checks the text of an element. One serves all, since an element with a value has no children. */
export class TextChecker {
  context = undefined as unknown as EventContext;
  text = '';
  private line = 0;
  private column = 0;
  long: LongValue | undefined = undefined;

  constructor(
    private readonly reporter: Reporter,
    private readonly ids: Ids,
    private readonly is11: boolean,
  ) {}

  collect(frame: Frame, event: TextEvent): void {
    if (this.text.length === 0) {
      this.text = event.value;
      this.line = this.context.line;
      this.column = this.context.column;
    } else {
      this.append(frame, event.value);
    }
  }

  clear(): void {
    this.text = '';
    this.long = undefined;
  }

  /** For an element whose text is being collected, and that has a child. */
  abandon(frame: Frame): void {
    this.clear();
    frame.textMode = IGNORE_TEXT;
    if (frame.plan.checker || frame.declaration?.valueConstraint?.kind !== 'fixed') return;
    const message = `${tagOf(frame)} has a fixed value, so it cannot have child elements`;
    this.reporter.error(frame.place(), () => ({ code: 'cvc-elt.5.2.2.1', message }));
  }

  /** For text where there may be none. */
  refuse(frame: Frame, event: TextEvent): void {
    const text = event.value;
    if (text === '') return;
    const problem = strayText(frame, text);
    frame.textMode = IGNORE_TEXT;
    const { file, line, column } = this.context;
    const blank = event.isCData || event.hasReferences || event.isWhitespace ? '' : (/^[ \t\n]*/.exec(text)?.[0] ?? '');
    const lines = blank.split('\n');
    const at = {
      line: line && line + lines.length - 1,
      column: (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0),
    };
    this.reporter.error({ file, ...at, step: frame.path() }, () => problem);
  }

  /** All that there is to do at the end of an element whose text was collected. Gives its value if that is wanted. */
  finish(frame: Frame): TypedValue | undefined {
    const { text, long, reporter } = this;
    const { declaration, plan, extras } = frame;
    const type = plan.type && simpleTypeOf(plan.type);
    const constraint = declaration?.valueConstraint;
    this.clear();
    const place = (): Place => (text === '' ? frame.place() : this.place(frame));
    if (long) {
      const { code, reason, hint } = long.finish() ?? {};
      if (code)
        reporter.error(place(), () => ({
          code,
          message: `${quote(text)} is not valid for ${tagOf(frame)}: ${reason}`,
          hint,
        }));
      return undefined;
    }
    const isDefaulted = text === '' && constraint !== undefined;
    const [value, scope] = isDefaulted ? [constraint.text, constraint.namespaces] : [text, frame.scope];
    if (isDefaulted) frame.extra().defaultValue = value;
    if (type && !type.checker.accepts(value, scope)) {
      reporter.error(place(), () => withEmptyHint(invalidValue(tagOf(frame), type, value, scope), frame, value));
      return undefined;
    }
    if (!isDefaulted && constraint?.kind === 'fixed' && !hasValue(type, text, scope, constraint)) {
      reporter.error(place(), () => notFixedValue('cvc-elt.5.2.2', tagOf(frame), text, constraint));
    }
    if (!type || !(extras?.wantsValue || type.checker.hasReferences)) return undefined;
    const typed = type.checker.valueOf(value, scope);
    // In XSD 1.1, an ID in content identifies the parent.
    const owner = !this.is11 ? frame : frame.depth > 1 ? frame.parent : undefined;
    if (type.checker.hasReferences) this.ids.note(typed, owner, place);
    return typed;
  }

  private append(frame: Frame, piece: string): void {
    const { plan, extras, declaration } = frame;
    if (!this.long && this.text.length > LONG && !extras?.wantsValue && !declaration?.valueConstraint) {
      const type = plan.type && simpleTypeOf(plan.type);
      this.long = type && LongValue.of(type, frame.scope);
      this.long?.add(this.text);
    }
    if (this.long) this.long.add(piece);
    else this.text += piece;
    const { limits } = this.reporter;
    if ((this.long?.held ?? this.text.length) <= Math.min(limits.maxTokenSize, MAX_STRING_LENGTH)) return;
    throw limitError(
      'maxTokenSize',
      limits,
      `The value of ${tagOf(frame)} is too long to be checked whole`,
      frame.place(),
    );
  }

  /** From the first character of the text to the end tag. */
  private place(frame: Frame): Place {
    const { line: endLine, column: endColumn } = this.context;
    const { line, column } = this;
    if (line === 0) return frame.place();
    const hasEnd = endLine > line || (endLine === line && endColumn > column);
    return { file: frame.file, line, column, ...(hasEnd && { endLine, endColumn }), step: frame.path() };
  }
}

const MAX_STRING_LENGTH = 500_000_000;

function withEmptyHint(problem: Problem, frame: Frame, value: string): Problem {
  if (value !== '' || problem.hint) return problem;
  const hint = frame.declaration?.nillable
    ? 'For no value, write xsi:nil="true".'
    : 'Give it a value, or leave it out if it is optional.';
  return { ...problem, hint };
}

function strayText(frame: Frame, text: string): Problem {
  const trimmed = text.replace(/^[ \t\n\r]+/, '').replace(/(?<![ \t\n\r])[ \t\n\r]+$/, '');
  const found = trimmed === '' ? 'but has white space' : `but has the text ${quote(trimmed)}`;
  if (frame.extras?.nil) return { code: 'cvc-elt.3.2.1', message: `${tagOf(frame)} is nil, ${found}` };
  if (frame.textMode !== NO_TEXT)
    return { code: 'cvc-complex-type.2.3', message: `${tagOf(frame)} can hold only elements, ${found}` };
  const hint = trimmed === '' ? `Write it as <${frame.name.qualifiedName}/>.` : undefined;
  return { code: 'cvc-complex-type.2.1', message: `${tagOf(frame)} must be empty, ${found}`, hint };
}

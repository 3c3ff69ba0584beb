import type { Name, NamespaceScope, Position } from '@xylem/base';
import type { ContentState } from '../automaton/model.js';
import type { Recovery } from '../automaton/recovery.js';
import type { ElementDeclaration, Leaf } from '../model/components.js';
import type { AttributeItem } from '../model/conditions.js';
import type { NameKey } from '../model/keys.js';
import type { Plan } from './plan.js';

/** The way to an element, kept for errors that show only later. */
export interface Step {
  readonly parent: Step | undefined;
  readonly text: string;
}

export interface Place extends Position {
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly step: Step | undefined;
}

/** What only some elements need. */
export class Extras {
  nil = false;
  /** An identity constraint or an assertion needs its value. */
  wantsValue = false;
  defaultValue: string | undefined = undefined;
  /** It may have no children, and the first has been reported. */
  childReported = false;
  recovery: Recovery<Leaf, NameKey> | undefined = undefined;
  /** The namespace that a child was found to be in by mistake. */
  mistakenNamespace: string | undefined = undefined;
  /** The IDs that identify it, which XSD 1.1 lets it repeat. */
  ids: Set<string> | undefined = undefined;
  /** What type alternatives further down see beside their own attributes. */
  inheritable: readonly AttributeItem[] | undefined = undefined;
  /** Its first ID attribute, of which XSD 1.0 allows one. */
  idAttribute: Name | undefined = undefined;
}

const NO_CHILD = -1;
const MIN_RUNS = 128;

/** An open element. One object serves all the elements at a depth. */
export class Frame {
  name = undefined as unknown as Name;
  scope = undefined as unknown as NamespaceScope;
  file: string | undefined = undefined;
  line = 0;
  column = 0;
  declaration: ElementDeclaration | undefined = undefined;
  plan = undefined as unknown as Plan;
  state: ContentState<Leaf, NameKey> | undefined = undefined;
  textMode = 0;
  extras: Extras | undefined = undefined;
  child: Frame | undefined = undefined;
  step: Step | undefined = undefined;
  // The children so far, as runs of one name. They are added up only when a path is needed.
  private runName = NO_CHILD;
  private runLength = 0;
  private runs: number[] = [];
  private runsEnd = 0;
  private runsLimit = MIN_RUNS;

  constructor(
    readonly parent: Frame | undefined,
    /** 0 for the frame that stands for the document. */
    readonly depth: number,
  ) {}

  extra(): Extras {
    this.extras ??= new Extras();
    return this.extras;
  }

  /** Gives the frame for a new child, to be filled in. */
  open(name: Name): Frame {
    const id = name.expandedId;
    if (id === this.runName) {
      this.runLength++;
    } else {
      if (this.runName !== NO_CHILD) this.endRun();
      this.runName = id;
      this.runLength = 1;
    }
    this.child ??= new Frame(this, this.depth + 1);
    const { child } = this;
    child.name = name;
    child.extras = undefined;
    child.step = undefined;
    child.runName = NO_CHILD;
    child.runsEnd = 0;
    return child;
  }

  /** How many children so far have the name of the last. */
  childIndex(): number {
    let index = this.runLength;
    for (let i = 0; i < this.runsEnd; i += 2) if (this.runs[i] === this.runName) index += this.runs[i + 1];
    return index;
  }

  path(): Step | undefined {
    const missing: Frame[] = [];
    let known: Frame = this;
    for (; !known.step && known.parent; known = known.parent) missing.push(known);
    let { step } = known;
    for (const frame of missing.reverse()) {
      const index = frame.depth > 1 ? `[${frame.parent?.childIndex()}]` : '';
      step = { parent: step, text: frame.name.qualifiedName + index };
      frame.step = step;
    }
    return step;
  }

  /** The start tag, up to the end of the name. */
  place(): Place {
    const { file, line, column } = this;
    return {
      file,
      line,
      column,
      endLine: line,
      endColumn: column + 1 + this.name.qualifiedName.length,
      step: this.path(),
    };
  }

  private endRun(): void {
    if (this.runsEnd >= this.runsLimit) this.mergeRuns();
    this.runs[this.runsEnd++] = this.runName;
    this.runs[this.runsEnd++] = this.runLength;
  }

  private mergeRuns(): void {
    const totals = new Map<number, number>();
    const { runs } = this;
    for (let i = 0; i < this.runsEnd; i += 2) totals.set(runs[i], (totals.get(runs[i]) ?? 0) + runs[i + 1]);
    this.runsEnd = 0;
    for (const [name, total] of totals) {
      runs[this.runsEnd++] = name;
      runs[this.runsEnd++] = total;
    }
    this.runsLimit = Math.max(MIN_RUNS, 2 * this.runsEnd);
  }
}

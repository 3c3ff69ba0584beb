// XSD 1.1: the assertions of complex types, and the attributes that type alternatives inherit.
import type { EventContext, StartTag, TextEvent } from '@xylem/base';
import { collapseWhiteSpace } from '@xylem/datatypes';
import type { ComplexType, TypedValue } from '../model/components.js';
import type { Subtree, XPathSupport } from '../model/conditions.js';
import type { AttributeChecker } from './attributes.js';
import type { Frame } from './frame.js';
import { tagOf } from './naming.js';
import type { Reporter } from './reporter.js';

const MAX_HINT_LENGTH = 300;

/** Holds an element in memory only from its start to its end, and only if it or an ancestor has assertions. */
export class AssertionChecker {
  private context = undefined as unknown as EventContext;
  private subtree: Subtree | undefined = undefined;
  /** The depth of the element that is held. */
  private top = 0;
  /** The depth of the outermost element with an inheritable attribute. */
  private inheritsFrom = 0;
  /** For each open element that is held, the errors before it. */
  private readonly errorsBefore: number[] = [];

  constructor(
    private readonly xpath: XPathSupport,
    private readonly reporter: Reporter,
    private readonly attributes: AttributeChecker,
  ) {}

  get isActive(): boolean {
    return this.top > 0 || this.inheritsFrom > 0;
  }

  reset(context: EventContext): void {
    this.context = context;
    this.subtree = undefined;
    this.top = this.inheritsFrom = this.errorsBefore.length = 0;
  }

  /** Gives true if the element is held. `errors` counts those before its start tag. */
  start(frame: Frame, tag: StartTag, errors: number): boolean {
    const { plan } = frame;
    const hasAssertions = Boolean(plan.complexType?.assertions.length);
    if (this.top === 0 && hasAssertions) {
      this.top = frame.depth;
      this.subtree = this.xpath.createSubtree(this.context);
    }
    const attributes = this.subtree || plan.mayPassOn ? this.attributes.assess(frame, tag) : [];
    const own = attributes
      .filter(({ inheritable }) => inheritable)
      .map(({ name, text }) => ({ name, text, value: undefined }));
    const outer = frame.parent?.extras?.inheritable ?? [];
    if (own.length + outer.length > 0) {
      const kept = outer.filter((it) => !own.some(({ name }) => name.expandedId === it.name.expandedId));
      frame.extra().inheritable = [...own, ...kept];
      this.inheritsFrom ||= frame.depth;
    }
    if (!this.subtree) return false;
    this.subtree.startElement(tag, attributes, hasAssertions);
    this.errorsBefore.push(errors);
    return true;
  }

  text(frame: Frame, event: TextEvent): void {
    // White space between elements is no part of the data model.
    if (frame.plan.complexType?.content !== 'elements') this.subtree?.text(event.value);
  }

  end(frame: Frame, value: TypedValue | undefined): void {
    const { subtree, reporter } = this;
    if (this.inheritsFrom === frame.depth) this.inheritsFrom = 0;
    if (!subtree) return;
    const { extras, plan } = frame;
    if (extras?.defaultValue) subtree.text(extras.defaultValue);
    // An assertion on invalid content would fail for that reason, and say so less clearly.
    const isSound = this.errorsBefore.pop() === reporter.errorCount;
    const assertions = isSound ? (plan.complexType?.assertions ?? []) : [];
    const failures = subtree.endElement(plan.type, value, extras?.nil === true, assertions);
    for (const [index, error] of failures) {
      const { test, documentation } = (plan.complexType as ComplexType).assertions[index];
      const hint = documentation && collapseWhiteSpace(documentation).slice(0, MAX_HINT_LENGTH);
      const message = `${tagOf(frame)} fails the assertion ${collapseWhiteSpace(test)}${error ? `: ${error}` : ''}`;
      reporter.error(frame.place(), () => ({ code: 'cvc-assertion', message, hint }));
    }
    for (let i = 0; failures.length > 0 && i < this.errorsBefore.length; i++) this.errorsBefore[i] += failures.length;
    if (this.top !== frame.depth) return;
    this.top = 0;
    this.subtree = undefined;
  }
}

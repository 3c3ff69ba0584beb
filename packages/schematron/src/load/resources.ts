import {
  displayName,
  type Limits,
  type Resolver,
  type Resource,
  type ResourceRequest,
  resolveUrl,
  XmlError,
} from '@xylem/base';
import type { Document } from '@xylem/dom';
import type { Expression } from '@xylem/xpath/host';
import { Focus, RuleSession } from '../run/focus.js';

const READS = /(?<![\w.:$@-])(?:fn:)?(?:doc|document|doc-available|json-doc|unparsed-text(?:-lines|-available)?)\s*\(/;
const TOKENS = new RegExp(`"[^"]*"|'[^']*'|\\(:.*?:\\)|(${READS.source})|[()]`, 'gs');

/** The text of each call that reads a file, inner calls first. */
export function readingCalls(expression: string): string[] {
  if (!READS.test(expression)) return [];
  const calls: string[] = [];
  const open: (number | undefined)[] = [];
  for (const { 0: text, 1: call, index } of expression.matchAll(TOKENS)) {
    if (call || text === '(') open.push(call ? index : undefined);
    const start = text === ')' ? open.pop() : undefined;
    if (start !== undefined) calls.push(expression.slice(start, index + 1));
  }
  return calls;
}

type Answer = { resource: Resource | undefined } | { error: unknown };

/**
 * The files that the rules themselves name, such as code lists. They are found by evaluating each call that reads a
 * file before there is any document, so no document has a say in what is read with the schema's resolver.
 */
export class Resources {
  /** Parsed once, for all validations. */
  readonly documents = new Map<string, Document>();
  readonly #answers = new Map<string, Answer>();

  async load(calls: Iterable<Expression>, from: Resolver | undefined, limits?: Partial<Limits>): Promise<void> {
    const pending: Promise<unknown>[] = [];
    const ask = (request: ResourceRequest): Resource | undefined => {
      const keep = (answer: Answer): unknown => this.#answers.set(urlOf(request), answer);
      try {
        const resource = from?.resolve(request);
        if (!resource || !('then' in resource)) {
          keep({ resource });
          return resource;
        }
        pending.push(resource.then((late) => keep({ resource: late })).catch((error) => keep({ error })));
        return undefined;
      } catch (error) {
        keep({ error });
        throw error;
      }
    };
    const resolver = this.before({ resolve: ask });
    for (const call of calls) {
      for (;;) {
        const session = new RuleSession(undefined, this.documents, { resolver, limits });
        try {
          call.evaluate(session, undefined, new Focus(session, undefined));
        } catch (error) {
          // The call needs a document, or it fails: either way, the rule that makes it will find that out.
          if (!(error instanceof XmlError)) throw error;
        }
        if (pending.length === 0) {
          for (const [url, document] of session.documents) this.documents.set(url, document);
          break;
        }
        await Promise.all(pending.splice(0));
      }
    }
  }

  /** Whether a file, as diagnostics name it, is one of these. */
  has(file: string | undefined): boolean {
    return [...this.#answers.values()].some(
      (it) => 'resource' in it && it.resource && displayName(it.resource.url) === file,
    );
  }

  /** A resolver that knows these files, and leaves all others to `next`. */
  before(next: Resolver | undefined): Resolver {
    return {
      resolve: (request) => {
        const answer = this.#answers.get(urlOf(request));
        if (!answer) return next?.resolve(request);
        if ('error' in answer) throw answer.error;
        return answer.resource;
      },
    };
  }
}

function urlOf({ href, base }: ResourceRequest): string {
  return resolveUrl(href, base);
}

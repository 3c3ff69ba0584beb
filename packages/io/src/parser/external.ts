import { type Position, type Resolver, type Resource, type ResourceRequest, unavailable, XmlError } from '@xylem/base';
import type { Entity } from '../dtd/model.js';
import { Transcoder } from '../encoding/transcoder.js';
import { encodeUtf8 } from '../encoding/utf8.js';
import { GREATER_THAN, isSpace } from './bytes.js';
import { parseDeclaration } from './declaration.js';
import { Input } from './input.js';
import type { Problem } from './problems.js';

/** Thrown through the scanners when a resolver answers with a promise. The token is read again once it settles. */
export class Suspension {
  constructor(readonly settled: Promise<void>) {}
}

type Answer = { resource: Resource | undefined } | { cause: unknown };

/** Asks a resolver for each resource once. */
export class ResourceLoader {
  private readonly answers = new Map<Resolver | undefined, Map<string, Answer>>();

  /** Returns the error rather than throwing it, since XML lets a parser do without some resources. */
  load(resolver: Resolver | undefined, request: ResourceRequest, at: Position): Resource | XmlError {
    const answers = this.answers.get(resolver) ?? new Map<string, Answer>();
    this.answers.set(resolver, answers);
    const key = JSON.stringify(request);
    const answer = answers.get(key) ?? ask(resolver, request, (late) => answers.set(key, late));
    answers.set(key, answer);
    // A broken catalog is no reason to go on without the resource.
    if ('cause' in answer && answer.cause instanceof XmlError && answer.cause.kind === 'failure') throw answer.cause;
    if ('cause' in answer) return unavailable(request, at, answer.cause);
    return answer.resource ?? unavailable(request, at);
  }

  /** An external entity, general or parameter, through its own resolver if it has one. */
  loadEntity(entity: Entity, documentResolver: Resolver | undefined, at: Position): Resource | XmlError {
    const { systemId, base, publicId, resolver = documentResolver } = entity;
    return this.load(resolver, { kind: 'entity', href: systemId as string, base, publicId }, at);
  }
}

function ask(resolver: Resolver | undefined, request: ResourceRequest, answerLater: (answer: Answer) => void): Answer {
  let result: ReturnType<Resolver['resolve']>;
  try {
    result = resolver?.resolve(request);
  } catch (cause) {
    return { cause };
  }
  if (!result || !('then' in result)) return { resource: result };
  const settled = result.then(
    (resource) => answerLater({ resource }),
    (cause) => answerLater({ cause }),
  );
  throw new Suspension(settled);
}

/** The end of the XML or text declaration that `input` starts with, or 0. The input must hold its ">". */
export function declarationEnd(input: Input): number {
  if (!input.startsWith('<?xml', 0) || !(isSpace(input.bytes[5]) || input.startsWith('?>', 5))) return 0;
  return input.bytes.subarray(0, input.end).indexOf(GREATER_THAN) + 1 || input.end;
}

export function malformedAt(problem: Problem, input: Input, offset: number): XmlError {
  const line = input.locate(offset);
  return new XmlError('malformed', { ...problem, file: input.file, line, column: input.column });
}

/** An external parsed entity as a whole input, positioned after its text declaration. */
export function openExternalEntity(resource: Resource, xml11: boolean, encoding?: string): Input {
  const transcoder = new Transcoder(encoding, xml11);
  const input = new Input(resource.url || undefined);
  input.append(transcoder.write(resource.content, true));
  input.final = true;
  if (transcoder.fault) throw malformedAt(transcoder.fault, input, input.end);
  const end = declarationEnd(input);
  if (end === 0) return input;
  const text = input.string(0, end);
  const result = parseDeclaration(text, true);
  if ('problem' in result) throw malformedAt(result.problem, input, encodeUtf8(text.slice(0, result.index)).length);
  if (result.declaration.version === '1.1' && !xml11) {
    throw malformedAt(
      { code: 'xml-declaration', message: 'An XML 1.0 document cannot use an XML 1.1 entity' },
      input,
      0,
    );
  }
  input.advance(end);
  input.startToken();
  return input;
}

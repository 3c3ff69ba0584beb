import {
  DOCUMENT_MESSAGE,
  type Job,
  OUTPUT_MESSAGE,
  type OutputProperties,
  type RawOutput,
  type RawResult,
  type ReadRequest,
  type Traits,
  type Value,
  XSLT_NAMESPACE,
} from '../engine.js';
import { numberToString } from '../exslt/numbers.js';
import type { Tape } from '../tape.js';
import { type SaxonNode, saxon, type TransformOptions } from './api.js';
import { Extensions } from './extensions.js';
import { toFault } from './faults.js';
import { formatDoublesWith, outputDeclarations, redirectFiles } from './hooks.js';
import { attributesIn, exsltDocument, messageText, overrides } from './serializing.js';
import { toNode } from './tree.js';

const INITIAL_TEMPLATE = `Q{${XSLT_NAMESPACE}}initial-template`;

interface Outside {
  read(request: ReadRequest): Tape | string | undefined;
  message(text: string): void;
}

interface Parsed {
  text: string;
  tree: object;
}

/** Runs one compiled stylesheet, any number of times. */
export class Runner {
  readonly #sef: unknown;
  readonly #outputs: Map<string, OutputProperties>;
  readonly #outside: Outside;
  #extensions = new Extensions();
  /** The documents that this run has read, and that the one before it did. */
  #trees = new Map<string, Parsed>();
  #earlierTrees = new Map<string, Parsed>();

  constructor(code: string, traits: Traits, outside: Outside) {
    this.#sef = JSON.parse(code);
    this.#outputs = outputDeclarations(this.#sef);
    this.#outside = outside;
    if (traits.xslt1) formatDoublesWith(numberToString);
    redirectFiles({
      text: (url) => outside.read({ as: 'text', url, encoding: this.#extensions.encodings.get(url) }) as string,
      tree: (url, text) => this.#tree(url, text),
    });
    Object.assign(globalThis, {
      xylemExtension: (name: string, ...args: unknown[]): unknown => this.#extensions.call(name, args),
    });
  }

  run(job: Job): RawResult {
    this.#extensions = new Extensions();
    this.#earlierTrees = this.#trees;
    this.#trees = new Map();
    const documents = new Map<string, RawOutput>();
    const add = (document: RawOutput): unknown => documents.set(document.url, document);
    // The properties of each result document that is being written, innermost last.
    const open: OutputProperties[] = [];
    const properties = this.#outputs.get('') ?? {};
    const { principalResult } = saxon.transform({
      ...inputOptions(job),
      stylesheetInternal: this.#sef,
      destination: 'serialized',
      baseOutputURI: job.outputUrl,
      stylesheetParams: Object.fromEntries([...job.params].map(([name, value]) => [name, paramValue(name, value)])),
      outputProperties: overrides(properties),
      deliverMessage: (content, code) => {
        if (code === OUTPUT_MESSAGE) open.push(this.#propertiesIn(content));
        else if (code === DOCUMENT_MESSAGE) add(exsltDocument(content, job.outputUrl));
        else this.#outside.message(messageText(content));
      },
      deliverResultDocument: () => ({
        destination: 'serialized',
        save: (url, text) => add({ url: String(url), text: text ?? '', properties: open.pop() ?? {} }),
      }),
    });
    const principal = documents.get(job.outputUrl);
    return {
      principal: principal ?? {
        url: job.outputUrl,
        text: principalResult ?? '',
        properties,
      },
      documents: [...documents.values()].filter((document) => document !== principal),
    };
  }

  /** A look-up table is not parsed again for each record, unless it has changed or may depend on other files. */
  #tree(url: string, text: string): object | undefined {
    let parsed = this.#earlierTrees.get(url);
    if (parsed?.text !== text) {
      const tape = this.#outside.read({ as: 'xml', url }) as Tape | undefined;
      if (!tape) return undefined;
      parsed = { text, tree: toNode(tape) };
    }
    if (!text.includes('<!DOCTYPE')) this.#trees.set(url, parsed);
    return parsed.tree;
  }

  #propertiesIn(message: SaxonNode): OutputProperties {
    const { format = '', ...own } = attributesIn(message);
    // A computed format name arrives with its prefix unresolved.
    const suffix = `}${format.slice(format.indexOf(':') + 1)}`;
    const declared = this.#outputs.get(format) ?? [...this.#outputs].find(([name]) => name.endsWith(suffix))?.[1];
    return { ...declared, ...own };
  }
}

function inputOptions({ input, initialTemplate, initialMode }: Job): Partial<TransformOptions> {
  const options: Partial<TransformOptions> = {};
  if (input?.type === 'json') Object.assign(options, { sourceText: input.text, sourceType: 'json' });
  else if (input) options.sourceNode = toXdm(input);
  if (initialMode) options.initialMode = initialMode;
  if (initialTemplate || !input) options.initialTemplate = initialTemplate ?? INITIAL_TEMPLATE;
  return options;
}

function paramValue(name: string, value: Value): unknown {
  try {
    return toXdm(value);
  } catch (error) {
    const { code, message } = toFault(error);
    throw new saxon.XError(`In the value of the parameter ${name}: ${message}`, code);
  }
}

function toXdm(value: Value): unknown {
  switch (value.type) {
    case 'document':
      return toNode(value.tape);
    case 'sequence':
      return value.items.flatMap(toXdm);
    case 'json':
      return saxon.XPath.evaluate('parse-json($text)', null, { params: { text: value.text }, resultForm: 'xdm' });
    case 'expression':
      return saxon.XPath.evaluate(value.text, null, { resultForm: 'xdm' });
    default:
      return saxon.atom(value.text, value.type);
  }
}

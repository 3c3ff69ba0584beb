import {
  engineIndents,
  type Job,
  OUTPUT_MESSAGE,
  type OutputProperties,
  type RawOutput,
  type RawResult,
  type ReadRequest,
  type Traits,
  type Value,
} from '../engine.js';
import { numberToString } from '../exslt/numbers.js';
import { unescapeRawText } from '../output/raw-text.js';
import type { Tape } from '../tape.js';
import { type SaxonNode, saxon, type TransformOptions } from './api.js';
import { Extensions } from './extensions.js';
import { formatDoublesWith, outputDeclarations, redirectFiles } from './hooks.js';
import { buildTree } from './tree.js';

const INITIAL_TEMPLATE = 'Q{http://www.w3.org/1999/XSL/Transform}initial-template';

interface Outside {
  read(request: ReadRequest): Tape | string | undefined;
  message(text: string): void;
}

/** Runs one compiled stylesheet, any number of times. */
export class Runner {
  readonly #sef: unknown;
  readonly #outputs: Map<string, OutputProperties>;
  readonly #outside: Outside;
  #extensions = new Extensions();

  constructor(code: string, traits: Traits, outside: Outside) {
    this.#sef = JSON.parse(code);
    this.#outputs = outputDeclarations(this.#sef);
    this.#outside = outside;
    if (traits.xslt1) formatDoublesWith(numberToString);
    redirectFiles({
      text: (url) => outside.read({ as: 'text', url, encoding: this.#extensions.takeEncoding() }) as string | undefined,
      tree(url) {
        const tape = outside.read({ as: 'xml', url }) as Tape | undefined;
        return tape && buildTree(tape);
      },
    });
    Object.assign(globalThis, {
      xylemExtension: (name: string, ...args: unknown[]): unknown => this.#extensions.call(name, args),
    });
  }

  run(job: Job): RawResult {
    this.#extensions = new Extensions();
    const documents: RawOutput[] = [];
    // The properties of each result document that is being written, innermost last.
    const open: OutputProperties[] = [];
    const properties = this.#outputs.get('') ?? {};
    const { principalResult } = saxon.transform({
      ...inputOptions(job),
      stylesheetInternal: this.#sef,
      destination: 'serialized',
      baseOutputURI: job.outputUrl,
      stylesheetParams: Object.fromEntries([...job.params].map(([name, value]) => [name, toXdm(value)])),
      outputProperties: { encoding: 'UTF-8', ...(!engineIndents(properties.method) && { indent: false }) },
      deliverMessage: (content, code) => {
        if (code === OUTPUT_MESSAGE) open.push(this.#propertiesIn(content));
        else this.#outside.message(unescapeRawText(messageText(content), false));
      },
      deliverResultDocument: () => ({
        destination: 'serialized',
        save: (url, text) => documents.push({ url: String(url), text: text ?? '', properties: open.pop() ?? {} }),
      }),
    });
    const principal = documents.find(({ url }) => url === job.outputUrl);
    return {
      principal: principal ?? {
        url: job.outputUrl,
        text: principalResult ?? '',
        properties,
      },
      documents: documents.filter((document) => document !== principal),
    };
  }

  #propertiesIn(message: SaxonNode): OutputProperties {
    const attributes = Array.from(message.childNodes[0].attributes, ({ name, value }) => [name, value.trim()]);
    const { format = '', ...own }: OutputProperties = Object.fromEntries(attributes);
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

function toXdm(value: Value): unknown {
  switch (value.type) {
    case 'document':
      return buildTree(value.tape);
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

function messageText(content: SaxonNode): string {
  const hasMarkup = Array.from(content.childNodes).some((child) => child.nodeType !== 3);
  return hasMarkup ? saxon.serialize(content, { method: 'xml', 'omit-xml-declaration': true }) : content.textContent;
}

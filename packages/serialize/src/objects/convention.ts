import { badOption, describe, didYouMean } from '../problems.js';

/** How XML and objects correspond, in both directions. */
export interface Convention {
  /** Keep the root element's name as the one top-level key. */
  preserveRoot: boolean;
  /** Attributes sit beside the children, after `attributePrefix`. Otherwise they sit under `attributesKey`. */
  mergeAttributes: boolean;
  attributePrefix: string;
  attributesKey: string;
  ignoreAttributes: boolean;
  /** Namespace declarations are the keys `xmlns:` and `xmlns:p`, rather than attributes. */
  namespaceKeys: boolean;
  textKey: string;
  /** Replaces `textKey` for text with a CDATA section in it. Empty for none. */
  cdataKey: string;
  /** Holds the child elements. Empty to have them in the element itself. */
  childrenKey: string;
  /** When an element without children has `textKey`, rather than being a bare string or having attributes alone. */
  wrapText: 'beside-attributes' | 'even-empty' | 'always';
  /** `drop-blank` drops blank text beside attributes. `trim` trims all values but CDATA. */
  whitespace: 'keep' | 'drop-blank' | 'trim';
  /**
   * Which content is a list under `#content`: that with text among elements, also that whose names interleave, or none.
   * `always` keeps every node of the document, and is the lossless format.
   */
  keepOrder: 'mixed' | 'interleaved' | 'never' | 'always';
  /** Which children are arrays: those whose path repeats anywhere in the document, those that repeat, or all. */
  arrays: 'consistent' | 'repeated' | 'always';
  /** The paths of elements that are arrays in any case. */
  arrayPaths: readonly string[];
  /** An `id` attribute or child is the element's key, in place of its name. */
  idAsKey: boolean;
  /** Otherwise text that spells a boolean, null or a number becomes one, unless digits would be lost. */
  typesAsString: boolean;
  /** Types follow fast-xml-parser instead: `007`, `1.50` and `0x1F` are numbers too. */
  looseTypes: boolean;
  /** The XML declaration and processing instructions leave keys such as `?xml`, with empty values. */
  instructionKeys: boolean;
}

export const CONTENT = '#content';
export const LOSSLESS = '#lossless';
export const LOSSLESS_VERSION = 1;

const DEFAULT: Convention = {
  preserveRoot: true,
  mergeAttributes: true,
  attributePrefix: '@',
  attributesKey: '@attributes',
  ignoreAttributes: false,
  namespaceKeys: false,
  textKey: '#text',
  cdataKey: '',
  childrenKey: '',
  wrapText: 'beside-attributes',
  whitespace: 'keep',
  keepOrder: 'mixed',
  arrays: 'consistent',
  arrayPaths: Object.freeze([]),
  idAsKey: false,
  typesAsString: true,
  looseTypes: false,
  instructionKeys: false,
};

export type Preset = 'default' | 'lossless' | 'cake' | 'attributes' | 'nodes' | 'config' | 'xml2js' | 'fast-xml-parser';

const GROUPED = { keepOrder: 'never', arrays: 'repeated' } as const;
const PRESETS: Record<Preset, Partial<Convention>> = {
  default: {},
  lossless: { keepOrder: 'always' },
  cake: { ...GROUPED, textKey: '@', namespaceKeys: true },
  attributes: { ...GROUPED, mergeAttributes: false, textKey: '@value', wrapText: 'even-empty' },
  nodes: {
    preserveRoot: false,
    mergeAttributes: false,
    textKey: 'value',
    cdataKey: 'cdata',
    childrenKey: 'value',
    wrapText: 'always',
    arrays: 'always',
  },
  config: {
    preserveRoot: false,
    attributePrefix: '',
    arrays: 'repeated',
    whitespace: 'drop-blank',
    idAsKey: true,
    typesAsString: false,
  },
  xml2js: {
    keepOrder: 'never',
    arrays: 'always',
    mergeAttributes: false,
    attributesKey: '$',
    textKey: '_',
    whitespace: 'drop-blank',
  },
  'fast-xml-parser': {
    ...GROUPED,
    ignoreAttributes: true,
    attributePrefix: '@_',
    whitespace: 'trim',
    typesAsString: false,
    looseTypes: true,
    instructionKeys: true,
  },
};

/** Each preset, with the value of every option. */
export const presets = Object.freeze(
  Object.fromEntries(
    Object.entries(PRESETS).map(([name, changes]) => [name, Object.freeze({ ...DEFAULT, ...changes })]),
  ),
) as Readonly<Record<Preset, Readonly<Convention>>>;

const CHOICES: Record<string, string[] | undefined> = {
  wrapText: ['beside-attributes', 'even-empty', 'always'],
  whitespace: ['keep', 'drop-blank', 'trim'],
  keepOrder: ['mixed', 'interleaved', 'never', 'always'],
  arrays: ['consistent', 'repeated', 'always'],
};

export interface ConventionOptions extends Partial<Convention> {
  /** The convention that the other options change. */
  preset?: Preset;
}

export function resolveConvention(options: ConventionOptions & { schema?: unknown }): Convention {
  const { preset = 'default' } = options;
  if (!Object.hasOwn(PRESETS, preset)) {
    const names = Object.keys(PRESETS);
    const hint = didYouMean(String(preset), names) ?? `The presets are ${names.join(', ')}.`;
    throw badOption(`There is no preset named ${describe(preset)}`, hint);
  }
  const convention = { ...presets[preset] };
  const fixedBy = options.schema
    ? 'a schema'
    : (options.keepOrder ?? convention.keepOrder) === 'always' && 'the lossless format';
  if (options.schema && preset !== 'default') throw badOption('A schema sets the shape, so it cannot go with a preset');
  for (const name of Object.keys(DEFAULT) as (keyof Convention)[]) {
    const value = options[name];
    if (value === undefined) continue;
    checkOption(name, value);
    const isDefault = String(value) === String(convention[name]);
    if (fixedBy && !isDefault && name !== (options.schema ? 'preserveRoot' : 'keepOrder')) {
      throw badOption(`The shape is set by ${fixedBy}, so the option ${name} does not apply`);
    }
    Object.assign(convention, { [name]: value });
  }
  return convention;
}

function checkOption(name: keyof Convention, value: unknown): void {
  const choices = CHOICES[name];
  const type = typeof DEFAULT[name];
  if (choices ? choices.includes(value as string) : type === 'object' ? Array.isArray(value) : typeof value === type)
    return;
  const expected = choices ? `one of ${choices.join(', ')}` : type === 'object' ? 'an array of paths' : `a ${type}`;
  throw badOption(`The option ${name} must be ${expected}, not ${describe(value)}`);
}

import { parseXml } from '@xylem/dom';
import { compileSchema, validate } from '@xylem/validate';
import { Mutator } from '../mutate.js';
import { type LibxmlError, refusal, type Target, validity, when } from '../target.js';
import { XML_DISAGREEMENTS, XML_WORDS } from './xml.js';

const SEEDS = [
  [
    '<!ELEMENT a (b,(c|d)*,e?)+><!ELEMENT b EMPTY><!ELEMENT c ANY><!ELEMENT d (#PCDATA)><!ELEMENT e (#PCDATA|b|c)*>',
    '<a> <b/><c>x<b/></c><d>y</d><e>z<b/></e><b></b></a>',
  ],
  [
    `<!ELEMENT a (b*)><!ELEMENT b EMPTY><!ATTLIST b i ID #REQUIRED r IDREFS #IMPLIED k (x|y) "x" f CDATA #FIXED 'v' t NMTOKENS #IMPLIED>`,
    '<a><b i="x" r=" x y " k="y"/><b i="y" f="v" t="1 -"/></a>',
  ],
  [
    `<!ENTITY % p "<!ELEMENT b (#PCDATA)>"> %p; <!ENTITY e "<b>&f;</b>"><!ENTITY f 'x&#38;#38;'><!ELEMENT a (b,b?)><!ATTLIST a c NMTOKEN "d">`,
    '<a c="x">&e;<!-- c --><b>&f;<![CDATA[ ]]></b></a>',
  ],
  [
    '<!NOTATION n PUBLIC "n"><!ENTITY u SYSTEM "u" NDATA n><!ELEMENT a ANY><!ATTLIST a e ENTITY "u" s ENTITIES #IMPLIED n NOTATION (n) #IMPLIED><?p d?>',
    '<a s="u u" n="n"><a e="u"/></a>',
  ],
];
const WORDS = ['<![INCLUDE[', '<![IGNORE[', '<!ENTITY % q "%p;">', '%q;', 'IDREF', 'xml:space', 'p:b', ...XML_WORDS];
const mutator = new Mutator(SEEDS.flat(), WORDS);

interface Case {
  subset: string;
  body: string;
}

const documentOf = ({ subset, body }: Case): string => `<!DOCTYPE a [${subset}]>${body}`;

/** A validating libxml2 reads parsed external entities. Notations and unparsed entities are never read. */
const mayNameFile = (text: string): boolean =>
  /SYSTEM|PUBLIC/.test(text.replace(/<!NOTATION \w+ PUBLIC "\w*">|<!ENTITY \w+ SYSTEM "\w*" NDATA \w+>/g, ''));

export const dtd: Target<Case> = {
  count: 2000,
  generate(random) {
    const [subset, body] = random.pick(SEEDS);
    return random.oneIn(3)
      ? { subset, body: mutator.mutate(body, random) }
      : { subset: mutator.mutate(subset, random), body };
  },
  async xylem(input) {
    // As an external subset, the same text may have conditional sections and references within declarations.
    await compileSchema(input.subset)
      .then((schema) => schema.validate(input.body))
      .catch((error) => refusal('refused', error));
    try {
      const { diagnostics } = await validate(documentOf(input), { doctype: true });
      parseXml(documentOf(input));
      return validity(diagnostics.find(({ severity }) => severity === 'error'));
    } catch (error) {
      // libxml2 does not keep fatal errors and validity errors apart as XML does, so neither is told apart here.
      return refusal('invalid', error);
    }
  },
  libxml2(input, libxml) {
    const text = documentOf(input);
    if (mayNameFile(text)) return undefined;
    try {
      const { errors } = libxml.parseXml(text, { nonet: true, dtdvalid: true, noent: true });
      return validity(errors.find(({ level }) => level > 1));
    } catch (error) {
      return validity(error as LibxmlError);
    }
  },
  accepted: [
    ...XML_DISAGREEMENTS,
    when(
      { ours: /^valid/, theirs: /invalid default value/, input: /<!ATTLIST (\w+ \w+) .*<!ATTLIST \1 /s },
      'XML 3.3: the first definition of an attribute binds, and later ones are ignored.',
    ),
    when(
      { theirs: /is not determinist/ },
      'XML 3.2.1 makes an ambiguous content model an error "for compatibility", which a processor may recover from.',
    ),
  ],
};

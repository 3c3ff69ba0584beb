import { type Element, parseXml } from '@xylem/dom';
import { compileXsd, type XsdVersion } from '@xylem/xsd';
import type { Random } from '../random.js';
import { type Libxml, type LibxmlError, refusal, type Target, type Verdict, validity, when } from '../target.js';
import { ATTRIBUTES, KINDS, SEEDS_10, SEEDS_11, type Seed, VALUES } from './xsd-seeds.js';

interface Case {
  schema: string;
  instance: string;
}

const elementsOf = (text: string): Element[] => [...parseXml(text).getElementsByTagName('*')];

/** Changes the tree, since changes to the text would seldom get past the XML parser. */
function mutate(
  text: string,
  donor: string,
  random: Random,
  change: (element: Element, random: Random) => void,
): string {
  const [root, ...elements] = elementsOf(text);
  const element = random.pick(elements) ?? root;
  const copy = (from: Element[]): Element => root.ownerDocument.importNode(random.pick(from) ?? element, true);
  if (element === root || random.below(5) < 3) change(random.oneIn(12) ? root : element, random);
  else {
    random.pick([
      () => element.remove(),
      () => element.after(copy([element])),
      () => element.parentNode?.append(element),
      () => element.append(copy(elementsOf(donor).slice(1))),
      () => element.replaceWith(copy(elementsOf(donor).filter(({ tagName }) => tagName === element.tagName))),
    ])();
  }
  return root.outerXml;
}

function changeComponent(element: Element, random: Random): void {
  const own = element.getAttributeNames().filter((name) => name in ATTRIBUTES);
  const name = random.pick(own.length === 0 || random.oneIn(3) ? Object.keys(ATTRIBUTES) : own);
  const kinds = KINDS.find((each) => each.includes(element.localName));
  if (kinds && random.oneIn(own.length === 0 ? 2 : 5)) {
    const renamed = element.ownerDocument.createElementNS(element.namespaceURI, `xs:${random.pick(kinds)}`);
    for (const each of own) renamed.setAttribute(each, element.getAttribute(each) ?? '');
    renamed.append(...element.childNodes);
    element.replaceWith(renamed);
  } else if (random.oneIn(6)) element.removeAttribute(name);
  else element.setAttribute(name, random.pick(random.oneIn(12) ? VALUES : ATTRIBUTES[name]));
}

function changeValue(element: Element, random: Random): void {
  const name = random.pick(['', '', 'a', 'b', 'xsi:nil', 'xsi:type']);
  if (name === '') element.textContent = random.pick(VALUES);
  else element.setAttribute(name, random.pick(name === 'xsi:type' ? ['s', 't', 'u'] : VALUES));
}

function target(version: XsdVersion, seeds: Seed[]): Target<Case> {
  return {
    count: 1000,
    generate(random) {
      let [schema, instance] = random.pick(seeds);
      for (let left = random.few(); left > 0; left--) {
        if (random.oneIn(4)) instance = mutate(instance, random.pick(seeds)[1], random, changeValue);
        else schema = mutate(schema, random.pick(seeds)[0], random, changeComponent);
      }
      return { schema, instance };
    },
    async xylem({ schema, instance }) {
      try {
        const compiled = await compileXsd(schema, { xsdVersion: version, localFiles: false });
        return validity((await compiled.validate(instance)).diagnostics.find(({ severity }) => severity === 'error'));
      } catch (error) {
        return refusal('bad-schema', error);
      }
    },
    accepted: [],
  };
}

/** No mutation can make an include or an import, so libxml2 has nothing to load. */
export function libxmlValidity(schema: string, instance: string, libxml: Libxml): Verdict {
  const document = libxml.parseXml(instance, { nonet: true });
  try {
    const valid = document.validate(libxml.parseXml(schema, { nonet: true }));
    return valid ? { outcome: 'valid' } : { outcome: 'invalid', message: document.validationErrors[0]?.message };
  } catch (error) {
    return { outcome: 'bad-schema', message: (error as LibxmlError).message };
  }
}

export const xsd: Target<Case> = {
  ...target('1.0', SEEDS_10),
  libxml2: ({ schema, instance }, libxml) => libxmlValidity(schema, instance, libxml),
  accepted: [
    when(
      {
        ours: /^bad-schema (s4s-att-not-allowed|s4s-att-invalid-value: fixed=|s4s-elt-must-match.*<xs:group> is incomplete)/,
      },
      'Part 1, 5.1: a schema document must be valid by the schema for schemas, which libxml2 checks only in part.',
    ),
    when({ ours: /^bad-schema src-single-facet-value/ }, 'Part 2, 4.1.3, Single Facet Value; libxml2 lacks the check.'),
    when(
      { ours: /^bad-schema (rcase-|range-ok|cos-particle-restrict)/ },
      'Part 1, 3.9.6, Particle Valid (Restriction); libxml2 lacks the check.',
    ),
    when(
      { ours: /^bad-schema (cos-nonambig|cos-element-consistent)/ },
      'Part 1, 3.8.6: Unique Particle Attribution is about particles, where libxml2 merges equal transitions, and it ' +
        'lacks Element Declarations Consistent.',
    ),
    when(
      { ours: /expected a substitute for/, input: /name="b"[^>]* block="restriction"/ },
      'Part 1, 3.3.6, Substitution Group OK 2.3: a head that blocks restriction blocks that of simple types too.',
    ),
    when(
      { theirs: /^bad-schema/, input: /memberTypes="xs:anySimpleType"/ },
      'XSD 1.0 leaves open whether anySimpleType can be a member of a union; only 1.1 forbids it.',
    ),
    when(
      { ours: /^bad-schema derivation-ok-restriction.2.1.3/ },
      'Part 1, 3.4.6, Derivation Valid (Restriction, Complex) 2.1.3: a fixed attribute stays fixed. libxml2 misses it.',
    ),
    when({ theirs: /^bad-schema/, input: /Occurs="\+1"/ }, 'Part 2, 3.3.20: a nonNegativeInteger may have a "+".'),
    when(
      { ours: /not valid for the attribute "xsi:nil"/, theirs: /^valid/ },
      'Part 1, 3.2.7: every schema declares xsi:nil as a boolean. libxml2 checks it only on a declared element.',
    ),
    when({ ours: /^bad-schema fractionDigits-valid/ }, 'Part 2, 3.3.13 fixes fractionDigits at 0 for integers.'),
    when(
      { ours: /^invalid cvc-id/, theirs: /^valid/ },
      'Part 1, 3.3.4: IDs in elements count too; libxml2 sees attributes.',
    ),
    when({ ours: /^bad-schema enumeration-required-notation/ }, 'Part 2, 3.2.19 forbids using NOTATION directly.'),
    when(
      { theirs: /' 1 ' is not a valid value/ },
      'Part 2, 4.3.6: white space is collapsed for every atomic type but strings. libxml2 omits that for some.',
    ),
    when(
      { theirs: /^bad-schema/, input: /(nillable|abstract|mixed|Occurs)=" 1 "/ },
      'Part 2, 4.3.6 holds for the attributes of a schema too.',
    ),
    when(
      { theirs: /No matching global declaration/, input: /<r [^>]*xsi:type/ },
      'Part 1, 3.3.4, Schema-Validity Assessment (Element) 1.2: an element without a declaration is assessed by its xsi:type.',
    ),
    when(
      { theirs: /^bad-schema/, input: /(<xs:attributeGroup ref="g"\/>)(<xs:attribute [^>]*>)*\1/ },
      'Part 1, 3.4.2: {attribute uses} is a union of sets, so a group that is named twice adds nothing.',
    ),
  ],
};

/** XSD 1.1, which libxml2 lacks. */
export const xsd11 = target('1.1', [...SEEDS_11, ...SEEDS_11, ...SEEDS_10]);

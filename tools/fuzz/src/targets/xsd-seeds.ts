export type Seed = [schema: string, instance: string];

const seed = (components: string, instance: string): Seed => [
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${components.replace(/\n\s*/g, '').replace(/<(\/?)/g, '<$1xs:')}</xs:schema>`,
  instance.replace('<r', '<r xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'),
];

export const SEEDS_10 = [
  seed(
    `<element name="r"><complexType><sequence>
      <element name="a" type="xs:int" maxOccurs="3"/><group ref="g" minOccurs="0" maxOccurs="unbounded"/>
      <any namespace="##other" processContents="lax" minOccurs="0"/></sequence></complexType></element>
    <group name="g"><choice><element name="b" type="xs:date" nillable="true"/><element name="c" type="xs:token" default="x"/></choice></group>`,
    '<r><a>1</a><a>2</a><b>2024-02-29</b><c/><b xsi:nil="true"/></r>',
  ),
  seed(
    `<simpleType name="s"><restriction base="xs:decimal"><minInclusive value="1"/><maxExclusive value="10"/><fractionDigits value="2"/></restriction></simpleType>
    <simpleType name="t"><union memberTypes="s xs:boolean"><simpleType><restriction base="xs:string"><enumeration value="x"/><maxLength value="3"/></restriction></simpleType></union></simpleType>
    <simpleType name="u"><list itemType="t"/></simpleType>
    <element name="r"><complexType><simpleContent><extension base="u"><attribute name="a" type="s" use="required"/></extension></simpleContent></complexType></element>`,
    '<r a="1.5">2 true x</r>',
  ),
  seed(
    `<complexType name="s"><sequence><element name="a" type="xs:string" minOccurs="0"/></sequence><attributeGroup ref="g"/></complexType>
    <complexType name="t"><complexContent><extension base="s"><sequence><element ref="b"/></sequence></extension></complexContent></complexType>
    <attributeGroup name="g"><attribute name="a" type="xs:ID"/><attribute name="b" fixed="1"/><anyAttribute processContents="skip"/></attributeGroup>
    <element name="b" type="xs:decimal" abstract="true"/><element name="c" type="xs:int" substitutionGroup="b"/><element name="r" type="s" block="restriction"/>`,
    '<r xsi:type="t" a="x" b="1"><a>x</a><c>1</c></r>',
  ),
  seed(
    `<element name="r"><complexType><sequence><element name="a" type="s" maxOccurs="unbounded"/></sequence></complexType>
      <key name="k"><selector xpath="a"/><field xpath="@a"/></key><keyref name="f" refer="k"><selector xpath=".//a"/><field xpath="b"/></keyref></element>
    <complexType name="s" mixed="true"><all><element name="b" type="xs:int" minOccurs="0"/><element name="c" type="xs:double"/></all><attribute name="a" type="xs:int"/></complexType>`,
    '<r><a a="1"><c>1</c>x<b>2</b></a><a a="2"><c>INF</c></a></r>',
  ),
  seed(
    `<complexType name="s"><sequence><element name="a" type="xs:decimal" minOccurs="0" maxOccurs="3"/></sequence><attribute name="a" type="xs:string"/></complexType>
    <complexType name="t"><complexContent><restriction base="s"><sequence><element name="a" type="xs:int" maxOccurs="2"/></sequence>
      <attribute name="a" type="xs:token" use="required"/></restriction></complexContent></complexType>
    <element name="r" type="t"><annotation><documentation>x</documentation></annotation></element>`,
    '<r a="x"><a>1</a></r>',
  ),
];

export const SEEDS_11 = [
  seed(
    `<element name="r" type="s"><alternative test="@a = 1" type="t"/><alternative type="xs:error"/></element>
    <complexType name="s"><openContent mode="suffix"><any notQName="##defined" processContents="skip"/></openContent>
      <all><element name="a" type="u" maxOccurs="3"/></all><attribute name="a" type="xs:int" inheritable="true"/><assert test="sum(a) ge @a"/></complexType>
    <complexType name="t"><complexContent><extension base="s"><all><element name="b" type="xs:dateTimeStamp" minOccurs="0"/></all></extension></complexContent></complexType>
    <simpleType name="u"><restriction base="xs:int"><assertion test="$value mod 2 = 0"/></restriction></simpleType>`,
    '<r a="1"><a>2</a><b>2024-02-29T00:00:00Z</b><a>4</a><c/></r>',
  ),
];

const words = (text: string): string[] => text.split(' ');
const TYPES = words(
  's t u xs:anyType xs:anySimpleType xs:string xs:int xs:float xs:boolean xs:date xs:duration xs:gYear xs:QName xs:ID xs:NMTOKENS xs:hexBinary xs:NOTATION',
);
const NAMES = words('a b c r s t g k __proto__');
const COUNTS = words('0 1 2 3 unbounded -1 1000000');
const FLAGS = words('true false 1');
export const VALUES = [
  '',
  ' 1 ',
  ...words('0 1 2 -1 +1 1.5 10 1e1 x true NaN 2024-02-29 2023-02-29 P1D 0a 99999999999999999999'),
];

/** Values worth trying for each attribute of a schema. */
export const ATTRIBUTES: Record<string, string[]> = {
  name: NAMES,
  ref: NAMES,
  refer: [...NAMES, 'f'],
  substitutionGroup: NAMES,
  type: TYPES,
  base: TYPES,
  itemType: TYPES,
  memberTypes: [...TYPES, 't u', ''],
  minOccurs: COUNTS,
  maxOccurs: COUNTS,
  value: VALUES,
  default: VALUES,
  fixed: VALUES,
  abstract: FLAGS,
  mixed: FLAGS,
  nillable: FLAGS,
  use: words('optional required prohibited'),
  form: words('qualified unqualified'),
  block: words('#all extension restriction substitution'),
  final: words('#all extension restriction list union'),
  namespace: ['##any', '##other', '##local', '##targetNamespace urn:a', ''],
  processContents: words('strict lax skip'),
  xpath: words('. * a|b .//. @* a/b child::a ../a //a a/@a'),
};

export const KINDS = [
  words('sequence choice all'),
  words('extension restriction'),
  words('key unique keyref'),
  words('element attribute group attributeGroup any anyAttribute'),
  words('simpleType complexType'),
  words('simpleContent complexContent'),
  words(
    'minInclusive maxInclusive minExclusive maxExclusive totalDigits fractionDigits length minLength maxLength enumeration pattern whiteSpace',
  ),
];

import { type AttributeDeclaration, type AttributeType, type Position, XmlError } from '@xylem/base';
import { normalizeAttributeValue } from '../parser/attribute-value.js';
import { parseComment, parseInstruction } from '../parser/misc.js';
import { clip, undeclaredEntity } from '../parser/problems.js';
import { readContentSpec } from './content-spec.js';
import { readEntityValue, readExternalId } from './literals.js';
import { collapseSpaces, type Entity } from './model.js';
import type { DtdScanner, Frame } from './scanner.js';

/** Longer keywords first, where one begins with another. */
const ATTRIBUTE_TYPES = [
  'CDATA',
  'IDREFS',
  'IDREF',
  'ID',
  'ENTITIES',
  'ENTITY',
  'NMTOKENS',
  'NMTOKEN',
  'NOTATION',
] as const;

interface Origin extends Position {
  external: boolean;
}

/** Reads the markup declarations of a subset into the scanner's DTD. */
export class DeclarationReader {
  /** The first undeclared entity in a default value: fatal, unless the DTD turns out to have external markup. */
  undeclared: XmlError | undefined;

  constructor(private readonly scanner: DtdScanner) {}

  /** Reads to the end of the scanner's frame or, for the internal subset, up to the "]". */
  readSubset(): void {
    const { scanner } = this;
    const subset = scanner.frame;
    /** For each open INCLUDE section, the frame that must close it. */
    const sections: Frame[] = [];
    for (;;) {
      scanner.skipBlanks();
      const { frame } = scanner;
      const next = scanner.peek();
      if (next === undefined) {
        if (sections.at(-1) === frame) scanner.unexpected('"]]>" to close the conditional section');
        if (frame === subset) return;
        scanner.leave();
      } else if (next === '%') {
        scanner.enterReference(true);
      } else if (next === ']' && frame === subset && !frame.isExternal) {
        return;
      } else if (sections.at(-1) === enclosing(frame) && scanner.accept(']]>')) {
        sections.pop();
        if (!frame.holdsDeclarations) this.badSectionNesting();
      } else if (frame.text.startsWith('<![', frame.pos)) {
        if (this.readSectionStart()) sections.push(enclosing(frame));
      } else {
        this.readMarkup();
      }
    }
  }

  private readMarkup(): void {
    const { scanner } = this;
    const { frame } = scanner;
    const isComment = frame.text.startsWith('<!--', frame.pos);
    if (isComment || frame.text.startsWith('<?', frame.pos)) {
      const [opening, closing] = isComment ? ['<!--', '-->'] : ['<?', '?>'];
      const close = frame.text.indexOf(closing, frame.pos + opening.length);
      const text = frame.text.slice(frame.pos, close < 0 ? undefined : close + closing.length);
      const result = isComment ? parseComment(text) : parseInstruction(text, scanner.settings.namespaceAware);
      if ('problem' in result) scanner.fail(result.problem, frame.pos + result.index);
      if (!isComment) scanner.dtd.processingInstructions.push(result as { target: string; data: string });
      frame.pos += text.length;
      return;
    }
    const origin = { ...frame.position(), external: frame.isExternal || frame.entity !== undefined };
    scanner.trust = frame.resolver;
    if (scanner.accept('<!ELEMENT')) this.readElement(origin);
    else if (scanner.accept('<!ATTLIST')) this.readAttributeList(origin);
    else if (scanner.accept('<!ENTITY')) this.readEntity(origin, frame.baseUrl);
    else if (scanner.accept('<!NOTATION')) this.readNotation(origin);
    else
      scanner.unexpected(
        `<!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION${frame.isExternal ? '' : ', or "]" to end the DTD'}`,
      );
    scanner.skipSpace();
    if (!scanner.accept('>')) scanner.unexpected('">" to close the declaration');
    if (scanner.frame !== frame) {
      scanner.invalid(
        'vc-proper-declaration-pe-nesting',
        'A declaration must start and end in the same parameter entity',
        origin,
      );
    }
  }

  /** Returns true for an INCLUDE section; an IGNORE section is passed over whole. */
  private readSectionStart(): boolean {
    const { scanner } = this;
    const opening = scanner.frame;
    if (!opening.isExternal) {
      scanner.fail({ code: 'dtd-syntax', message: 'A conditional section may stand only in an external DTD' });
    }
    scanner.expect('<![');
    scanner.skipSpace();
    const include = scanner.accept('INCLUDE');
    if (!include && !scanner.accept('IGNORE')) scanner.unexpected('INCLUDE or IGNORE');
    scanner.skipSpace();
    scanner.expect('[');
    if (scanner.frame !== opening) this.badSectionNesting();
    if (include) return true;
    const delimiter = /<!\[|\]\]>/g;
    for (let depth = 1; depth > 0; ) {
      const { frame } = scanner;
      delimiter.lastIndex = frame.pos;
      const found = delimiter.exec(frame.text);
      frame.pos = found ? delimiter.lastIndex : frame.text.length;
      if (found) depth += found[0] === '<![' ? 1 : -1;
      else if (frame.holdsDeclarations) scanner.unexpected('"]]>" to close the conditional section');
      else scanner.leave();
    }
    return false;
  }

  private badSectionNesting(): void {
    const message = 'The brackets of a conditional section must all be in the same parameter entity';
    this.scanner.invalid('vc-proper-conditional-section-pe-nesting', message);
  }

  private readElement(origin: Origin): void {
    const { scanner } = this;
    scanner.requireSpace();
    const name = scanner.name('an element name');
    scanner.requireSpace();
    const content = readContentSpec(scanner);
    const first = scanner.dtd.elements.get(name);
    if (first) {
      const message = `The element <${clip(name)}> is already declared, on line ${first.line}`;
      scanner.invalid('vc-unique-element-type-declaration', message, origin);
    } else {
      scanner.dtd.elements.set(name, { name, content, ...origin });
    }
  }

  private readAttributeList({ external }: Origin): void {
    const { scanner } = this;
    scanner.requireSpace();
    const element = scanner.name('an element name');
    while (scanner.skipSpace() && scanner.peek() !== '>') {
      const at = scanner.frame.position();
      const name = scanner.name('an attribute name or ">"');
      scanner.requireSpace();
      const type: AttributeType = ATTRIBUTE_TYPES.find((keyword) => scanner.accept(keyword)) ?? 'enumeration';
      if (type === 'NOTATION') scanner.requireSpace();
      const values = type === 'NOTATION' || type === 'enumeration' ? this.readChoices(type) : [];
      scanner.requireSpace();
      let mode: AttributeDeclaration['mode'] = 'default';
      if (scanner.accept('#REQUIRED')) mode = 'required';
      else if (scanner.accept('#IMPLIED')) mode = 'implied';
      else if (scanner.accept('#FIXED')) mode = 'fixed';
      if (mode === 'fixed') scanner.requireSpace();
      let defaultValue = mode === 'fixed' || mode === 'default' ? this.readDefaultValue(external) : undefined;
      if (defaultValue !== undefined && type !== 'CDATA') defaultValue = collapseSpaces(defaultValue);
      if (this.isOverridable()) continue;
      const list = scanner.dtd.attributes.get(element) ?? new Map<string, AttributeDeclaration>();
      scanner.dtd.attributes.set(element, list);
      if (!list.has(name)) list.set(name, { name, type, values, mode, defaultValue, external, ...at });
    }
  }

  private readChoices(type: 'NOTATION' | 'enumeration'): string[] {
    const { scanner } = this;
    if (!scanner.accept('('))
      scanner.unexpected(type === 'NOTATION' ? '"("' : 'an attribute type such as CDATA, or "("');
    const values: string[] = [];
    do {
      scanner.skipSpace();
      values.push(type === 'NOTATION' ? scanner.name('a notation name') : scanner.nmtoken('a name token'));
      scanner.skipSpace();
    } while (scanner.accept('|'));
    if (!scanner.accept(')')) scanner.unexpected('"|" or ")"');
    return values;
  }

  private readDefaultValue(external: boolean): string {
    const { scanner } = this;
    const { dtd, settings } = scanner;
    const start = scanner.frame.pos + 1;
    return normalizeAttributeValue(scanner.literal('#REQUIRED, #IMPLIED, #FIXED or a default value'), {
      xml11: settings.xml11,
      error: (problem, index) => scanner.fail(problem, start + index),
      entity: (name, index, depth) => {
        const entity = dtd.entities.get(name);
        const mustBeLocal = settings.standalone && !external;
        if (entity && !(mustBeLocal && entity.external)) {
          scanner.checkDepth(depth);
          scanner.charge(entity.value?.length ?? 0);
          return entity;
        }
        if (mustBeLocal) scanner.fail(undeclaredEntity(name, dtd.entities.keys()), start + index);
        const at = scanner.frame.position(start + index);
        this.undeclared ??= new XmlError('malformed', { ...undeclaredEntity(name, dtd.entities.keys()), ...at });
        if (!scanner.isIncomplete)
          scanner.invalid('vc-entity-declared', `The entity &${clip(name)}; is not declared before its use`, at);
        return `&${name};`;
      },
    });
  }

  private readEntity(origin: Origin, base: string | undefined): void {
    const { scanner } = this;
    scanner.requireSpace();
    const isParameter = scanner.accept('%');
    if (isParameter) scanner.requireSpace();
    const name = scanner.unqualifiedName('entity name');
    scanner.requireSpace();
    let entity: Entity;
    if (scanner.peek() === '"' || scanner.peek() === "'") {
      entity = { name, value: readEntityValue(scanner), ...origin };
    } else {
      const id = readExternalId(scanner) ?? scanner.unexpected('a value in quotes, SYSTEM or PUBLIC');
      let notation: string | undefined;
      if (scanner.skipSpace() && !isParameter && scanner.accept('NDATA')) {
        scanner.requireSpace();
        notation = scanner.name('a notation name');
      }
      entity = { name, ...id, base, notation, ...origin };
    }
    const entities = isParameter ? scanner.dtd.parameterEntities : scanner.dtd.entities;
    if (!entities.has(name) && !this.isOverridable())
      entities.set(name, scanner.trust ? { ...entity, resolver: scanner.trust } : entity);
  }

  private readNotation(origin: Origin): void {
    const { scanner } = this;
    scanner.requireSpace();
    const name = scanner.unqualifiedName('notation name');
    scanner.requireSpace();
    const id = readExternalId(scanner, true) ?? scanner.unexpected('SYSTEM or PUBLIC');
    if (scanner.dtd.notations.has(name)) {
      scanner.invalid('vc-unique-notation-name', `The notation "${clip(name)}" is already declared`, origin);
    } else {
      scanner.dtd.notations.set(name, { name, ...id, ...origin });
    }
  }

  /** An entity that was not read may have declared the same name first. */
  private isOverridable(): boolean {
    return this.scanner.isIncomplete && !this.scanner.settings.standalone;
  }
}

/** The nearest frame that was opened between declarations. */
function enclosing(frame: Frame): Frame {
  let outer = frame;
  while (!outer.holdsDeclarations) outer = outer.parent as Frame;
  return outer;
}

import { type Diagnostic, type EventContext, type Name, type StartTag, type TextEvent, XmlError } from '@xylem/base';
import { type Fields, put, trim } from '../values.js';
import { CONTENT, type Convention } from './convention.js';
import { guessLoosely, guessSafely } from './guess.js';
import { interleave, isNamespaceDeclaration, orderLost, Place, Places } from './places.js';
import type { ValueBuilder } from './value-builder.js';

/** An open element. Frames are reused, one for each depth. */
class Frame {
  lastChild: Place | undefined = undefined;
  /** Made by the first attribute. */
  object: Fields | undefined = undefined;
  /** Where its content starts in the builder's stacks. */
  start = 0;
  hasText = false;
  hasCData = false;
  preservesSpace = false;
  /** It is part of a sentence: text came before it in an element around it. */
  isInline = false;
  id: string | undefined = undefined;
  line = 0;
  column = 0;

  constructor(public place: Place) {}
}

export interface BuilderOptions {
  namespaces?: Record<string, string>;
  onDiagnostic?(diagnostic: Diagnostic): void;
}

/** Builds objects by a convention. Content waits on a stack until its element ends and shows what shape it needs. */
export class ObjectBuilder implements ValueBuilder {
  value: unknown = undefined;
  key = '';
  private context!: EventContext;
  private readonly places: Places;
  private readonly frames: Frame[];
  private depth = 0;
  /** The depth of the parent of top elements. */
  private base = 0;
  /** The content of the open elements: a child's place and value, or no place and text. */
  private readonly itemPlaces: (Place | undefined)[] = [];
  private readonly itemValues: unknown[] = [];
  private size = 0;
  /** The text since the last tag. */
  private run = '';
  private untrimmed = '';
  private hasWarnedOfOrder = false;
  private readonly attributeKeys: string[] = [];
  private readonly withSingles: Place[] = [];
  private readonly instructions: Fields = {};
  private readonly guess: ((text: string) => unknown) | undefined;
  /** Whether keys of different kinds can be equal, which those that are not XML names cannot. */
  private readonly mayCollide: boolean;

  constructor(
    private readonly convention: Convention,
    private readonly options: BuilderOptions,
  ) {
    const { attributePrefix, attributesKey, textKey, cdataKey, childrenKey } = convention;
    this.places = new Places(convention, options.namespaces);
    this.frames = [new Frame(this.places.top)];
    this.guess = convention.typesAsString ? undefined : convention.looseTypes ? guessLoosely : guessSafely;
    const isUsual = attributePrefix === '@' && textKey === '#text' && attributesKey === '@attributes';
    this.mayCollide = !isUsual || convention.idAsKey || convention.namespaceKeys || cdataKey + childrenKey !== '';
  }

  startDocument(context: EventContext): void {
    this.context = context;
    if (context.declaration) this.processingInstruction('xml');
  }

  enterAncestor(tag: StartTag): void {
    const frame = this.open(tag);
    for (let i = 0; i < tag.attributeCount; i++) {
      if (tag.attributeName(i).qualifiedName === 'xml:space')
        frame.preservesSpace = tag.attributeValue(i) === 'preserve';
    }
    this.base++;
  }

  leaveAncestor(): void {
    this.depth = --this.base;
  }

  startElement(tag: StartTag): void {
    if (this.run !== '' || this.untrimmed !== '') this.endRun();
    const frame = this.open(tag);
    if (this.mayCollide) {
      frame.line = this.context.line;
      frame.column = this.context.column;
    }
    if (tag.attributeCount > 0 && !this.convention.ignoreAttributes) this.readAttributes(tag, frame);
  }

  /** The current element is known to have mixed content, so even its white space is text. */
  keepSpace(): void {
    this.frames[this.depth].hasText = true;
  }

  text(text: TextEvent): void {
    const frame = this.frames[this.depth];
    if (text.isCData) {
      frame.hasCData = frame.hasText = true;
      this.run += this.untrimmed.trim() + text.value;
      this.untrimmed = '';
      return;
    }
    if (!text.isWhitespace) frame.hasText = true;
    if (this.convention.whitespace === 'trim') this.untrimmed += text.value;
    else this.run += text.value;
  }

  processingInstruction(target: string): void {
    if (!this.convention.instructionKeys) return;
    const key = `?${target}`;
    if (this.depth === 0) {
      this.instructions[key] = key in this.instructions ? [this.instructions[key], ''].flat() : '';
      return;
    }
    this.endRun();
    const { place } = this.frames[this.depth];
    place.children ??= new Map();
    if (!place.children.has(key)) place.children.set(key, new Place(key, place));
    this.push(place.children.get(key), '');
  }

  endElement(): void {
    const frame = this.frames[this.depth];
    const isTop = this.depth === this.base + 1;
    const value = frame.lastChild === undefined && this.size === frame.start ? this.leaf(frame) : this.branch(frame);
    this.size = frame.start;
    this.depth--;
    if (isTop) this.finish(frame.place, value);
    else if (this.convention.idAsKey) this.pushById(frame, value);
    else this.push(frame.place, value);
  }

  document(): unknown {
    return this.convention.preserveRoot ? { ...this.instructions, [this.key]: this.value } : this.value;
  }

  private open(tag: StartTag): Frame {
    const parent = this.frames[this.depth++];
    const place = this.places.enter(parent.place, parent.lastChild, tag);
    parent.lastChild = place;
    if (this.depth === this.frames.length) this.frames.push(new Frame(place));
    const frame = this.frames[this.depth];
    frame.place = place;
    frame.lastChild = frame.object = frame.id = undefined;
    frame.start = this.size;
    frame.hasText = frame.hasCData = false;
    frame.preservesSpace = parent.preservesSpace;
    frame.isInline = parent.isInline || parent.hasText;
    return frame;
  }

  private readAttributes(tag: StartTag, frame: Frame): void {
    const { convention, guess } = this;
    let group: Fields | undefined;
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      const text = tag.attributeValue(i);
      if (name.prefix === 'xml' && name.localName === 'space') frame.preservesSpace = text === 'preserve';
      if (convention.idAsKey && name.qualifiedName === 'id' && this.depth > this.base + 1) {
        frame.id = text;
        continue;
      }
      frame.object ??= {};
      const given = convention.whitespace === 'trim' ? text.trim() : text;
      const value = guess === undefined || convention.looseTypes ? given : guess(given);
      if (convention.mergeAttributes) {
        put(frame.object, this.attributeKeys[name.id] ?? this.attributeKey(name), value);
      } else {
        group ??= {};
        put(group, name.qualifiedName, value);
        put(frame.object, convention.attributesKey, group);
      }
    }
  }

  private attributeKey(name: Name): string {
    const { namespaceKeys, attributePrefix } = this.convention;
    const written = name.qualifiedName;
    const key = namespaceKeys && isNamespaceDeclaration(name) ? written.padEnd(6, ':') : attributePrefix + written;
    // A string that has been a key is interned, and is found faster from then on.
    this.attributeKeys[name.id] = Object.keys({ [key]: 0 })[0];
    return key;
  }

  private takeRun(): string {
    const text = this.untrimmed === '' ? this.run : this.run + this.untrimmed.trim();
    this.run = this.untrimmed = '';
    return text;
  }

  private endRun(): void {
    const text = this.takeRun();
    if (text !== '') this.push(undefined, text);
  }

  private push(place: Place | undefined, value: unknown): void {
    this.itemPlaces[this.size] = place;
    this.itemValues[this.size++] = value;
  }

  private leaf(frame: Frame): unknown {
    const { wrapText, whitespace, idAsKey } = this.convention;
    const text = this.takeRun();
    if (idAsKey && frame.place.key === 'id' && frame.object === undefined && this.depth > this.base + 2) {
      const parent = this.frames[this.depth - 1];
      if (parent.id === undefined && frame.id === undefined) {
        parent.id = trim(text);
        return undefined;
      }
    }
    const { object } = frame;
    if (this.isUnwrappedRoot()) return object ? Object.assign(object, text && { [CONTENT]: [text] }) : text || {};
    if (object === undefined) {
      if (wrapText === 'always' || (frame.hasCData && this.convention.cdataKey)) return this.addText(frame, {}, text);
      return this.guess === undefined ? text : this.guess(text);
    }
    const isBlank = whitespace === 'drop-blank' ? !frame.hasCData && text.trim() === '' : text === '';
    return isBlank && wrapText === 'beside-attributes' ? object : this.addText(frame, object, text);
  }

  /** A root that is dropped leaves its children at the top, even where other elements have them under a key. */
  private isUnwrappedRoot(): boolean {
    return this.depth === 1 && this.convention.childrenKey !== '' && !this.convention.preserveRoot;
  }

  private addText(frame: Frame, object: Fields, text: string, isJoined = false): Fields {
    const key = (frame.hasCData && this.convention.cdataKey) || this.convention.textKey;
    if (this.mayCollide) this.checkFree(frame, object, key);
    put(object, key, this.guess === undefined || isJoined ? text : this.guess(text));
    return object;
  }

  private branch(frame: Frame): unknown {
    if (frame.id !== undefined && this.size === frame.start) return this.leaf(frame);
    this.endRun();
    const { keepOrder, childrenKey, whitespace } = this.convention;
    const object = frame.object ?? {};
    if (keepOrder !== 'never') {
      const isMixed = frame.hasText || this.hasMeaningfulSpace(frame);
      if (isMixed || ((keepOrder === 'interleaved' || frame.isInline) && this.interleaves(frame)))
        return this.ordered(frame, object, isMixed);
    }
    if (childrenKey === '' || this.isUnwrappedRoot()) {
      this.group(frame, object);
    } else {
      this.checkFree(frame, object, childrenKey);
      put(object, childrenKey, this.group(frame, {}));
    }
    if (!frame.hasText) return object;
    const runs = this.itemValues.slice(frame.start, this.size).filter((_, i) => !this.itemPlaces[frame.start + i]);
    const text = runs.join('');
    const isBlank = whitespace === 'drop-blank' ? !frame.hasCData && text.trim() === '' : text === '';
    return isBlank ? object : this.addText(frame, object, text, runs.length > 1);
  }

  /** Space that only separates elements on one line is part of a sentence, as in `<b>a</b> <i>b</i>`, not layout. */
  private hasMeaningfulSpace({ start, preservesSpace, isInline }: Frame): boolean {
    const { itemPlaces, itemValues, size } = this;
    const keepsAll = preservesSpace || isInline;
    if (!keepsAll && (itemPlaces[start] === undefined || itemPlaces[size - 1] === undefined)) return false;
    let hasSpace = false;
    for (let i = start; i < size; i++) {
      if (itemPlaces[i] !== undefined) continue;
      if (!keepsAll && (itemValues[i] as string).includes('\n')) return false;
      hasSpace = true;
    }
    return hasSpace;
  }

  private interleaves({ start }: Frame): boolean {
    return interleave(this.itemPlaces.slice(start, this.size).filter(Boolean));
  }

  private ordered(frame: Frame, object: Fields, withText: boolean): Fields {
    const content: unknown[] = [];
    for (let i = frame.start; i < this.size; i++) {
      const place = this.itemPlaces[i];
      if (place !== undefined) content.push({ [place.key]: this.itemValues[i] });
      else if (withText) content.push(this.itemValues[i]);
    }
    if (this.mayCollide) this.checkFree(frame, object, CONTENT);
    object[CONTENT] = content;
    return object;
  }

  private group(frame: Frame, object: Fields): Fields {
    const { itemPlaces, itemValues, size, mayCollide } = this;
    const isConsistent = this.convention.arrays === 'consistent';
    let previous: Place | undefined;
    for (let i = frame.start; i < size; i++) {
      const place = itemPlaces[i];
      if (place === undefined) continue;
      const value = itemValues[i];
      const isAdjacent = place === previous;
      previous = place;
      if (place.holder === object) {
        if (!isAdjacent) this.warnOfOrder(place);
        (place.list ?? this.repeat(place, object)).push(value);
        continue;
      }
      if (mayCollide) this.checkFree(frame, object, place.key);
      place.holder = object;
      place.list = place.isArray ? [value] : undefined;
      put(object, place.key, place.list ?? value);
      if (isConsistent && !place.isArray && place.singles.push(object) === 1) this.withSingles.push(place);
    }
    return object;
  }

  /** A convention that never keeps order was chosen for that. */
  private warnOfOrder(child: Place): void {
    if (this.hasWarnedOfOrder || this.convention.keepOrder === 'never') return;
    this.hasWarnedOfOrder = true;
    this.options.onDiagnostic?.(orderLost(child, this.context));
  }

  /** Makes an array of a child that has come a second time. */
  private repeat(place: Place, object: Fields): unknown[] {
    const { key } = place;
    place.isArray = this.convention.arrays === 'consistent';
    for (const holder of place.isArray ? place.singles.splice(0) : [object]) put(holder, key, [holder[key]]);
    place.list = object[key] as unknown[];
    if (place.wasSingle) {
      const { file, line, column } = this.context;
      const message = `<${key}> repeats here and is an array from now on, but earlier records have it as a single value`;
      const hint = `For an array in every record, pass --array ${place.path}, or the option arrayPaths.`;
      this.options.onDiagnostic?.({ severity: 'warning', code: 'shape-changed', message, hint, file, line, column });
    }
    return place.list;
  }

  private pushById({ id, place }: Frame, value: unknown): void {
    // An <id> that became its parent's key has no value. A place of its own keeps equal keys from being grouped.
    if (value !== undefined) this.push(id === undefined ? place : new Place(id, undefined), value);
  }

  private checkFree({ place, line, column }: Frame, object: Fields, key: string): void {
    if (!Object.hasOwn(object, key)) return;
    const { idAsKey, mergeAttributes } = this.convention;
    const options = [idAsKey && 'idAsKey', mergeAttributes && 'mergeAttributes', 'textKey'].filter(Boolean);
    throw new XmlError('invalid', {
      code: 'key-collision',
      message: `Two parts of <${place.key}> would both have the key ${JSON.stringify(key)}`,
      hint: `Rename one of them, or change one of the options ${options.join(', ')}.`,
      file: this.context.file,
      line: line || undefined,
      column: column || undefined,
      path: place.path,
    });
  }

  private finish(top: Place, value: unknown): void {
    this.key = top.key;
    this.value = value;
    for (const place of this.withSingles) {
      place.wasSingle = !place.isArray;
      place.singles.length = 0;
    }
    this.withSingles.length = 0;
  }
}

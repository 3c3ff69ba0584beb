import { isNCName, nearest, XSD_NAMESPACE } from '@xylem/base';
import { NodeKind } from '../model/nodes.js';
import { type SchemaType, schemaType, schemaTypeNames, xs } from '../model/schema-types.js';
import { ANY_SEQUENCE, type ItemType, type NodeTest, nodeTest, type SequenceType } from '../model/sequence-type.js';
import { syntaxError, type Token } from './lexer.js';
import { TokenReader } from './token-reader.js';

const KINDS = new Map<string, number>([
  ['node', NodeKind.any],
  ['text', NodeKind.text],
  ['comment', NodeKind.comment],
  ['processing-instruction', NodeKind.processingInstruction],
  ['namespace-node', NodeKind.namespace],
  ['document-node', NodeKind.document],
  ['element', NodeKind.element],
  ['attribute', NodeKind.attribute],
  ['schema-element', NodeKind.element],
  ['schema-attribute', NodeKind.attribute],
]);
const VERSION_1_KINDS = ['node', 'text', 'comment', 'processing-instruction'];

/** The grammar of sequence types and kind tests. */
export class TypeParser extends TokenReader {
  sequenceType(): SequenceType {
    if (this.#acceptCall('empty-sequence')) {
      this.expect(')');
      return { item: { kind: 'item' }, occurrence: '0' };
    }
    const item = this.#itemType();
    const { text } = this.token;
    if (text !== '?' && text !== '*' && text !== '+') return { item, occurrence: '' };
    this.take();
    return { item, occurrence: text };
  }

  /** `as` and a type, or else `item()*`. */
  protected typeDeclaration(): SequenceType {
    return this.accept('as') ? this.sequenceType() : ANY_SEQUENCE;
  }

  protected castTarget(): SchemaType {
    const token = this.takeName('the name of a type');
    const type = this.#typeNamed(token, 'XQST0052');
    if (type === xs.NOTATION || type === xs.anyAtomicType || type === xs.anySimpleType) {
      this.defer('XPST0080', `Nothing can be cast to the abstract type ${token.text}`, token);
    } else if (type.variety === 'complex') {
      this.defer('XQST0052', `${token.text} is not a simple type`, token);
    }
    return type;
  }

  protected atKindTest(): boolean {
    return KINDS.has(this.token.text) && this.peek().text === '(';
  }

  protected kindTest(): NodeTest {
    const keyword = this.take();
    if (!VERSION_1_KINDS.includes(keyword.text)) this.since2(`${keyword.text}() test`, keyword);
    this.expect('(');
    const test = nodeTest(KINDS.get(keyword.text) as number);
    if (keyword.text.startsWith('schema-')) {
      const name = this.takeName('a name');
      this.resolve(name, '');
      this.defer('XPST0008', `No schema declares ${name.text}: schemas cannot be imported`, name);
    } else if (!this.at(')')) {
      if (keyword.text === 'processing-instruction') test.localName = this.#target();
      else if (keyword.text === 'element' || keyword.text === 'attribute') this.#nameAndType(test);
      else if (keyword.text === 'document-node') {
        if (!this.at('element') && !this.at('schema-element')) throw this.unexpected('element(…) or ")"');
        test.documentElement = this.kindTest();
      }
    }
    this.expect(')');
    return test;
  }

  /** Sets the name that a test asks for, from a name or from a wildcard that has a namespace. */
  protected nameInto(test: NodeTest, token: Token): void {
    const isElement = test.nodeKind === NodeKind.element;
    const { anyNamespace, defaultElementNamespace } = this.context;
    const name = this.resolve(token, isElement ? defaultElementNamespace : '', true);
    const isLoose = anyNamespace === 'all' || (anyNamespace && isElement && !/[:{]/.test(token.text));
    if (name.localName !== '*') test.localName = name.localName;
    if (!isLoose) test.namespaceURI = name.namespaceURI;
  }

  #target(): string {
    const { token } = this;
    if (token.type !== 'string') this.since2('unquoted targets');
    if (token.type !== 'string') return this.takeNCName('the target of a processing instruction').text;
    if (this.context.mode === '1.0') return this.takeString();
    const target = this.takeString().replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
    if (!isNCName(target)) {
      this.defer('XPTY0004', `${token.text} is not the target of a processing instruction`, token);
    }
    return target;
  }

  #nameAndType(test: NodeTest): void {
    const element = test.nodeKind === NodeKind.element;
    if (!this.accept('*')) this.nameInto(test, this.takeName('a name or "*"'));
    if (!this.accept(',')) return;
    test.annotation = this.#typeNamed(this.takeName('the name of a type'), 'XPST0008');
    test.nillable = element && this.accept('?');
  }

  #itemType(): ItemType {
    this.enter();
    const type = this.#bareItemType();
    this.leave();
    return type;
  }

  #bareItemType(): ItemType {
    if (this.atKindTest()) return this.kindTest();
    if (this.accept('(')) return this.#closed(this.#itemType());
    if (this.#acceptCall('item')) return this.#closed({ kind: 'item' });
    if (this.#acceptCall('function')) {
      if (this.accept('*')) return this.#closed({ kind: 'function' });
      const parameters = this.list(')', () => this.sequenceType());
      this.expect('as');
      return { kind: 'function', signature: { parameters, result: this.sequenceType() } };
    }
    if (this.#acceptCall('map')) {
      if (this.accept('*')) return this.#closed({ kind: 'map', key: xs.anyAtomicType, value: ANY_SEQUENCE });
      const key = this.#atomicType();
      this.expect(',');
      return this.#closed({ kind: 'map', key, value: this.sequenceType() });
    }
    if (this.#acceptCall('array')) {
      return this.#closed({ kind: 'array', member: this.accept('*') ? ANY_SEQUENCE : this.sequenceType() });
    }
    return { kind: 'atomic', type: this.#atomicType() };
  }

  #atomicType(): SchemaType {
    const token = this.takeName('a type');
    if (this.at('(')) throw syntaxError(`There is no item type ${token.text}()`, token);
    const type = this.#typeNamed(token, 'XPST0051');
    if (type.variety !== 'atomic' && type.variety !== 'union') {
      this.defer('XPST0051', `${token.text} is not an atomic type`, token);
    }
    return type;
  }

  #typeNamed(token: Token, code: string): SchemaType {
    const { namespaceURI, localName } = this.resolve(token, this.context.defaultElementNamespace);
    const type = namespaceURI === XSD_NAMESPACE ? schemaType(localName) : undefined;
    if (type) return type;
    const similar = schemaType(localName) ? localName : nearest(localName, schemaTypeNames());
    this.defer(code, `There is no type named ${token.text}`, token, similar && `Did you mean xs:${similar}?`);
    return xs.string;
  }

  #acceptCall(keyword: string): boolean {
    return this.at(keyword) && this.peek().text === '(' && this.accept(keyword) && this.accept('(');
  }

  #closed(type: ItemType): ItemType {
    this.expect(')');
    return type;
  }
}

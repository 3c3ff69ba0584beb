import type { Doctype, EventContext, EventSink, Name, StartTag, TextEvent } from '@xylem/base';

/** Writes the suite's own canonical form: James Clark's, with Sun's addition of notations. */
export class CanonicalSink implements EventSink {
  private declaration = '';
  private body = '';
  private xml11 = false;

  get output(): string {
    return this.declaration + this.body;
  }

  startDocument(context: EventContext): void {
    this.xml11 = context.declaration?.version === '1.1';
    if (this.xml11) this.declaration = '<?xml version="1.1"?>';
  }

  doctype({ name, dtd }: Doctype): void {
    for (const { target, data } of dtd.processingInstructions) this.processingInstruction(target, data);
    if (dtd.notations.size === 0) return;
    const lines = [...dtd.notations.values()].sort(byName).map(({ name, publicId, systemId }) => {
      const ids = [publicId, systemId].filter((id) => id !== undefined).map((id) => `'${id}'`);
      return `<!NOTATION ${name} ${publicId === undefined ? 'SYSTEM' : 'PUBLIC'} ${ids.join(' ')}>\n`;
    });
    this.body += `<!DOCTYPE ${name} [\n${lines.join('')}]>\n`;
  }

  startElement(tag: StartTag): void {
    const attributes = Array.from({ length: tag.attributeCount }, (_, i) => ({
      name: tag.attributeName(i).qualifiedName,
      value: this.escape(tag.attributeValue(i)),
    }));
    const written = attributes.sort(byName).map(({ name, value }) => ` ${name}="${value}"`);
    this.body += `<${tag.name.qualifiedName}${written.join('')}>`;
  }

  endElement(name: Name): void {
    this.body += `</${name.qualifiedName}>`;
  }

  text(text: TextEvent): void {
    this.body += this.escape(text.value);
  }

  processingInstruction(target: string, data: string): void {
    this.body += `<?${target} ${data}?>`;
  }

  private escape(text: string): string {
    const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
    return text.replace(this.xml11 ? /[&<>"\p{Cc}]/gu : /[&<>"\t\n\r]/g, (c) => named[c] ?? `&#${c.charCodeAt(0)};`);
  }
}

function byName(a: { name: string }, b: { name: string }): number {
  return Buffer.compare(Buffer.from(a.name), Buffer.from(b.name));
}

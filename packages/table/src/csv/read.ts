import { type Source, XmlError } from '@xylem/base';
import { parse } from '#csv-parse';
import type { SheetOptions } from '../rebuild/options.js';
import type { Sheet, SheetRow } from '../rebuild/sheet.js';
import { decodeLines } from './decode.js';
import { unguard } from './guard.js';
import { type CsvOptions, checkCsvOptions } from './write.js';

export interface CsvReadOptions extends SheetOptions, CsvOptions {
  /** For a file that is not UTF-8 and has no byte order mark. */
  encoding?: string;
}

/** The delimiter that splits most of the first lines into the same number of fields. */
function sniffDelimiter(text: string): string {
  const unquoted = text.slice(0, 65_536).replace(/(?<=^|[,;\t|\r\n] ?)"(?:[^"]|"")*(?:"|$)/g, 'x');
  const lines = unquoted.split(/[\r\n]+/, 30).filter((line) => line.trim());
  let best = { delimiter: ',', agreeing: 0, fields: 0 };
  for (const delimiter of ['\t', ';', ',', '|']) {
    const counts = lines.map((line) => line.split(delimiter).length).filter((fields) => fields > 1);
    for (const fields of counts) {
      const agreeing = counts.filter((other) => other === fields).length;
      // A rare delimiter is part of the values.
      if (agreeing * 2 < lines.length && delimiter !== ',' && counts.length * 2 < lines.length) continue;
      if (agreeing > best.agreeing || (agreeing === best.agreeing && fields > best.fields))
        best = { delimiter, agreeing, fields };
    }
  }
  return best.delimiter;
}

export function readCsv(source: Source, options: CsvReadOptions, file: string | undefined): Sheet {
  checkCsvOptions(options);
  const sheet: Sheet = { file, batches: batches(), hasLines: true };
  async function* batches(): AsyncGenerator<SheetRow[]> {
    let parser: CsvParser | undefined;
    for await (let text of decodeLines(source, options, file)) {
      if (!parser) {
        // Excel's own way to name the delimiter.
        const [hint = '', named] = /^"?sep=(.)"?[,;]*(?:\r\n?|\n)/i.exec(text) ?? [];
        text = text.slice(hint.length);
        sheet.delimiter = options.delimiter ?? named ?? sniffDelimiter(text);
        const isSpaced = /^[^\r\n,;]+(?:[,;] +[^\r\n,; ][^\r\n,;]*)+[\r\n]/.test(text);
        const [first, second = ''] = text.split(/[\r\n]+/, 2).map((line) => line.split(`${sheet.delimiter} `).length);
        parser = new CsvParser(sheet, hint ? 2 : 1, isSpaced && first === second, options.guardFormulas !== false);
      }
      yield await parser.read(text);
    }
    if (parser) yield await parser.read();
  }
  return sheet;
}

class CsvParser {
  readonly #parser: ReturnType<typeof parse>;
  #rows: SheetRow[] = [];
  /** Some programs quote every field, and then `""` says nothing about the empty string. */
  #quotesAll: boolean | undefined;

  constructor(
    private readonly sheet: Sheet,
    private line: number,
    isSpaced: boolean,
    private readonly isGuarded: boolean,
  ) {
    this.#parser = parse({
      delimiter: sheet.delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: isSpaced,
      // The option `cast` could tell quoted fields apart too, but makes parsing several times slower.
      raw: true,
      on_record: (parsed: unknown) => {
        this.#add(parsed as { record: string[]; raw: string });
        return null;
      },
    });
    this.#parser.resume();
  }

  #add({ record, raw }: { record: string[]; raw: string }): void {
    const line = this.line++;
    const hasQuotes = raw.includes('"');
    let at = 0;
    const cells = record.map((value) => {
      const isQuoted = hasQuotes && raw[at] === '"';
      if (hasQuotes) {
        at += value.length + (isQuoted ? value.split('"').length + 2 : 1);
        this.line += value.match(/\r\n?|\n/g)?.length ?? 0;
      }
      if (value === '') return isQuoted && this.#quotesAll === false ? '' : null;
      this.#quotesAll ??= isQuoted && !/[,;\t"\r\n]/.test(value);
      return this.isGuarded ? unguard(value) : value;
    });
    this.#rows.push({ line, cells });
  }

  /** The rows that this text completes; without text, the last. */
  async read(text?: string): Promise<SheetRow[]> {
    const parser = this.#parser;
    const error = await new Promise<(Error & { code?: string }) | null | undefined>((resolve) => {
      parser.removeAllListeners('error').on('error', resolve);
      if (text === undefined) parser.on('end', resolve).end();
      else parser.write(text, resolve);
    });
    if (error) {
      const message =
        error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'A quote opened in this row is never closed' : error.message;
      const hint = 'Inside a quoted field, a quote is written twice. The file may also be cut short.';
      throw new XmlError('malformed', { code: 'bad-csv', message, hint, file: this.sheet.file, line: this.line });
    }
    return this.#rows.splice(0);
  }
}

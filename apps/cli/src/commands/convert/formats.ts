import type { XsdSchema } from '@xylem/xsd';
import type { Input, OutputData } from '../../shell/index.js';
import type { ConvertFlags } from './command.js';

/** One side is always `xml`. */
export interface Conversion {
  input: Input;
  /** All the inputs, for a format that `joins` them. */
  inputs: Input[];
  from: string;
  to: string;
  schema: XsdSchema | undefined;
  flags: ConvertFlags;
}

/** Converts between XML and the formats of one family, in a file that is loaded only when needed. */
export interface Family {
  convert(conversion: Conversion): OutputData | Promise<OutputData>;
}

interface Format {
  extensions: string[];
  /** Those that mean nothing to the other formats. */
  flags: (keyof ConvertFlags)[];
  load(): Promise<Family>;
  isOutputOnly?: boolean;
  /** Several XML documents can be written as one file. */
  joins?: boolean;
}

const JSON_FAMILY: Pick<Format, 'flags' | 'load'> = {
  flags: ['preset', 'array', 'option'],
  load: () => import('./json.js'),
};
const TABLE_FAMILY: Omit<Format, 'extensions'> = {
  flags: ['column', 'mapping', 'saveMapping', 'delimiter', 'decimal', 'dateOrder', 'headerRow', 'sheet', 'bom'],
  load: () => import('./table.js'),
  joins: true,
};

/** Every format but XML. */
export const FORMATS: Record<string, Format> = {
  json: { extensions: ['.json'], ...JSON_FAMILY },
  jsonl: { extensions: ['.jsonl', '.ndjson'], ...JSON_FAMILY },
  module: { extensions: ['.mjs', '.js'], ...JSON_FAMILY, isOutputOnly: true },
  csv: { extensions: ['.csv', '.tsv'], ...TABLE_FAMILY },
  xlsx: { extensions: ['.xlsx', '.xlsm'], ...TABLE_FAMILY },
};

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
  load(): Promise<Family>;
  isOutputOnly?: boolean;
  /** Several XML documents can be written as one file. */
  joins?: boolean;
}

/** Every format but XML. */
export const FORMATS: Record<string, Format> = {
  json: { extensions: ['.json'], load: () => import('./json.js') },
  jsonl: { extensions: ['.jsonl', '.ndjson'], load: () => import('./json.js') },
  module: { extensions: ['.mjs', '.js'], load: () => import('./json.js'), isOutputOnly: true },
  csv: { extensions: ['.csv', '.tsv'], load: () => import('./table.js'), joins: true },
  xlsx: { extensions: ['.xlsx', '.xlsm'], load: () => import('./table.js'), joins: true },
};

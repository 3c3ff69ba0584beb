export { type EmbedOptions, embedPayloads, type PayloadInput, writePayload } from './payloads/embed.js';
export { type ExtractOptions, extractPayloads, type Payload } from './payloads/extract.js';
export type { Codec } from './payloads/format.js';

// For serialisers that build their own markup, such as the DOM's. Each function throws for what XML cannot hold.
export {
  cdataMarkup,
  commentMarkup,
  escapeAttribute,
  escapeText,
  processingInstructionMarkup,
  type Repertoire,
} from './writer/escape.js';
export { doctypeMarkup } from './writer/prolog.js';

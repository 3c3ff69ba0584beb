// The subpath @xylem/xsd/content-model: what XSD and DTD validation share. It loads nothing else of this package.
export { type Competition, findAmbiguity } from './automaton/ambiguity.js';
export { ContentModel, type ContentState, type Matching } from './automaton/model.js';
export { Recovery } from './automaton/recovery.js';
export type { ContentGroup, ContentParticle } from './automaton/tree.js';

// For packages that stream records by the paths of `elements`. It loads nothing of the tree.
export { ElementPath, MATCHED, type PathState } from './stream/element-path.js';

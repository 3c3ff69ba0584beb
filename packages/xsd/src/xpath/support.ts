import { XmlError } from '@xylem/base';
import type { XPathSupport } from '../model/conditions.js';

function unsupported(): never {
  throw new XmlError('failure', { code: 'unsupported', message: 'Assertions and type alternatives are not supported' });
}

export const xpathSupport: XPathSupport = { compile: unsupported, createSubtree: unsupported };

import type { Target } from './target.js';
import { dtd } from './targets/dtd.js';
import { regex } from './targets/regex.js';
import { xml } from './targets/xml.js';
import { xpath, xpath1 } from './targets/xpath.js';
import { xsd, xsd11 } from './targets/xsd.js';

export const TARGETS: Record<string, Target> = { xml, dtd, xsd, xsd11, regex, xpath1, xpath };

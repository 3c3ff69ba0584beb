import type { FunctionTable } from './definition.js';
import { arrayFunctions } from './extended/arrays.js';
import { dateFunctions } from './extended/dates.js';
import { formatFunctions } from './extended/format/index.js';
import { jsonFunctions } from './extended/json/index.js';
import { mapFunctions } from './extended/maps.js';
import { mathFunctions } from './extended/math.js';
import { parseXmlFunctions } from './extended/parse-xml.js';
import { randomFunctions } from './extended/random.js';
import { regexFunctions } from './extended/regex.js';
import { serializeFunctions } from './extended/serialize/index.js';
import { unparsedTextFunctions } from './extended/unparsed-text.js';
import { uriFunctions } from './extended/uris.js';

/** The tables of the functions beyond the core: regular expressions, formatting, JSON, maps, arrays and so on. */
export function extendedFunctions(): FunctionTable[] {
  return [
    arrayFunctions,
    dateFunctions,
    formatFunctions,
    jsonFunctions,
    mapFunctions,
    mathFunctions,
    parseXmlFunctions,
    randomFunctions,
    regexFunctions,
    serializeFunctions,
    unparsedTextFunctions,
    uriFunctions,
  ];
}

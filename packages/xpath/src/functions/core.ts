import { aggregateFunctions } from './aggregates.js';
import { contextFunctions } from './context.js';
import type { FunctionTable } from './definition.js';
import { documentFunctions } from './documents.js';
import { higherOrderFunctions } from './higher-order.js';
import { identifierFunctions } from './identifiers.js';
import { nodeFunctions } from './nodes.js';
import { numericFunctions } from './numeric.js';
import { qnameFunctions } from './qnames.js';
import { sequenceFunctions } from './sequences.js';
import { stringFunctions } from './strings.js';

export function coreFunctions(): FunctionTable[] {
  return [
    aggregateFunctions,
    contextFunctions,
    documentFunctions,
    higherOrderFunctions,
    identifierFunctions,
    nodeFunctions,
    numericFunctions,
    qnameFunctions,
    sequenceFunctions,
    stringFunctions,
  ];
}

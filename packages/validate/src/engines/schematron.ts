import { badOption, type Checker, type EngineOptions, type SchemaDocument } from '../checker.js';

export async function compile(_: SchemaDocument | SchemaDocument[], __: EngineOptions): Promise<Checker> {
  throw badOption('The schematron engine is not available yet');
}

export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export type { XsdVersion } from '@xylem/datatypes';
export { type CompileOptions, compileXsd } from './compile.js';
export type { SchemaInput, SchemaReference } from './load/reader.js';
export type {
  Assertion,
  AttributeDeclaration,
  AttributeUse,
  ComplexType,
  Component,
  ConstraintExpression,
  ConstraintPath,
  Derivation,
  ElementDeclaration,
  IdentityConstraint,
  ModelGroup,
  NameTest,
  OpenContent,
  Particle,
  Type,
  TypeAlternative,
  TypedValue,
  ValueConstraint,
  Wildcard,
} from './model/components.js';
export type { Bound, EnumerationValue, Facets, SimpleType } from './model/simple-type.js';
export type { ValidationOptions, ValidationResult, XsdSchema } from './schema.js';
export type { ElementInfo, TypedSink, ValidatorOptions, XsdValidator } from './validate/types.js';

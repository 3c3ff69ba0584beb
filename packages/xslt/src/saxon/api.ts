// The documented API of saxon-js, which ships no types, as far as it is used here.
import { createRequire } from 'node:module';

export interface SaxonNode {
  nodeType: number;
  childNodes: ArrayLike<SaxonNode>;
  attributes: ArrayLike<{ name: string; value: string }>;
  textContent: string;
  removeChild(child: SaxonNode): void;
}

export interface TransformOptions {
  stylesheetInternal: unknown;
  destination: 'serialized';
  baseOutputURI: string;
  sourceNode?: unknown;
  sourceText?: string;
  sourceType?: 'json';
  initialTemplate?: string;
  initialMode?: string;
  stylesheetParams: Record<string, unknown>;
  outputProperties: Record<string, unknown>;
  deliverMessage(content: SaxonNode, code: string): void;
  deliverResultDocument(url: string | URL): { destination: 'serialized'; save(url: URL, text: string): void };
}

interface SaxonJS {
  transform(options: TransformOptions): { principalResult: string | null };
  serialize(value: unknown, options: Record<string, unknown>): string;
  atom(text: string, type: string): unknown;
  XPath: { evaluate(expression: string, context: unknown, options: Record<string, unknown>): unknown };
  XError: new (message: string, code: string) => Error;
}

export const saxon: SaxonJS = createRequire(import.meta.url)('saxon-js');

// Every use of saxon-js that its documentation does not promise, found by watching version 2.7.0 from outside.
// test/hooks.test.ts has a test for each. All of it changes only this worker thread.
import { createRequire } from 'node:module';
import { format } from 'node:util';
import { moduleUrl, type OutputProperties } from '../engine.js';
import { saxon } from './api.js';

interface Platform {
  readFile(url: string | URL): string;
  parseXmlFromString(text: string, ...rest: unknown[]): object;
  resourcePromise(options: unknown): Promise<unknown>;
  makeHttpRequest(): unknown;
  writeFileSync(): void;
  writeFileAsync(url: unknown, text: string): Promise<void>;
  saxonPrint(text: string): void;
}

interface Double {
  value: number;
  code: string;
  toString(): string;
}

const { getPlatform, XS } = saxon as unknown as {
  getPlatform(): Platform;
  XS: { double: { fromNumber(value: number): Double } };
};
const platform = getPlatform();
const { parseXmlFromString } = platform;

/** saxon-js takes an object for a node only if it inherits from this global. */
export const AbstractNode = Reflect.get(globalThis, 'abstractNode') as new () => object;

export function setDocumentUrl(document: object, url: string | undefined): void {
  Object.assign(document, { _saxonBaseUri: url, _saxonDocUri: url });
}

/** A copy in saxon-js's own tree. */
export function copyToSaxonTree(node: object): object {
  const copy = parseXmlFromString.call(platform, saxon.serialize(node, { method: 'xml' }));
  setDocumentUrl(copy, Reflect.get(node, '_saxonBaseUri'));
  return copy;
}

export interface Files {
  text(url: string): string | undefined;
  /** The tree of the resource that `text` has just given. */
  tree?(url: string, text: string): object | undefined;
}

/**
 * Sends all reading to `files`, and closes the platform's other ways to files and the network. saxon-js reads a
 * document as text too, so we learn that it wants a tree only when it goes on to parse that text.
 */
export function redirectFiles(files: Files): void {
  const refuse = (): never => {
    throw new saxon.XError('This extension may not use files or the network', 'SXJS0006');
  };
  const unreadable = (url: string | URL): never => {
    throw new saxon.XError(`Cannot read ${url}`, 'FODC0002');
  };
  let last: { url: string; text: string } | undefined;
  platform.readFile = (url) => {
    last = { url: String(url), text: files.text(String(url)) ?? unreadable(url) };
    return last.text;
  };
  platform.parseXmlFromString = (text, ...rest) => {
    const url = last?.text === text ? last.url : undefined;
    last = undefined;
    if (url === undefined || !files.tree) return parseXmlFromString.call(platform, text, ...rest);
    return files.tree(url, text) ?? unreadable(url);
  };
  platform.resourcePromise = refuse;
  platform.makeHttpRequest = refuse;
  platform.writeFileSync = refuse;
  platform.writeFileAsync = refuse;
}

/** Takes what `fn:trace` prints, and drops the stack that saxon-js prints for each dynamic error. */
export function redirectConsole(print: (text: string) => void): void {
  platform.saxonPrint = (text) => {
    if (!/^\s+(Processing|at|In|Called|invoked) /.test(text)) print(text);
  };
  captureConsole(print);
}

function captureConsole(print: (text: string) => void): void {
  for (const level of ['log', 'info', 'warn', 'error'] as const) console[level] = (...parts) => print(format(...parts));
}

/** Replaces the conversion of `xs:double` to a string. */
export function formatDoublesWith(toText: (value: number) => string): void {
  const prototype: Double = Object.getPrototypeOf(XS.double.fromNumber(0));
  prototype.toString = function (this: Double): string {
    return toText(this.value);
  };
}

interface SefNode {
  N: string;
  C?: SefNode[];
  name?: string;
  value?: string;
}

/** The merged `xsl:output` declarations of a compiled stylesheet, by expanded name; the unnamed one is ''. */
export function outputDeclarations(sef: unknown): Map<string, OutputProperties> {
  const outputs = (sef as SefNode).C?.filter((node) => node.N === 'output') ?? [];
  return new Map(
    outputs.map(({ name = '', C = [] }) => [name, Object.fromEntries(C.map(({ name, value }) => [name, value]))]),
  );
}

/**
 * Compiles to a SEF by running the `xslt3` command in this thread, with its files in memory. It reports only by
 * printing, so this rejects with the printed text.
 */
export function compileWithXslt3(modules: readonly string[], warn: (text: string) => void): Promise<string> {
  const texts = new Map(modules.map((text, index) => [moduleUrl(index), text]));
  const { readFile, resourcePromise, writeFileAsync } = platform;
  return new Promise<string>((resolve, reject) => {
    const printed: string[] = [];
    captureConsole((text) => {
      if (/^\s*Warning/i.test(text)) return warn(text);
      if (printed.push(text) === 1) setImmediate(() => reject(printed.join('\n')));
    });
    platform.readFile = (url) => texts.get(String(url)) ?? readFile(url);
    platform.resourcePromise = async () => modules[0];
    platform.writeFileAsync = (_url, text) => {
      resolve(text);
      // The command would go on to look for the file.
      return new Promise(() => {});
    };
    const require = createRequire(import.meta.url);
    const command = require.resolve('xslt3');
    // xslt3 accepts any saxon-js 2.x, and must get the copy that is hooked here.
    require.cache[createRequire(command).resolve('saxon-js')] = require.cache[require.resolve('saxon-js')];
    process.argv = [process.execPath, command, `-xsl:${command}`, '-export:compiled.sef.json', '-nogo'];
    require(command);
  }).finally(() => Object.assign(platform, { readFile, resourcePromise, writeFileAsync }));
}

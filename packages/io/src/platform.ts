/** What differs between Node and a browser. `#platform` resolves to one of the two implementations. */
export interface Platform {
  /** A buffer whose content is undefined. The two string functions take only these. */
  allocate(size: number): Uint8Array;
  /** One character a byte; only the ASCII ones are meaningful. */
  byteString(bytes: Uint8Array, end: number): string;
  utf8String(bytes: Uint8Array, start: number, end: number): string;
  indexOf(bytes: Uint8Array, byte: number, from: number): number;
  /** A decoder from iconv-lite, which writes U+FFFD for bytes that don't fit. */
  extraDecoder(encoding: string): ((bytes: Uint8Array, final: boolean) => string) | undefined;
  gunzip(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
  /** Throws a RangeError beyond `maxSize`. */
  gunzipSync?(bytes: Uint8Array, maxSize: number): Uint8Array;
  /** Lets timers, signals and I/O run. */
  nextTurn(): Promise<void>;
  files?: FileSystem;
}

export interface FileSystem {
  workingFolder(): string;
  catalogFiles(): string[];
  path(url: string | URL): string;
  realPath(path: string): string;
  contains(folder: string, path: string): boolean;
  /** Nothing for a device, a pipe or a folder. */
  readRegular(path: string): Uint8Array | undefined;
  open(path: string): OpenFile;
}

export interface OpenFile {
  /** The next chunk, valid until the next call; nothing at the end. */
  read(): Uint8Array | undefined;
  close(): void;
}

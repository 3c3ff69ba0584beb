// The process in which libxml2 runs. Its arguments are a folder of its own and its parent's process id.
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { isMainThread, Worker } from 'node:worker_threads';
import { elementOnLine, type LineFinding, locateFindings } from './libxml2/lines.js';
import { Libxml2Domain, type Reply, type Request, type SchemaFiles, schemaFileName } from './libxml2/protocol.js';

interface Document {
  validate(schema: Document): boolean;
  rngValidate(schema: Document): boolean;
}

interface Libxmljs {
  parseXml(bytes: Buffer, options: object): Document;
}

const [folder, parent] = process.argv.slice(2);

function end(): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

function serve(): void {
  let check: ((document: Uint8Array | undefined) => Reply) | undefined;
  process.on('message', ({ schema, document }: Request) => {
    check ??= load(schema as SchemaFiles);
    const reply = check(document);
    process.send?.(reply, () => {});
  });
  // Ctrl-C reaches the parent too; its end is the cue to clean up.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', () => {
    process.chdir(dirname(folder));
    end();
  });
  if (!process.connected) end();
  new Worker(new URL(import.meta.url), { argv: [folder, parent] }).unref();
}

/** On a thread of its own, since libxml2 may never return to the main one. */
function watchParent(): void {
  setInterval(() => process.ppid !== Number(parent) && end(), 250);
}

function load({ language, files }: SchemaFiles): (document: Uint8Array | undefined) => Reply {
  let libxmljs: Libxmljs;
  try {
    libxmljs = createRequire(import.meta.url)('libxmljs2');
  } catch (error) {
    const isAbsent = (error as Error).message.startsWith("Cannot find module 'libxmljs2'");
    const failure = isAbsent ? 'is not installed' : 'is not built for this version of Node.js';
    return () => ({ valid: false, findings: [], failure, isMissing: true });
  }
  process.chdir(folder);
  for (const [index, bytes] of files.entries()) writeFileSync(schemaFileName(index), bytes);
  const parse = (bytes: Uint8Array, baseUrl?: string): Document =>
    libxmljs.parseXml(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { baseUrl, nonet: true, huge: true });
  let schema: Document | undefined;

  return (transcript) => {
    let valid = false;
    let errors: LineFinding[] = [];
    const validate = (bytes: Uint8Array): LineFinding[] => {
      schema ??= parse(files[0], schemaFileName(0));
      const [document, against] = [parse(bytes), schema];
      errors = [];
      valid = collecting(errors, () =>
        language === 'xsd' ? document.validate(against) : document.rngValidate(against),
      );
      return errors;
    };
    const isAboutSchema = ({ domain }: LineFinding): boolean => Object.values<number>(Libxml2Domain).includes(domain);
    let failure: string | undefined;
    try {
      if (transcript) {
        const findings = locateFindings(transcript, () =>
          validate(transcript).filter((error) => !isAboutSchema(error)),
        );
        return { valid, findings };
      }
      // libxmljs2 compiles a schema only on the way to validating something.
      validate(Buffer.from('<probe/>'));
    } catch (error) {
      failure = (error as Error).message.trim();
    }
    const findings = errors.filter(isAboutSchema).map((error) => ({ ...error, element: elementOnLine(error.line) }));
    return { valid, findings, failure };
  };
}

/**
 * libxmljs2 pushes libxml2's errors onto an array, which it drops when the schema is at fault. Standing in for `push`
 * during the call is the only way to see them; nothing else runs on this thread meanwhile.
 */
function collecting<T>(errors: LineFinding[], call: () => T): T {
  const { push } = Array.prototype;
  Array.prototype.push = ({ message, code, domain, level, file, line }: LineFinding): number => {
    errors[errors.length] = { message, code, domain, level, file, line };
    return 0;
  };
  try {
    return call();
  } finally {
    Array.prototype.push = push;
  }
}

if (isMainThread) serve();
else watchParent();

import type { Diagnostic } from '@xylem/base';
import { compileStylesheet, type Output, type Stylesheet } from '@xylem/xslt';
import {
  MAX_BODY_SIZE,
  PREVIEW_LENGTH,
  type TransformOutput,
  type TransformReply,
  type TransformRequest,
} from '../shared/api.js';
import { resolverOf, urlOf } from '../shared/files.js';
import { failure, named } from '../shared/problems.js';

function outputOf({ output, bytes, method }: Output, href: string): TransformOutput {
  const [preview, isCut] = [output.slice(0, PREVIEW_LENGTH), output.length > PREVIEW_LENGTH];
  return { href, method, preview, isCut, base64: Buffer.from(bytes).toString('base64') };
}

/** Keeps the last stylesheet, since documents and parameters change more often than it does. */
export function createTransformer(): (request: TransformRequest) => Promise<TransformReply> {
  let last: { key: string; compiled: Stylesheet; warnings: Diagnostic[] } | undefined;
  return async ({ document, stylesheet, files, params }) => {
    const resolver = resolverOf(files);
    const key = JSON.stringify([stylesheet, files]);
    if (last?.key !== key) {
      await last?.compiled.close();
      last = undefined;
      const warnings: Diagnostic[] = [];
      const compiled = await compileStylesheet(files.find((file) => file.name === stylesheet)?.text ?? '', {
        baseUrl: urlOf(stylesheet),
        resolver,
        isolated: true,
        onDiagnostic: (warning) => warnings.push(warning),
      });
      last = { key, compiled, warnings };
    }
    const notes = [...last.warnings];
    const result = await last.compiled.transform(document.text, {
      baseUrl: urlOf(document.name),
      params: Object.fromEntries(params),
      onDiagnostic: (warning) => notes.push(warning),
    });
    if ([result, ...result.documents].reduce((size, { bytes }) => size + bytes.length, 0) > MAX_BODY_SIZE) {
      throw failure('result-too-large', 'The result is too large for the workbench', 'Use the command line.');
    }
    for (const message of result.messages.slice(0, 1000))
      notes.push({ severity: 'info', code: 'xsl:message', message });
    return {
      outputs: [outputOf(result, ''), ...result.documents.map((other) => outputOf(other, other.href))],
      problems: notes.map(named),
    };
  };
}

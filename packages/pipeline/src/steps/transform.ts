import { posix } from 'node:path';
import { displayName } from '@xylem/base';
import type { ParamValue, ResultDocument, Stylesheet } from '@xylem/xslt';
import type { StepOptions } from '../definition.js';
import type { PipelineItem } from '../engine/item.js';
import { outsideFolder } from '../engine/output-path.js';
import { type Attachment, defineStep } from '../step.js';
import { compileTemplate, type Template } from './template.js';

type Options = Exclude<StepOptions['transform'], string>;

interface State extends Omit<Options, 'stylesheet' | 'params'> {
  stylesheet: Stylesheet;
  params: [name: string, value: Template | number | boolean][];
}

const LONG_COMPILE = 5000;
const EXTENSIONS: Record<string, string> = { html: 'html', xhtml: 'xhtml', text: 'txt', json: 'json', adaptive: 'txt' };
/** Where the result will go is not known yet. The depth leaves room for a result document that starts with `../`. */
const OUTPUT_FOLDER = '/xylem/output/1/2/3/4/5/6/7/8/';

export const transform = defineStep<StepOptions['transform'], State>({
  async setup(given, context) {
    const options: Options = typeof given === 'string' ? { stylesheet: given } : given;
    const { resolver, limits, signal, report, dependsOn } = context;
    const params: State['params'] = [];
    for (const [name, value] of Object.entries(options.params ?? {})) {
      params.push([name, typeof value === 'string' ? await compileTemplate(value, context) : value]);
    }
    const url = context.locate(options.stylesheet);
    dependsOn(url);
    const { compileStylesheet } = await import('@xylem/xslt');
    let isAnnounced = false;
    const onProgress = ({ milliseconds }: { milliseconds: number }): void => {
      if (isAnnounced || milliseconds < LONG_COMPILE) return;
      isAnnounced = true;
      report({
        severity: 'info',
        code: 'compiling',
        message: 'Compiling the stylesheet; later runs take it from the cache',
        file: displayName(url),
      });
    };
    const compiling = { onProgress, resolver, limits, signal, staticParams: options.params, onDiagnostic: report };
    const stylesheet = await compileStylesheet(url, compiling);
    for (const dependency of stylesheet.dependencies) dependsOn(dependency);
    return { ...options, stylesheet, params };
  },

  async process(item, { stylesheet, initialMode, initialTemplate, extension, timeout, ...state }, context) {
    const params: [string, ParamValue][] = [];
    for (const [name, value] of state.params)
      params.push([name, typeof value === 'function' ? await value(item) : value]);
    const result = await stylesheet.transform((item as PipelineItem).treeOrSource, {
      ...item.options,
      params: Object.fromEntries(params),
      initialMode,
      initialTemplate,
      inputFormat: item.extension === 'json' ? 'json' : 'xml',
      outputUrl: `file://${OUTPUT_FOLDER}`,
      timeout: timeout && timeout * 1000,
      signal: context.signal,
      onDiagnostic: context.report,
      onMessage: (message) => context.report({ severity: 'info', code: 'xsl-message', message }),
    });
    for (const dependency of result.dependencies) context.dependsOn(dependency);
    const isEmpty = result.documents.length > 0 && /^(<\?xml\s[^>]*>)?\s*$/.test(result.output);
    return item.with(isEmpty ? new Uint8Array() : result.bytes, {
      extension: extension?.replace(/^\./, '') ?? EXTENSIONS[result.method] ?? 'xml',
      attachments: [...item.attachments, ...result.documents.map(toAttachment)],
    });
  },

  close: ({ stylesheet }) => stylesheet.close(),
});

function toAttachment({ url, bytes }: ResultDocument): Attachment {
  if (!url.startsWith('file:///xylem/output/')) throw outsideFolder(displayName(url));
  return { path: posix.relative(OUTPUT_FOLDER, decodeURIComponent(new URL(url).pathname)), bytes };
}

// The files that the options of several steps name.
import { displayName, requireResource } from '@xylem/base';
import type { TableMapping } from '@xylem/table';
import type { XsdSchema } from '@xylem/xsd';
import { failure, messageOf } from '../errors.js';
import type { SetupContext } from '../step.js';

export async function loadXsd(path: string | undefined, context: SetupContext): Promise<XsdSchema | undefined> {
  if (path === undefined) return undefined;
  const { locate, resolver, signal, report } = context;
  const resource = await requireResource(resolver, { kind: 'schema', href: locate(path).href }, {});
  return (await import('@xylem/xsd')).compileXsd(resource, { resolver, signal, onDiagnostic: report });
}

export async function loadMapping(path: string | undefined, context: SetupContext): Promise<TableMapping | undefined> {
  if (path === undefined) return undefined;
  const { url, content } = await requireResource(
    context.resolver,
    { kind: 'document', href: context.locate(path).href },
    {},
  );
  try {
    return JSON.parse(typeof content === 'string' ? content : new TextDecoder().decode(content));
  } catch (error) {
    throw failure('bad-option', `The mapping is not JSON: ${messageOf(error)}`, { file: displayName(url) });
  }
}

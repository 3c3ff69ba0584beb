import { type Diagnostic, nearest } from '@xylem/base';
import { type ConventionOptions, jsonToXml, type Preset, presets, xmlToJson } from '@xylem/serialize';
import { printDiagnostics, usageError } from '../../shell/index.js';
import type { ConvertFlags } from './command.js';
import type { Conversion } from './formats.js';

export async function* convert({ input, from, to, schema, flags }: Conversion): AsyncGenerator<string> {
  const { records, root, ns: namespaces, indent = 2 } = flags;
  const options = {
    ...input.options,
    ...conventionOf(flags),
    schema,
    records,
    namespaces,
    indent: indent || undefined,
  };
  if (to === 'xml') {
    yield* jsonToXml(input.source, { ...options, format: from as 'json' | 'jsonl', root, declaration: true });
    if (indent === 0) yield '\n';
    return;
  }
  if (root !== undefined) throw usageError('--root applies only when writing XML', 'To convert a part, use --records.');
  const warnings: Diagnostic[] = [];
  const onDiagnostic = (warning: Diagnostic): unknown => warnings.push(warning);
  yield* xmlToJson(input.source, { ...options, format: to as 'json' | 'jsonl' | 'module', onDiagnostic });
  if (warnings.length > 0) await printDiagnostics(warnings);
}

function conventionOf({ preset, array, option = {} }: ConvertFlags): ConventionOptions {
  const defaults: Record<string, unknown> = presets.default;
  const changes = Object.entries(option).map(([name, text]) => {
    if (!Object.hasOwn(defaults, name)) {
      const names = Object.keys(defaults);
      const match = nearest(name, names);
      throw usageError(
        `There is no option "${name}"`,
        match ? `Did you mean ${match}?` : `The options are ${names.join(', ')}.`,
      );
    }
    const isBoolean = typeof defaults[name] === 'boolean' && /^(?:true|false)$/.test(text);
    return [name, isBoolean ? text === 'true' : text];
  });
  return { preset: preset as Preset | undefined, arrayPaths: array, ...Object.fromEntries(changes) };
}

import type { Diagnostic } from '@xylem/base';
import { compileSchema, validate } from '@xylem/validate';
import { inferSchema } from '@xylem/xsd/infer';
import { type NamedText, urlOf } from '../shared/files.js';
import { named, type Problem, problemsOf } from '../shared/problems.js';
import type { Workspace } from './workspace.js';

export interface Verdict {
  /** `unchecked` if a schema is broken or missing. */
  status: 'valid' | 'well-formed' | 'invalid' | 'unchecked';
  languages: readonly string[];
  problems: Problem[];
}

async function verdictOf({ text, options, files, compiled }: Workspace): Promise<Verdict> {
  if (files.schemas.length === 0) {
    const { valid, diagnostics, checked } = await validate(text, options);
    const languages = checked.filter((language) => language !== 'well-formedness');
    const status = !valid ? 'invalid' : languages.length > 0 ? 'valid' : 'well-formed';
    return { status, languages, problems: [...diagnostics] };
  }
  const { schema, warnings } = await compiled.schema.get([files.schemas, files.others], async () => {
    const warnings: Diagnostic[] = [];
    const onDiagnostic = (warning: Diagnostic): void => void warnings.push(named(warning));
    const schema = await compileSchema(files.schemas.map(urlOf), { resolver: options.resolver, onDiagnostic });
    return { schema, warnings };
  });
  const { valid, diagnostics } = await schema.validate(text, options);
  return { status: valid ? 'valid' : 'invalid', languages: schema.languages, problems: [...diagnostics, ...warnings] };
}

export async function check(workspace: Workspace): Promise<Verdict> {
  const verdict = await verdictOf(workspace).catch(
    (error): Verdict => ({ status: 'unchecked', languages: [], problems: problemsOf(error) }),
  );
  return { ...verdict, problems: workspace.locate(verdict.problems) };
}

export async function infer({ text, options }: Workspace, fileName: string): Promise<NamedText[]> {
  const schemas = await inferSchema(text, { ...options, fileName });
  return schemas.map((schema) => ({ name: schema.fileName, text: schema.text }));
}

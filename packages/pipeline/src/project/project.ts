import { dirname, resolve } from 'node:path';
import { type Diagnostic, displayName, type Limits, type Position, XmlError } from '@xylem/base';
import type { Checks, ProjectDefinition, StepDefinition } from '../definition.js';
import { toXmlError } from '../errors.js';
import { portable } from '../paths.js';
import { checkDefinition, type Locator, type Path } from './check.js';

/** A checked definition and where it lives. Plain data, unless it has steps that were given as objects. */
export interface Project {
  /** What the definition's paths are relative to. */
  readonly folder: string;
  /** The project file, if there is one. */
  readonly file: string | undefined;
  readonly definition: ProjectDefinition;
  /** @internal Where the steps, inputs and rules are written, by their path in the definition. */
  readonly places: Readonly<Record<string, Position>>;
}

/** Added to what the project file says. Paths are relative to the working folder. */
export interface ProjectOverrides {
  catalogs?: readonly string[];
  allowRead?: readonly string[];
  allowNet?: boolean;
  limits?: Partial<Limits>;
  /** For the inputs of every pipeline. */
  encoding?: string;
}

export const listOf = (value: string | readonly string[] | undefined): string[] => [value ?? []].flat();

export { findProject } from '@xylem/validate/inputs';

/** A project from code. Its paths are relative to `folder`. */
export function createProject(definition: ProjectDefinition, folder: string = process.cwd()): Project {
  return { folder: resolve(folder), file: undefined, definition: checkDefinition(definition, () => ({})), places: {} };
}

/** Reads and checks a project file. A string is a path. */
export async function loadProject(path: string | URL, overrides: ProjectOverrides = {}): Promise<Project> {
  const file = resolve(displayName(path));
  const folder = dirname(file);
  const { value, locate } = (await import('./yaml.js')).readYaml(file);
  const definition = checkDefinition(value, locate);
  for (const key of ['catalogs', 'allowRead'] as const) {
    const added = overrides[key]?.map((name) => portable(resolve(displayName(name)), folder) || '.');
    if (added?.length) definition[key] = [...added, ...listOf(definition[key])];
  }
  if (overrides.allowNet) definition.allowNet = true;
  if (overrides.limits) definition.limits = { ...definition.limits, ...overrides.limits };
  for (const pipeline of Object.values(definition.pipelines ?? {})) {
    if (overrides.encoding) pipeline.encoding = overrides.encoding;
  }
  return { folder, file, definition, places: placesOf(definition, locate) };
}

function placesOf({ validate = [], pipelines = {} }: ProjectDefinition, locate: Locator): Record<string, Position> {
  const paths: Path[] = validate.map((_, i) => ['validate', i, 'files']);
  const addSteps = (steps: StepDefinition[], outer: Path): void => {
    for (const [i, step] of steps.entries()) {
      paths.push([...outer, 'steps', i]);
      for (const [j, branch] of typeof step === 'object' && 'branch' in step ? step.branch.entries() : []) {
        paths.push([...outer, 'steps', i, 'branch', j]);
        addSteps(branch.steps, [...outer, 'steps', i, 'branch', j]);
      }
    }
  };
  for (const [name, { steps }] of Object.entries(pipelines)) {
    paths.push(['pipelines', name, 'input']);
    addSteps(steps, ['pipelines', name]);
  }
  return Object.fromEntries(paths.map((path) => [JSON.stringify(path), locate(path)]));
}

/** The error as a failure of the project, at the line of `path` unless it names a line of another file. */
export function errorAt(project: Project, path: Path, cause: unknown): XmlError {
  const place = project.places[JSON.stringify(path)];
  const diagnostics = toXmlError(cause).diagnostics.map((found): Diagnostic => {
    if (!place || (found.file && found.line)) return found;
    const { severity, code, message, hint, file } = found;
    const isNamed = file === undefined || message.includes(file);
    return { severity, code, message: isNamed ? message : `${message}: ${file}`, hint, ...place };
  });
  return new XmlError('failure', diagnostics, { cause });
}

/** As the validator takes them; YAML gives numbers where it wants text. */
export function settingsOf({ schemas: _, xsdVersion, params, ...rest }: Checks): Omit<
  Checks,
  'schemas' | 'xsdVersion' | 'params'
> & {
  xsdVersion?: '1.0' | '1.1';
  params?: Record<string, string>;
} {
  return {
    ...rest,
    ...(xsdVersion && { xsdVersion: String(xsdVersion) as '1.0' | '1.1' }),
    ...(params && { params: Object.fromEntries(Object.entries(params).map(([name, value]) => [name, String(value)])) }),
  };
}

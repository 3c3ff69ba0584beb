import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Verdict } from '../../worker/validate.js';
import { lanes } from '../lane.js';
import { addFiles, addTexts, SCHEMA_FILE } from '../open.js';
import { Button, counted, Empty, FileButton, Icon, Progress } from '../parts/controls.js';
import { Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { FileChips, FileEditor, shownOf } from '../parts/side-files.js';
import { stemOf, validateRecipe } from '../recipes.js';
import { files, opened, schemas } from '../state.js';
import type { Task } from '../task.js';

const LANGUAGES: Record<string, string> = { xsd: 'XSD', dtd: 'DTD', schematron: 'Schematron' };

const inferred = signal<{ name: string; text: string } | undefined>(undefined);

function summaryOf({ status, languages, problems }: Verdict): string {
  const counts = ['error', 'warning'].flatMap((severity) => {
    const { length } = problems.filter((problem) => problem.severity === severity);
    return length > 0 ? counted(length, severity) : [];
  });
  const verdict = {
    valid: `Valid against ${languages.map((name) => LANGUAGES[name] ?? name).join(' and ')}`,
    'well-formed': 'Well-formed, no schema',
    invalid: 'Not valid',
    unchecked: 'Could not validate',
  }[status];
  return [verdict, ...counts].join(' · ');
}

export function VerdictLine({ validation: { value, isBusy, isCurrent } }: { validation: Task<Verdict> }): VNode {
  if (!value || !(isBusy || isCurrent)) return <span class="verdict">{isBusy ? 'Checking…' : 'Not checked'}</span>;
  const isFine = value.status === 'valid' || value.status === 'well-formed';
  return (
    <span class={isBusy ? 'verdict stale' : 'verdict'}>
      <Icon name={!isFine ? 'error' : value.problems.length > 0 ? 'warning' : 'ok'} />
      {summaryOf(value)}
    </span>
  );
}

async function infer(): Promise<void> {
  const made = await lanes.files.run('infer', files.value, `${stemOf(files.value.document.name)}-inferred.xsd`);
  addTexts(schemas, made, true);
  inferred.value = made[0];
  opened.value = { name: made[0].name };
}

export function ValidatePanel({ validation }: { validation: Task<Verdict> }): VNode {
  const { document, schemas: used } = files.value;
  const isInferred = schemas.value.some(({ isUsed, text }) => isUsed && text === inferred.value?.text);
  useRecipe(validateRecipe(document.name, used, isInferred ? inferred.value?.name : undefined));
  const shown = shownOf(schemas);
  const problems = validation.problems.length > 0 ? validation.problems : validation.value?.problems;
  const addFolder = (picked: File[]): Promise<void> =>
    addFiles(
      schemas,
      picked.filter(({ name }) => SCHEMA_FILE.test(name)),
    );
  return (
    <>
      <div class="toolbar">
        <FileButton icon="plus" takes="files" onPick={(picked) => addFiles(schemas, picked)}>
          Add files
        </FileButton>
        <FileButton icon="open" takes="folder" onPick={addFolder}>
          Add folder
        </FileButton>
        <Button onClick={infer}>Infer a schema</Button>
        <FileChips list={schemas} takes="any" shown={shown} />
      </div>
      <section class="section">
        <header class="section-head">
          <h2>
            <VerdictLine validation={validation} />
          </h2>
          <Progress task={validation} />
        </header>
        <Problems problems={problems ?? []} />
        {problems?.length === 0 && (
          <Empty>
            {validation.value?.status === 'valid'
              ? 'No problems. Change the document or the schema: both are checked as you type.'
              : 'Add or tick an XSD, a DTD or Schematron rules, or infer a schema from the document.'}
          </Empty>
        )}
      </section>
      {shown && <FileEditor list={schemas} file={shown} problems={problems} />}
    </>
  );
}

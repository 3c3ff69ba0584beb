import { nearest, XmlError } from '@xylem/base';
import type { PlainPath, Step } from '../path.js';
import { dataAttributes, type Shape } from './survey.js';

/** The longest list that becomes numbered columns without being asked for. */
export const SHORT_LIST = 10;

/** The lists below a shape that are in no other list below it. */
function listsIn(top: Shape): Shape[] {
  const lists: Shape[] = [];
  const pending = [top];
  for (const shape of pending) {
    if (shape.isProse && shape.parent) continue;
    for (const child of shape.children) (child.repeats ? lists : pending).push(child);
  }
  return lists;
}

/** Follows the lists that hold most of the data down to the innermost. */
export function chooseRecord(shapes: readonly Shape[]): Shape {
  const weights = new Map<Shape | undefined, number>();
  for (const shape of shapes.toReversed()) {
    const own = shape.count * (shape.attributes.length + (shape.children.length === 0 ? 1 : 0));
    weights.set(shape, (weights.get(shape) ?? 0) + own);
    weights.set(shape.parent, (weights.get(shape.parent) ?? 0) + (weights.get(shape) as number));
  }
  let [record] = shapes;
  for (let lists = listsIn(record); lists.length > 0; lists = listsIn(record)) {
    // Several short lists, as phones and addresses, describe their parent; none of them is the table.
    if (record.repeats && lists.length > 1 && lists.every(({ most }) => most <= SHORT_LIST)) break;
    record = lists.reduce((best, list) =>
      (weights.get(list) as number) > (weights.get(best) as number) ? list : best,
    );
  }
  // Without any list, a wrapper around one thing is taken for a list of one.
  const hasParts = (shape: Shape): boolean => shape.children.length > 0 || dataAttributes(shape).length > 0;
  while (!record.repeats && record.children.length === 1 && hasParts(record.children[0])) [record] = record.children;
  if (!record.parent && !hasParts(record) && !record.hasText) {
    const hint = 'For a table without rows, give --mapping, or --records and --column.';
    throw new XmlError('failure', {
      code: 'no-records',
      message: `There are no records: ${record.label} is empty`,
      hint,
    });
  }
  return record;
}

export const matches = ({ name, namespace }: Step, shape: Shape): boolean =>
  shape.name.localName === name && (namespace === undefined || namespace === shape.name.namespaceURI);

/** Whether a records path can be matched by shape alone. */
export const isByShape = (path: PlainPath | undefined): path is PlainPath =>
  !!path &&
  !path.up &&
  !path.attribute &&
  !path.isOwnText &&
  path.steps.length > 0 &&
  path.steps.every((s) => !s.position);

/** A relative path matches at any depth. */
export function findRecords({ start, steps }: PlainPath, shapes: readonly Shape[]): Shape[] {
  return shapes.filter((shape) => {
    let at: Shape | undefined = shape;
    for (const step of steps.toReversed()) {
      if (!at || !matches(step, at)) return false;
      at = at.parent;
    }
    return start !== '/' || at === undefined;
  });
}

export function noRecords(records: string, shapes: readonly Shape[]): XmlError {
  const near = nearest(/[^/:]*$/.exec(records)?.[0] ?? '', new Set(shapes.map(({ name }) => name.localName)));
  const lists = shapes.filter(({ repeats, name }) => repeats || name.localName === near).slice(0, 8);
  const hint =
    lists.length > 0 ? `Elements that could be records: ${lists.map(({ label }) => label).join(', ')}` : undefined;
  return new XmlError('failure', {
    code: 'no-records',
    message: `No element matches the records path ${records}`,
    hint,
  });
}

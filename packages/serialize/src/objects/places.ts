import type { Diagnostic, EventContext, Name, StartTag } from '@xylem/base';
import { ElementPath, type PathState } from '@xylem/dom/element-path';
import type { Fields } from '../values.js';
import type { Convention } from './convention.js';

/** What is known of all the elements that have one path of names from the top. */
export class Place {
  children: Map<string, Place> | undefined = undefined;
  /** The places that came first inside and next after this one last time: documents repeat themselves. */
  first: Place | undefined = undefined;
  next: Place | undefined = undefined;
  isArray = false;
  /** The objects that hold a single element of this place, to be given arrays if it turns out to repeat. */
  singles: Fields[] = [];
  /** It was single in a record that has been handed out. */
  wasSingle = false;
  /** The object that an element of this place was last added to, and its array there. */
  holder: Fields | undefined = undefined;
  list: unknown[] | undefined = undefined;

  constructor(
    readonly key: string,
    readonly parent: Place | undefined,
    readonly states: PathState[] = [],
    /** Counts from 0 in the order of first appearance. */
    readonly id = -1,
  ) {}

  get path(): string {
    let path = '';
    for (let place: Place = this; place.parent; place = place.parent) path = `/${place.key}${path}`;
    return path;
  }
}

/** The tree of places, which grows as a document is read. */
export class Places {
  readonly top: Place;
  private readonly paths: ElementPath[];
  private count = 0;

  constructor(
    private readonly convention: Convention,
    namespaces: Record<string, string> | undefined,
  ) {
    this.paths = convention.arrayPaths.map((path) => new ElementPath(path, namespaces));
    this.top = new Place(
      '',
      undefined,
      this.paths.map(({ start }) => start),
    );
  }

  /** The place of an element inside `parent`, where `previous` is that of its elder sibling. */
  enter(parent: Place, previous: Place | undefined, tag: StartTag): Place {
    const key = tag.name.qualifiedName;
    if (previous?.key === key) return previous;
    const expected = previous === undefined ? parent.first : previous.next;
    if (expected?.key === key) return expected;
    const place = parent.children?.get(key) ?? this.add(parent, tag);
    if (previous === undefined) parent.first = place;
    else previous.next = place;
    return place;
  }

  private add(parent: Place, tag: StartTag): Place {
    const states = this.paths.map((path, i) => path.descend(parent.states[i], tag));
    const place = new Place(tag.name.qualifiedName, parent, states, this.count++);
    place.isArray = this.convention.arrays === 'always' || states.some(ElementPath.isMatch);
    parent.children ??= new Map();
    parent.children.set(place.key, place);
    return place;
  }
}

export function isNamespaceDeclaration({ qualifiedName }: Pick<Name, 'qualifiedName'>): boolean {
  return qualifiedName === 'xmlns' || qualifiedName.startsWith('xmlns:');
}

/** Whether siblings of one place have another between them. */
export function interleave(places: readonly unknown[]): boolean {
  return places.filter((place, i) => place !== places[i - 1]).length > new Set(places).size;
}

/** For an element that is ending, whose children of the place `child` are grouped although they interleave. */
export function orderLost(child: Place, { file, line, column }: EventContext): Diagnostic {
  const { key, path } = child.parent as Place;
  const message = `The <${child.key}> elements of this <${key}> have others between them, and that order is not kept`;
  const hint = "To keep it, pass --option keepOrder=interleaved, or the option keepOrder: 'interleaved'.";
  return { severity: 'warning', code: 'order-lost', message, hint, file, line, column, path };
}

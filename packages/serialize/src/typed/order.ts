import type { Particle } from '@xylem/xsd';
import { ANY, type Layout, standIns } from './layout.js';

/** The order that the content model gives to children, of which only the number under each key is known. */
export function schemaOrder(layout: Layout, counts: ReadonlyMap<string, number>): string[] {
  const arranger = new Arranger(layout, new Map(counts));
  const { particle } = layout.type;
  if (particle && layout.needsOrder) arranger.repeat(particle, []);
  // What the model had no room for goes last, where the validator says what is wrong with it.
  for (const key of layout.children.keys()) while (arranger.take(key));
  return arranger.order;
}

class Arranger {
  readonly order: string[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly left: Map<string, number>,
  ) {}

  take(key: string, reserved = 0): boolean {
    const count = this.left.get(key) ?? 0;
    if (count <= reserved) return false;
    this.left.set(key, count - 1);
    this.order.push(key);
    return true;
  }

  /** Takes as many occurrences as there are, and tells whether they were enough. `later` must still be served. */
  repeat(particle: Particle, later: readonly Particle[]): boolean {
    for (let count = 0; count < particle.maxOccurs; count++) {
      const mark = this.order.length;
      const isOptional = count >= particle.minOccurs;
      if (!this.once(particle, later, isOptional)) {
        if (isOptional) this.undo(mark);
        return isOptional;
      }
      if (this.order.length === mark) break;
    }
    return true;
  }

  private once({ term }: Particle, later: readonly Particle[], isOptional: boolean): boolean {
    if (term.kind === 'any') return this.take(ANY);
    if (term.kind === 'element') {
      return standIns(term).some(({ namespace, name }) => {
        let reserved = 0;
        for (const { term: other, minOccurs } of isOptional ? later : []) {
          if (other.kind === 'element' && other.name === name && other.namespace === namespace) reserved += minOccurs;
        }
        return this.take(this.layout.childKey(namespace, name) as string, reserved);
      });
    }
    const { particles } = term;
    if (term.kind !== 'choice') {
      return particles.map((part, i) => this.repeat(part, [...particles.slice(i + 1), ...later])).every(Boolean);
    }
    // The branch that takes the most.
    const mark = this.order.length;
    let best: string[] | undefined;
    for (const branch of particles) {
      if (this.repeat(branch, later) && this.order.length - mark > (best?.length ?? -1)) best = this.order.slice(mark);
      this.undo(mark);
    }
    for (const key of best ?? []) this.take(key);
    return best !== undefined;
  }

  private undo(mark: number): void {
    for (const key of this.order.splice(mark)) this.left.set(key, (this.left.get(key) as number) + 1);
  }
}

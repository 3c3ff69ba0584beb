import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export const ROW_HEIGHT = 24;
/** Browsers cap an element's height, so a longer list scrolls more than a pixel for each pixel of its bar. */
const MAX_HEIGHT = 10_000_000;
const OVERSCAN = 12;

export interface Virtual {
  /** For the element that scrolls. */
  ref: RefObject<HTMLDivElement | null>;
  /** The rows to draw, and the pixels to leave before and after them. */
  start: number;
  end: number;
  before: number;
  after: number;
  reveal(index: number): void;
}

/** Which of `count` rows are in sight. */
export function useVirtual(count: number): Virtual {
  const ref = useRef<HTMLDivElement>(null);
  const [{ top, height }, setViewport] = useState({ top: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const measure = (): void => setViewport({ top: element.scrollTop, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => observer.disconnect();
  }, []);

  const full = count * ROW_HEIGHT;
  const total = Math.min(full, MAX_HEIGHT);
  const speed = full > total ? (full - height) / (total - height) : 1;
  const scrolled = Math.min(top, Math.max(0, total - height));
  const start = Math.max(0, Math.floor((scrolled * speed) / ROW_HEIGHT) - OVERSCAN);
  const end = Math.min(count, Math.ceil((scrolled * speed + height) / ROW_HEIGHT) + OVERSCAN);
  const before = Math.max(0, start * ROW_HEIGHT - scrolled * (speed - 1));
  return {
    ref,
    start,
    end,
    before,
    after: Math.max(0, total - before - (end - start) * ROW_HEIGHT),
    reveal(index) {
      const element = ref.current as HTMLElement;
      const [y, from, room] = [index * ROW_HEIGHT, element.scrollTop * speed, element.clientHeight];
      if (y < from - room || y > from + 2 * room) element.scrollTop = (y - room / 2) / speed;
      else if (y < from) element.scrollTop = y / speed;
      else if (y + ROW_HEIGHT > from + room) element.scrollTop = (y + ROW_HEIGHT - room) / speed;
    },
  };
}

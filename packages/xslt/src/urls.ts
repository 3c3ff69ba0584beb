// The engine needs absolute URLs, but a stylesheet or document given as text may have a relative name, or none.
const RELATIVE = 'xylem-relative:/';
/** Room for references to climb out of the folder that a relative name starts in. */
const LEVELS = 16;
const ROOT = RELATIVE + '_/'.repeat(LEVELS);

export const UNNAMED_STYLESHEET = `${ROOT}(stylesheet)`;

export function toEngineUrl(name: string | undefined): string {
  if (name === undefined) return UNNAMED_STYLESHEET;
  return URL.canParse(name) ? name : new URL(name, ROOT).href;
}

export function fromEngineUrl(url: string): string {
  if (!url.startsWith(RELATIVE)) return url;
  const path = url.slice(RELATIVE.length);
  const inside = (/^(_\/)*/.exec(path) as RegExpExecArray)[0].slice(0, LEVELS * 2).length;
  return inside === 0 ? `/${path}` : '../'.repeat(LEVELS - inside / 2) + path.slice(inside);
}

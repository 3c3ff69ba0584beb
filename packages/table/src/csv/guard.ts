// A spreadsheet runs a CSV cell that starts like a formula. An apostrophe in front keeps it text, and comes off again
// on reading; text that already looks guarded gets one more.
const LIKE_FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?$/;

const needsGuard = (value: string): boolean => LIKE_FORMULA.test(value) && !NUMBER.test(value);

export const guard = (value: string): string => (needsGuard(value) ? `'${value}` : value);
export const unguard = (value: string): string =>
  value[0] === "'" && needsGuard(value.slice(1)) ? value.slice(1) : value;

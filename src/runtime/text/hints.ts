/** Common slips. Each pattern is tried at the position of a fault. */
const HINTS: readonly { readonly pattern: RegExp; readonly hint: string }[] = [
  { pattern: /[^]?[\0\ufffd]/y, hint: 'the text is in another encoding, such as UTF-16' },
  {
    pattern: /…|(?<=\.\.)\.|\.\.\./y,
    hint: 'three dots may or may not include the end: write two',
  },
  { pattern: /[+-]?(?![0-9])\p{Nd}/uy, hint: 'only the digits 0 to 9 are read' },
  { pattern: /(?<=\d),\d/y, hint: 'a number has no commas' },
  { pattern: /(?<=\d)\.(?![\d.])/y, hint: 'a point needs a digit after it' },
  { pattern: /[+-] +\d/y, hint: 'a sign must touch its number' },
];

/** A remark to follow the cause of a fault at `position` in plain text, or `''`. */
export function hintAt(plain: string, position: number): string {
  const found = HINTS.find(({ pattern }) => {
    pattern.lastIndex = position;
    return pattern.test(plain);
  });
  return found ? ` (${found.hint})` : '';
}

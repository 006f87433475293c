// Changes to the text of a generated file that keep its meaning, and each statement on its line.
import { IDENTIFIERS } from './template.js';

const rename = (change) => (text) => text.replace(IDENTIFIERS, change);

const COMMENT_OR_GAP = /(\/\*.*?\*\/|\/\/.*)| = | as |(?<=\w)\.(?=[A-Za-z]+_\d)/g;

/** Adds a comment at the end of each line of code, and between some tokens. */
const comment = (words) => (text) =>
  text
    .replace(COMMENT_OR_GAP, (gap, existing) => existing ?? `${gap}/* ${words} */`)
    .replace(/^(?! *\/\/).+$/gm, `$& // ${words}`);

export const otherNames = rename((name) => {
  const [word, ...numbers] = name.split('_');
  return `${[...word].reverse().join('')}$${numbers.join('$')}`;
});
export const longNames = rename((name) => 'aMuchLongerName'.repeat(20) + name);
export const nonAsciiNames = rename((name) => `größe数${name}𝑥`);

export const longComments = comment('and so on, '.repeat(150));
export const codeInComments = comment(
  `Percent IntInRange var get x() .name = as any await import 'ts-subrange' Object.assign(this)`,
);
export const noComments = (text) => text.replace(/\/\/ (?!ts-subrange-).*/g, '');

export const crlf = (text) => text.replaceAll('\n', '\r\n');
export const cr = (text) => text.replaceAll('\n', '\r');

const BYTE_ORDER_MARK = '\uFEFF';
const accented = comment('«résumé» 数 𝑥');

export const oneMark = (text) => BYTE_ORDER_MARK + accented(text);
export const twoMarks = (text) => BYTE_ORDER_MARK + oneMark(text);
export const utf16le = (text) => Buffer.from(oneMark(text), 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();
export const latin1 = (text) => Buffer.from(comment('«résumé» ÿ')(text), 'latin1');
/** The bytes are those of 百分比范围. */
export const gbk = (text) =>
  Buffer.from(comment('\xb0\xd9\xb7\xd6\xb1\xc8\xb7\xb6\xce\xa7')(text), 'latin1');

/** Puts a directive above every third line with a cast. Some are needed, and some are not. */
export function withDirectives(programs) {
  let casts = 0;
  const add = (text) =>
    text.replace(/^(?!import|export \*|export type).* as .*$/gm, (line) =>
      casts++ % 3 === 0 ? `// ts-subrange-expect-error: a reason\n${line}` : line,
    );
  return programs.map(({ files, ...program }) => ({
    ...program,
    files: Object.fromEntries(Object.entries(files).map(([name, text]) => [name, add(text)])),
  }));
}

// Rewrites source files in the encoding that they have.
import type { Insertion } from '../report/fixes/imports.js';
import { SetupError } from '../compiler/backend.js';
import { readEncoded } from '../compiler/encodings.js';
import { writeWhole } from './write-file.js';

const NOT_ASCII = /[^\0-\x7f]+/g;

const inserted = (text: string, insertions: readonly Insertion[]): string =>
  insertions
    .map(
      ({ position, text: added }, index) =>
        text.slice(insertions[index - 1]?.position ?? 0, position) + added,
    )
    .join('') + text.slice(insertions.at(-1)?.position ?? 0);

/**
 * The same places in another reading of the same bytes. Only the ASCII is sure to be alike in both,
 * and each insertion stands beside some.
 */
function moved(insertions: readonly Insertion[], from: string, to: string): Insertion[] {
  const [before, after] = [from, to].map((text) => [...text.matchAll(NOT_ASCII)]);
  return insertions.map(({ position, text }) => {
    const index = before!.findLastIndex((run) => run.index < position);
    const endOf = (run: RegExpExecArray | undefined): number =>
      run ? run.index + run[0].length : 0;
    return { position: position - endOf(before![index]) + endOf(after![index]), text };
  });
}

/** Inserts into a file that the compiler read as `seen`. The insertions are in order. */
export function insertInto(fileName: string, seen: string, insertions: readonly Insertion[]): void {
  const { encoding, body } = readEncoded(fileName);
  const text = encoding.decode(body);
  if (text.replace(NOT_ASCII, '?') !== seen.replace(NOT_ASCII, '?')) {
    throw new SetupError(`${fileName} changed while it was being checked, and was left as it is`);
  }
  const isLossless = encoding.encode(text).equals(body);
  // The bytes of a file in a legacy code page are kept as they are, one character for each.
  const raw = isLossless ? text : body.toString('latin1');
  if (
    !isLossless &&
    (encoding.mark.length === 2 || insertions.some((each) => each.text.search(NOT_ASCII) >= 0))
  ) {
    throw new SetupError(
      `${fileName} is not valid UTF-8 or UTF-16, and was left as it is: save it as UTF-8`,
    );
  }
  const result = inserted(raw, raw === seen ? insertions : moved(insertions, seen, raw));
  writeWhole(
    fileName,
    Buffer.concat([
      Buffer.from(encoding.mark),
      isLossless ? encoding.encode(result) : Buffer.from(result, 'latin1'),
    ]),
  );
}

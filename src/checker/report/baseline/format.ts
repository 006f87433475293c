// The text of a baseline file.
import { isUtf8 } from 'node:buffer';
import { posix, win32 } from 'node:path';
import { SetupError } from '../../compiler/backend.js';
import { readEncoded } from '../../compiler/encodings.js';
import { LEVELS, type Entry } from './entries.js';

const VERSION = 1;

/** By the path from the baseline's folder. A finding that occurs twice has two entries. */
export type Entries = ReadonlyMap<string, readonly Entry[]>;

/** A baseline that cannot be read, and that a check of the whole project may write anew. */
export class DamagedBaseline extends SetupError {
  constructor(fileName: string, cause: string) {
    super(
      `${fileName} cannot be used: ${cause}. Mend it, or write it anew with ts-subrange check --update-baseline.`,
    );
  }
}

/** A byte-order mark tells UTF-16. A legacy code page has no mark, and would change the entries. */
export function readBaselineText(fileName: string): string {
  const { encoding, body } = readEncoded(fileName);
  if (encoding.mark.length !== 2 && !isUtf8(body))
    throw new DamagedBaseline(fileName, 'it is not valid UTF-8');
  return encoding.decode(body);
}

/** The same on every system: macOS may spell an accented letter as two characters. */
export const portable = (path: string): string =>
  posix.normalize(path.replaceAll('\\', '/')).normalize('NFC');

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const shown = (value: unknown): string => JSON.stringify(value)?.slice(0, 80) ?? 'nothing';

/** No file has this many findings of one text, and each takes memory. */
const MAX_COUNT = 100_000;

function readEntry(written: unknown, refuse: (cause: string) => never): Entry[] {
  if (!isObject(written)) return refuse(`must be an object, not ${shown(written)}`);
  const { code, in: scope = '', text, count = 1, level: named = 'error', ...others } = written;
  const wrong = (field: string, wanted: string): never =>
    refuse(`must have ${wanted} as its "${field}", and has ${shown(written[field])}`);
  for (const field of Object.keys(others)) refuse(`has the unknown field "${field}"`);
  if (typeof code !== 'string' || !/^(SR\d{4}|TS)$/.test(code))
    return wrong('code', '"TS" or a code such as "SR1001"');
  if (typeof scope !== 'string') return wrong('in', 'a string');
  if (typeof text !== 'string') return wrong('text', 'a string');
  const level = LEVELS.find((each) => each === named);
  if (!level) return wrong('level', '"error", "warning" or "counted apart"');
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1 || count > MAX_COUNT)
    return wrong('count', `an integer from 1 to ${MAX_COUNT}`);
  return Array.from({ length: count }, () => ({ code, scope, text, level }));
}

export function parseBaseline(fileName: string, text: string): Entries {
  const refuse = (cause: string): never => {
    throw new DamagedBaseline(fileName, cause);
  };
  const conflict = text.split(/\r\n?|\n/).findIndex((line) => /^([<=>|])\1{6}( |$)/.test(line));
  if (conflict >= 0) refuse(`line ${conflict + 1} has the marker of a merge conflict`);
  if (text.trim() === '') refuse('it is empty');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    refuse(`it is not JSON (${(error as Error).message.replace(/\s+/g, ' ')})`);
  }
  if (!isObject(json)) return refuse(`it must hold an object, not ${shown(json)}`);
  const { version, files, ...others } = json;
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new SetupError(
      `${fileName} has version ${version as number} of the format, and this ts-subrange reads version ${VERSION}: install a later one`,
    );
  }
  if (version !== VERSION) refuse(`its "version" must be ${VERSION}, and is ${shown(version)}`);
  for (const field of Object.keys(others)) refuse(`it has the unknown field "${field}"`);
  if (!isObject(files)) return refuse(`its "files" must be an object, and is ${shown(files)}`);
  const entries = new Map<string, Entry[]>();
  for (const [path, list] of Object.entries(files)) {
    if (win32.isAbsolute(path)) refuse(`the path "${path}" must be relative to its folder`);
    if (!Array.isArray(list)) return refuse(`"${path}" must have a list, and has ${shown(list)}`);
    const read = list.flatMap((each, index) =>
      readEntry(each, (cause) => refuse(`entry ${index + 1} of "${path}" ${cause}`)),
    );
    entries.set(portable(path), [...(entries.get(portable(path)) ?? []), ...read]);
  }
  return entries;
}

/** By code units, which no locale changes. */
const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number =>
  a < b ? -1 : Number(a > b);

/** Each different entry once, in order, with how often it occurs. */
export function tally(entries: readonly Entry[]): { entry: Entry; count: number }[] {
  const counts = new Map<string, { entry: Entry; count: number }>();
  for (const entry of entries) {
    const key = [entry.scope, entry.text, entry.code, entry.level].join('\0');
    counts.set(key, { entry, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts].sort(byKey).map(([, counted]) => counted);
}

/** It has no totals and no positions, so that two branches seldom change the same line. */
export function formatBaseline(entries: Entries): string {
  const files = [...entries]
    .filter(([, list]) => list.length > 0)
    .sort(byKey)
    .map(([path, list]) => [
      path,
      tally(list).map(({ entry: { code, scope, text, level }, count }) => ({
        code,
        in: scope || undefined,
        text,
        count: count > 1 ? count : undefined,
        level: level === 'error' ? undefined : level,
      })),
    ]);
  return `${JSON.stringify({ version: VERSION, files: Object.fromEntries(files) as object }, null, 2)}\n`;
}

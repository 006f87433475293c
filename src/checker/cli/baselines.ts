// The baselines of one run. Projects in one folder share a baseline, and may share a source file.
import { existsSync } from 'node:fs';
import { readText } from '../compiler/encodings.js';
import type { Node } from '../compiler/node.js';
import { Baseline, baselineBeside, type Sifted } from '../report/baseline/baseline.js';
import { entryOf, type Entry } from '../report/baseline/entries.js';
import { DamagedBaseline, formatBaseline, tally } from '../report/baseline/format.js';
import { goneWarning, isGone, unusedWarnings } from '../report/baseline/unused.js';
import type { Finding } from '../report/findings.js';
import { lineEndOf } from '../report/lines.js';
import type { CheckRequest } from './arguments.js';
import { writeWhole } from './write-file.js';

export interface WrittenBaseline {
  readonly fileName: string;
  readonly findings: number;
}

/** Each entry as often as the list that has it most. */
function union(first: readonly Entry[], second: readonly Entry[]): Entry[] {
  const counts = new Map(tally(first).map(({ entry, count }) => [JSON.stringify(entry), count]));
  const further = tally(second).flatMap(({ entry, count }) =>
    Array<Entry>(Math.max(count - (counts.get(JSON.stringify(entry)) ?? 0), 0)).fill(entry),
  );
  return [...first, ...further];
}

/** One baseline, and what the run has learnt of its entries. */
export class BaselineUse {
  readonly baseline: Baseline;
  /** Whether any project that it serves is. */
  isStrict = false;
  readonly #updates: boolean;
  /** Whether the run is of whole projects, and so may speak of the files that are gone. */
  readonly #isWhole: boolean;
  /** For each file that was checked, the entries that no project needed. */
  readonly #unused = new Map<string, readonly Entry[]>();
  /** For each file that was checked, the entries that an update gives it. */
  readonly #present = new Map<string, readonly Entry[]>();

  constructor(configFile: string, { updatesBaseline, files }: CheckRequest) {
    this.#updates = updatesBaseline;
    this.#isWhole = files.length === 0;
    const fileName = baselineBeside(configFile);
    try {
      this.baseline = Baseline.read(fileName);
    } catch (error) {
      if (!(error instanceof DamagedBaseline && this.#updates && this.#isWhole)) throw error;
      this.baseline = new Baseline(fileName);
    }
  }

  sift(file: Node, findings: readonly Finding[], isStrict: boolean): Omit<Sifted, 'unused'> {
    const path = this.baseline.pathOf(file.fileName);
    const { left, passed, unused } = this.baseline.sift(file, findings);
    // Only a strict run finds all that is counted apart, so only that can spare such an entry.
    const counts = ({ level }: Entry | Finding): boolean => isStrict || level !== 'counted apart';
    if (!this.#updates) {
      const before = new Set(this.#unused.get(path) ?? unused);
      const still = unused.filter((entry) => before.has(entry) && counts(entry));
      this.#unused.set(path, still);
      return { left, passed };
    }
    const recorded = [...passed, ...left.filter(counts)];
    const entries = [
      ...recorded.map((finding) => entryOf(file, finding)),
      ...unused.filter((entry) => !counts(entry)),
    ];
    this.#present.set(path, union(this.#present.get(path) ?? [], entries));
    return { left: left.filter((finding) => !counts(finding)), passed: recorded };
  }

  get #gone(): string[] {
    const paths = this.#isWhole ? [...this.baseline.entries.keys()] : [];
    return paths.filter((path) => isGone(this.baseline, path));
  }

  /** Of the entries that are no longer needed. */
  get warnings(): Finding[] {
    if (this.#updates) return [];
    return [
      ...[...this.#unused].flatMap(([path, unused]) => unusedWarnings(this.baseline, path, unused)),
      ...this.#gone.map((path) => goneWarning(this.baseline, path)),
    ];
  }

  /** Files that were not checked keep their entries. An empty baseline is made only if `isWanted`. */
  write(isWanted: boolean): WrittenBaseline | undefined {
    const { fileName, entries: old, text } = this.baseline;
    const entries = new Map([...old, ...this.#present]);
    for (const path of this.#gone) entries.delete(path);
    const findings = [...entries.values()].flat().length;
    const exists = existsSync(fileName);
    if (findings === 0 && !exists && !isWanted) return undefined;
    const wanted = formatBaseline(entries);
    // With the same entries, the file stays as a formatter has left it.
    if (text === undefined || wanted !== formatBaseline(old)) {
      const lineEnd = exists ? lineEndOf(readText(fileName)) : '\n';
      writeWhole(fileName, Buffer.from(wanted.replaceAll('\n', lineEnd)));
    }
    return { fileName, findings };
  }
}

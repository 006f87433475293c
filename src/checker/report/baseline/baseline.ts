// The findings that a project had when it took up the checker, which later checks pass.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { append } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { messageOf, type Finding } from '../findings.js';
import { linesOf } from '../lines.js';
import { entryOf, LEVELS, scopesIn, type Entry } from './entries.js';
import { parseBaseline, portable, readBaselineText, type Entries } from './format.js';

export const BASELINE_NAME = 'ts-subrange-baseline.json';

export const baselineBeside = (configFile: string): string =>
  join(dirname(configFile), BASELINE_NAME).replaceAll('\\', '/');

export interface Sifted {
  /** The findings that no entry passes, in their order. */
  readonly left: readonly Finding[];
  readonly passed: readonly Finding[];
  /** The file's entries that passed nothing. */
  readonly unused: readonly Entry[];
}

const gravity = ({ level }: Entry): number => LEVELS.indexOf(level);

const keyOf = ({ code, text }: Entry): string => `${code} ${text}`;

/** An entry cannot tell which of two like findings is the old one, so the new one names the other. */
const withTwin = (file: Node, finding: Finding, twin: Finding): Finding => ({
  ...finding,
  message: messageOf([
    finding.message,
    `The baseline passes the same code on line ${linesOf(file).positionOf(twin.start).line}, and has no entry for one more.`,
  ]),
});

/** The last that was read from each path. An editor asks at each keystroke. */
const lastRead = new Map<string, Baseline>();

export class Baseline {
  readonly fileName: string;
  /** Of the file, if there is one. */
  readonly text: string | undefined;
  readonly entries: Entries;

  /** With no text, it passes nothing. Throws a `SetupError` if the text is damaged. */
  constructor(fileName: string, text?: string) {
    this.fileName = fileName;
    this.text = text;
    this.entries = text === undefined ? new Map() : parseBaseline(fileName, text);
  }

  /** The baseline at this path as it is on disk now, which may be none. */
  static read(fileName: string): Baseline {
    const text = existsSync(fileName) ? readBaselineText(fileName) : undefined;
    const last = lastRead.get(fileName);
    const baseline = last && last.text === text ? last : new Baseline(fileName, text);
    lastRead.set(fileName, baseline);
    return baseline;
  }

  /** What a source file is listed under. */
  pathOf(sourceName: string): string {
    return portable(relative(dirname(this.fileName), sourceName));
  }

  /**
   * Lets each entry of a file pass one of its findings. Give all of the file's findings about
   * ranges at once, at their default levels, and none of the compiler's other errors.
   */
  sift(file: Node, findings: readonly Finding[]): Sifted {
    const own = this.entries.get(this.pathOf(file.fileName));
    if (!own) return { left: findings, passed: [], unused: [] };
    const free = new Map<string, Entry[]>();
    // The gravest findings choose first, and each takes the mildest entry that passes it.
    for (const entry of own.toSorted((a, b) => gravity(a) - gravity(b)))
      append(free, keyOf(entry), entry);
    const found = findings
      .map((finding) => ({ finding, wanted: entryOf(file, finding) }))
      .sort((a, b) => gravity(b.wanted) - gravity(a.wanted) || a.finding.start - b.finding.start);
    const passed = new Set<Finding>();
    const pass = (isPlaced: (entry: Entry, scope: string) => boolean): void => {
      for (const { finding, wanted } of found) {
        const like = passed.has(finding) ? [] : (free.get(keyOf(wanted)) ?? []);
        const index = like.findIndex(
          (entry) => gravity(wanted) <= gravity(entry) && isPlaced(entry, wanted.scope),
        );
        if (index < 0) continue;
        like.splice(index, 1);
        passed.add(finding);
      }
    };
    pass((entry, scope) => entry.scope === scope);
    // A declaration that is gone may have been renamed.
    pass((entry) => !scopesIn(file).has(entry.scope));

    const placeOf = (entry: Entry): string => `${entry.scope} ${keyOf(entry)}`;
    const twins = new Map<string, Finding>();
    for (const { finding, wanted } of found)
      if (passed.has(finding)) twins.set(placeOf(wanted), finding);
    const places = new Map(found.map(({ finding, wanted }) => [finding, placeOf(wanted)]));
    const left = findings
      .filter((finding) => !passed.has(finding))
      .map((finding) => {
        const twin = twins.get(places.get(finding)!);
        return twin ? withTwin(file, finding, twin) : finding;
      });
    return { left, passed: [...passed], unused: [...free.values()].flat() };
  }
}

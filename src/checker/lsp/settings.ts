// The editor's settings under "ts-subrange". Those of the check itself are in the tsconfig.
import type { HintKind } from './hints.js';

export interface Settings {
  readonly hints: readonly HintKind[];
  /** A configuration to use in place of the nearest tsconfig.json, from the workspace's folder. */
  readonly project: string | undefined;
  /** The most seconds that one answer may take. */
  readonly timeout: number;
}

export const SECTION = 'ts-subrange';

const HINTS: Readonly<Record<string, readonly HintKind[]>> = {
  all: ['variables', 'results'],
  variables: ['variables'],
  results: ['results'],
  off: [],
};

const DEFAULTS = { inlayHints: 'all', project: '', timeout: 120 };

/** A day, which is well within what a timer can count. */
const MAX_TIMEOUT = 86_400;

const RULES: Record<keyof typeof DEFAULTS, [wanted: string, test: (value: unknown) => boolean]> = {
  inlayHints: [
    '"all", "variables", "results" or "off"',
    (value) => typeof value === 'string' && Object.hasOwn(HINTS, value),
  ],
  project: ['the path of a tsconfig', (value) => typeof value === 'string'],
  timeout: [
    `a number of seconds above 0 and up to ${MAX_TIMEOUT}`,
    (value) => typeof value === 'number' && value > 0 && value <= MAX_TIMEOUT,
  ],
};

/** A setting that cannot be used keeps its default, and is told of. */
export function readSettings(given: unknown, complain: (message: string) => void): Settings {
  const chosen = { ...DEFAULTS };
  for (const [name, value] of Object.entries(typeof given === 'object' ? (given ?? {}) : {})) {
    // VS Code's client keeps its own setting here.
    if (name === 'trace' || value === null) continue;
    const [wanted, test] = Object.hasOwn(RULES, name) ? RULES[name as keyof typeof RULES] : [];
    if (!test)
      complain(`there is no setting "${name}"; there are ${Object.keys(RULES).join(', ')}`);
    else if (test(value)) Object.assign(chosen, { [name]: value });
    else complain(`the setting "${name}" must be ${wanted}, not ${JSON.stringify(value)}`);
  }
  const { inlayHints, project, timeout } = chosen;
  return { hints: HINTS[inlayHints]!, project: project || undefined, timeout };
}

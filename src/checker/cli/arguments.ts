import { parseArgs } from 'node:util';
import { SetupError } from '../compiler/backend.js';
import { tscFlagOf, type TscFlag } from './tsc-flags.js';

export const HELP = `Usage: ts-subrange check [options] [files...]
       ts-subrange check --build [options] [projects...]
       ts-subrange lsp --stdio

check    Checks a project as "tsc --noEmit" does, and proves each claim about a range:
         casts, updates, values of type any, and the compiler's narrowings.
         With files, it reports on those files of the project only.
lsp      Runs the language server, which shows the same findings in an editor.

Options of check:
  -p, --project <path>   the tsconfig file or its folder (default: the nearest tsconfig.json
                         or jsconfig.json)
  -b, --build            take the other arguments for projects, as "tsc -b" does
  -w, --watch            check again after each change
      --fix              register constants that fit, and write the casts that are proved
      --strict           report warnings, overflow and underflow as errors, as
                         "ts-subrange": { "strict": true } at the top of a tsconfig does
      --update-baseline  record the present findings in ts-subrange-baseline.json, so that
                         later checks report only new ones
      --claims-only      leave out the compiler's errors that are not about a range
      --format <format>  text (default), json, or github for annotations in GitHub Actions
      --pretty [false]   show code frames and colour, or do not (default: on a terminal)
  -h, --help             show this help
  -v, --version          show the version

It also takes --noEmit, --incremental, --skipLibCheck and tsc's flags for single checks,
such as --noUnusedLocals.

Exit status: 0 with no errors (warnings or not), 1 with errors, 2 if the check could not run.
`;

const FORMATS = ['text', 'json', 'github'] as const;

export interface CheckRequest {
  /** As they were written. With none, the nearest. */
  readonly projects: readonly string[];
  readonly files: readonly string[];
  /** Compiler options that take the place of each project's own. */
  readonly overrides: Readonly<Record<string, boolean>>;
  readonly fixes: boolean;
  readonly watches: boolean;
  /** Whether a watch leaves its earlier reports on the screen. */
  readonly keepsOutput: boolean;
  readonly updatesBaseline: boolean;
  readonly isStrict: boolean;
  readonly isClaimsOnly: boolean;
  readonly isPretty: boolean | undefined;
  readonly format: (typeof FORMATS)[number];
}

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  build: { type: 'boolean', short: 'b' },
  watch: { type: 'boolean', short: 'w' },
  fix: { type: 'boolean' },
  strict: { type: 'boolean' },
  'update-baseline': { type: 'boolean' },
  'claims-only': { type: 'boolean' },
  format: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const AT_ODDS = [
  ['build', 'project'],
  ['watch', 'fix'],
  ['watch', 'update-baseline'],
] as const;

function refuse(cause: string): never {
  throw new SetupError(`${cause}. Run ts-subrange --help for the usage.`);
}

/** A flag of `tsc` may have its value as the next word, as in `--pretty false`. This joins the two. */
function joinValues(args: readonly string[]): string[] {
  const words = [...args];
  for (let index = 0; index < words.length - 1 && words[index] !== '--'; index++) {
    const [flag, next] = [tscFlagOf(words[index]!), words[index + 1]!];
    const isValue =
      flag?.use === 'ignore with its value' ? !next.startsWith('-') : /^(true|false)$/.test(next);
    if (flag && isValue) words.splice(index, 2, `--${flag.name}=${next}`);
  }
  return words;
}

function readTscFlag(flag: TscFlag, rawName: string, value: string | undefined): boolean {
  const isOn = value !== 'false';
  if (flag.use === 'refuse' && flag.unless !== isOn)
    refuse(`${rawName}${isOn ? '' : ' false'} cannot be honoured, since ${flag.cause}`);
  if (flag.use === 'ignore with its value') {
    if (!value) refuse(`${rawName} needs a value`);
  } else if (isOn && value !== undefined && value !== 'true')
    refuse(`${rawName} takes true or false, and got "${value}"`);
  return isOn;
}

export function readArguments(args: readonly string[]): CheckRequest | 'help' | 'version' {
  const { values, positionals, tokens } = parseArgs({
    args: joinValues(args),
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const seen = new Set<string>();
  const overrides: Record<string, boolean> = {};
  const switches: Record<string, boolean> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = tscFlagOf(rawName);
    if (flag) {
      const kept = flag.use === 'override' ? overrides : switches;
      kept[flag.name] = readTscFlag(flag, rawName, value);
      continue;
    }
    if (!Object.hasOwn(OPTIONS, name))
      refuse(`unknown option ${rawName}; if it is one of the compiler's, set it in the tsconfig`);
    const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (!value || (!inlineValue && value.startsWith('-'))))
      refuse(`${rawName} needs a value`);
    if (!takesValue && value !== undefined) refuse(`${rawName} takes no value, and got "${value}"`);
    if (takesValue && seen.has(name)) refuse(`${rawName} is given twice`);
    seen.add(name);
  }
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [command, ...paths] = positionals;
  if (command !== 'check')
    refuse(command === undefined ? 'no command is given' : `unknown command "${command}"`);
  for (const [one, other] of AT_ODDS)
    if (seen.has(one) && seen.has(other)) refuse(`--${one} cannot be used with --${other}`);
  const format = FORMATS.find((each) => each === (values.format ?? 'text'));
  if (!format) refuse(`--format must be text, json or github, not "${values.format}"`);
  return {
    projects: values.build ? paths : values.project ? [values.project as string] : [],
    files: values.build ? [] : paths,
    overrides,
    fixes: !!values.fix,
    watches: !!values.watch,
    keepsOutput: !!switches['preserveWatchOutput'],
    updatesBaseline: !!values['update-baseline'],
    isStrict: !!values.strict,
    isClaimsOnly: !!values['claims-only'],
    isPretty: switches['pretty'],
    format,
  };
}

import { parseArgs } from 'node:util';
import { SetupError } from '../compiler/backend.js';

export const HELP = `Usage: ts-subrange check [options] [files...]

Checks a project as "tsc --noEmit" does, and proves each claim about a range:
casts, updates, values of type any, and the compiler's narrowings.
With files, it reports on those files of the project only.

Options:
  -p, --project <path>   the tsconfig file or its folder (default: the nearest tsconfig.json)
      --fix              register constants that fit, and write the casts that are proved
      --strict           report warnings, overflow and underflow as errors, as
                         "ts-subrange": { "strict": true } at the top of a tsconfig does
      --format <format>  text (default) or json
  -h, --help             show this help
  -v, --version          show the version

Exit status: 0 with no errors (warnings or not), 1 with errors, 2 if the check could not run.
`;

export interface CheckRequest {
  readonly project: string | undefined;
  readonly files: readonly string[];
  readonly fixes: boolean;
  readonly isStrict: boolean;
  readonly format: 'text' | 'json';
}

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  fix: { type: 'boolean' },
  strict: { type: 'boolean' },
  format: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function refuse(cause: string): never {
  throw new SetupError(`${cause}. Run ts-subrange --help for the usage.`);
}

export function readArguments(args: readonly string[]): CheckRequest | 'help' | 'version' {
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) refuse(`unknown option ${rawName}`);
    const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (!value || (!inlineValue && value.startsWith('-'))))
      refuse(`${rawName} needs a value`);
    if (!takesValue && value !== undefined) refuse(`${rawName} takes no value, and got "${value}"`);
    if (takesValue && seen.has(name)) refuse(`${rawName} is given twice`);
    seen.add(name);
  }
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [command, ...files] = positionals;
  if (command !== 'check')
    refuse(command === undefined ? 'no command is given' : `unknown command "${command}"`);
  const { format = 'text' } = values;
  if (format !== 'text' && format !== 'json')
    refuse(`--format must be text or json, not "${format}"`);
  return {
    project: values.project as string | undefined,
    files,
    fixes: !!values.fix,
    isStrict: !!values.strict,
    format,
  };
}

// The flags that people give `tsc`. None that would change its result is passed over.

/** Laid over the `compilerOptions` of each project, as `tsc` lays them. */
// prettier-ignore
const OVERRIDES = [
  'allowUnreachableCode', 'allowUnusedLabels', 'composite', 'declaration', 'erasableSyntaxOnly',
  'exactOptionalPropertyTypes', 'forceConsistentCasingInFileNames', 'isolatedDeclarations',
  'isolatedModules', 'noErrorTruncation', 'noFallthroughCasesInSwitch', 'noImplicitAny',
  'noImplicitOverride', 'noImplicitReturns', 'noImplicitThis', 'noPropertyAccessFromIndexSignature',
  'noUncheckedIndexedAccess', 'noUnusedLocals', 'noUnusedParameters', 'skipDefaultLibCheck',
  'skipLibCheck', 'strictBindCallApply', 'strictFunctionTypes', 'strictNullChecks',
  'strictPropertyInitialization', 'useUnknownInCatchVariables', 'verbatimModuleSyntax',
];

export type TscFlag = { readonly name: string } & (
  | { readonly use: 'override' | 'read' | 'ignore' | 'ignore with its value' }
  /** `unless` is the value that asks for what the command does anyway. */
  | { readonly use: 'refuse'; readonly unless?: boolean; readonly cause: string }
);

const WRITES_NOTHING = 'check writes no output: run tsc for that';

const FLAGS: readonly TscFlag[] = [
  ...OVERRIDES.map((name) => ({ name, use: 'override' }) as const),
  { name: 'pretty', use: 'read' },
  { name: 'preserveWatchOutput', use: 'read' },
  // These are about what is written or kept between runs, or about the log of a build.
  ...['incremental', 'force', 'verbose', 'noEmitOnError'].map(
    (name) => ({ name, use: 'ignore' }) as const,
  ),
  { name: 'tsBuildInfoFile', use: 'ignore with its value' },
  { name: 'noEmit', use: 'refuse', unless: true, cause: WRITES_NOTHING },
  { name: 'emitDeclarationOnly', use: 'refuse', unless: false, cause: WRITES_NOTHING },
  ...['outDir', 'outFile', 'declarationDir', 'clean', 'dry', 'init'].map(
    (name) => ({ name, use: 'refuse', cause: WRITES_NOTHING }) as const,
  ),
  {
    name: 'noCheck',
    use: 'refuse',
    unless: false,
    cause: "a proof needs the types: --claims-only leaves out the compiler's other errors",
  },
];

const SHORT: Readonly<Record<string, string>> = {
  '-i': '--incremental',
  '-f': '--force',
  '-d': '--declaration',
};

/** As `tsc` does, this pays no heed to case. */
export function tscFlagOf(word: string): TscFlag | undefined {
  const wanted = (Object.hasOwn(SHORT, word) ? SHORT[word]! : word).toLowerCase();
  return FLAGS.find(({ name }) => `--${name.toLowerCase()}` === wanted);
}

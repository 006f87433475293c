// The checker's view of the file that ESLint is linting. All rules share one report on it.
import { dirname } from 'node:path';
import type { Rule, SourceCode } from 'eslint';
import ts from 'typescript';
import { classicBackend } from '../../checker/compiler/classic.js';
import { isComponent } from '../../checker/compiler/components.js';
import { apiOf } from '../../checker/compiler/load.js';
import { memoize } from '../../checker/compiler/memo.js';
import type { Node } from '../../checker/compiler/node.js';
import { originals } from '../../checker/compiler/originals.js';
import { Program } from '../../checker/compiler/program.js';
import { Analysis } from '../../checker/flow/analysis.js';
import { Baseline, baselineBeside } from '../../checker/report/baseline/baseline.js';
import type { Fit } from '../../checker/report/compiler-errors.js';
import type { Finding } from '../../checker/report/findings.js';
import { checkSource } from '../../checker/workspace/check-source.js';
import { freshProgram } from './fresh-program.js';
import { Positions, type NodeMap } from './positions.js';
import { rewordedForRune } from './runes.js';
import { hasTypeScript } from './scripts.js';

/** What the typescript-eslint parser leaves on `sourceCode.parserServices`. */
interface ParserServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap?: NodeMap;
}

export interface Session {
  readonly program: Program;
  readonly file: Node;
  /** If the compiler's text of the file is not the one that ESLint has. */
  readonly positions: Positions | undefined;
  /** Those that the baseline does not pass. */
  readonly findings: readonly Finding[];
  /** What a compiler error refuses though it fits. */
  fitsOf(finding: Finding): readonly Fit[];
}

/** Counts one component among the sources. The compiler has the others as markup that it cannot parse. */
class ComponentProgram extends Program {
  readonly #component: string;

  constructor(program: ts.Program, component: string) {
    super(classicBackend(ts, program));
    this.#component = component;
  }

  override get sourceNames(): readonly string[] {
    return [...new Set([...super.sourceNames, this.#component])];
  }
}

const analysisOf = memoize(
  (program: ts.Program) => new Analysis(new Program(classicBackend(ts, program))),
);

const check = (analysis: Analysis, file: Node): ReturnType<typeof checkSource> =>
  checkSource(analysis, file, analysis.program.errorsIn(file));

/** A file that has not changed may get other verdicts in a new program, as when a helper has. */
const reportOn = memoize((analysis: Analysis) => memoize((file: Node) => check(analysis, file)));

/**
 * The baseline beside the parser's tsconfig, if that lists the file. ESLint often has a tsconfig of
 * its own over several projects, so otherwise it is the nearest above the file that does.
 */
function baselineOf(program: ts.Program, fileName: string): Baseline | undefined {
  const { configFilePath } = program.getCompilerOptions();
  const places = typeof configFilePath === 'string' ? [configFilePath] : [];
  const home = dirname(places[0] ?? '/');
  for (let path = fileName; path !== home && dirname(path) !== path; path = dirname(path))
    places.push(path);
  for (const place of places) {
    const baseline = Baseline.read(baselineBeside(place));
    if (baseline.entries.has(baseline.pathOf(fileName))) return baseline;
  }
  return undefined;
}

function openSession({ id, filename, sourceCode }: Rule.RuleContext): Session | undefined {
  if (isComponent(filename) && !hasTypeScript(sourceCode)) return undefined;
  const { program: parsed, esTreeNodeToTSNodeMap: nodes }: ParserServices =
    sourceCode.parserServices ?? {};
  if (!parsed || !nodes) {
    const parser = isComponent(filename) ? 'parserOptions.parser' : 'parser';
    throw new Error(
      `${id} needs type information, and there is none for ${filename}. ` +
        `Set languageOptions.${parser} to the typescript-eslint parser and ` +
        'languageOptions.parserOptions.projectService to true, or turn the rule off for this file.',
    );
  }
  if (apiOf(ts.version) !== 'classic')
    throw new Error(`ts-subrange/eslint runs on TypeScript 5.9 and 6, and found ${ts.version}.`);
  const source = nodes.get(sourceCode.ast)?.getSourceFile() ?? parsed.getSourceFile(filename)!;
  const compiled = freshProgram(parsed, source);
  const positions =
    source.text === sourceCode.text ? undefined : new Positions(sourceCode, nodes, source.text);
  // An edit to a component's markup may move its script, and leave the compiler's text as it was.
  const analysis = positions
    ? new Analysis(new ComponentProgram(compiled, source.fileName))
    : analysisOf(compiled);
  const file = analysis.program.wrap(source);
  if (positions) originals.set(file, positions);
  const { findings, fits } = reportOn(analysis)(file);
  const placeOf = ({ start, end }: Finding): string => `${start} ${end}`;
  const fitsByPlace = new Map([...fits].map(([finding, own]) => [placeOf(finding), own]));
  const left = baselineOf(parsed, source.fileName)?.sift(file, findings).left ?? findings;
  return {
    program: analysis.program,
    file,
    positions,
    findings: positions ? left.map((each) => rewordedForRune(analysis.program, file, each)) : left,
    fitsOf: (finding) => fitsByPlace.get(placeOf(finding)) ?? [],
  };
}

const sessions = new WeakMap<SourceCode, Session | undefined>();

/** There is none for a component that is written in JavaScript. */
export function sessionOf(context: Rule.RuleContext): Session | undefined {
  if (!sessions.has(context.sourceCode)) sessions.set(context.sourceCode, openSession(context));
  return sessions.get(context.sourceCode);
}

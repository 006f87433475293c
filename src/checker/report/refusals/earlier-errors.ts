// The code after an error is checked as if the value had fitted. This finds the values that fit for
// that reason alone, by running their function again with the value as it is.
import type { Obligation } from '../../claims/claim.js';
import { expectationOf } from '../../claims/expectations.js';
import { isAtFormatEnds } from '../../claims/format-ends.js';
import { obligationsOf } from '../../claims/obligations.js';
import { disprove } from '../../claims/prove.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import {
  isAssignment,
  isCall,
  isCast,
  parametersOf,
  resultsOf,
  unitOf,
} from '../../compiler/syntax.js';
import { valueSeen, type Analysis } from '../../flow/analysis.js';
import { isWithin, NULLISH, withFlags } from '../../values/value.js';
import { checkFile } from '../check-file.js';
import { isRefusedForRange, lastingFailureOf } from './refused.js';
import { Rerun, type Assumption } from './rerun.js';

/** How many errors are tried one by one, the nearest first, to name the one that a value rests on. */
const MAX_SUSPECTS = 8;

/** The expressions whose value an assumption is about. */
function expressionsOf({ whole }: Analysis, { node, call }: Assumption): Node[] {
  if (isCast(node)) return [node.get('expression')];
  if (isAssignment(node)) return [node.get('right')];
  if (isCall(node)) {
    const callee = whole.calleeOf(node.get('expression'));
    return callee.kind === 'source' ? resultsOf(callee.node) : [];
  }
  const declaration = node.parent!;
  if (declaration.find('name') !== node) return [];
  const index = parametersOf(declaration.parent!).indexOf(declaration);
  const value = call?.list('arguments')[index] ?? declaration.find('initializer');
  return value ? [value] : [];
}

class Errors {
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  /** A claim that a directive vouches for is no error. */
  readonly #findingsIn = memoize((file: Node) =>
    checkFile(this.#analysis, file).findings.filter(({ level }) => level === 'error'),
  );

  readonly #isReported = memoize((node: Node) =>
    this.#findingsIn(node.file).some(({ start, end }) => start === node.start && end === node.end),
  );

  readonly #isRefused = memoize((value: Node): boolean => {
    const analysis = this.#analysis;
    const target = expectationOf(analysis.program, value);
    return (target ? obligationsOf(analysis, value, target) : []).some(
      (each) =>
        lastingFailureOf(analysis, each) &&
        (isRefusedForRange(analysis, each) ||
          this.#isReported(value) ||
          this.#isReported(each.node)),
    );
  });

  /** The code that is reported where an assumption is made, if any is. */
  at(assumption: Assumption): Node | undefined {
    const { node } = assumption;
    if (isCast(node)) return this.#isReported(node) ? node : undefined;
    return expressionsOf(this.#analysis, assumption).find(this.#isRefused);
  }

  /** Whether the value fitted until an earlier assumption was dropped, and so passes the doubt on. */
  #wasNeedless(assumption: Assumption): boolean {
    const allowed = withFlags(assumption.allowed, NULLISH);
    const expressions = expressionsOf(this.#analysis, assumption);
    const fits = (value: Node): boolean =>
      !!this.#analysis
        .observationsOf(value, 'value', true)
        ?.every((each) => isWithin(valueSeen(each), allowed));
    return expressions.length > 0 && expressions.every(fits);
  }

  #rerun(isDoubted: (error: Node) => boolean): Rerun {
    return new Rerun(this.#analysis, (assumption) => {
      const error = this.at(assumption);
      return error ? isDoubted(error) : this.#wasNeedless(assumption);
    });
  }

  readonly #withoutOne = memoize((error: Node) => this.#rerun((each) => each === error));

  /** The errors that were met in the file that was last asked about, and the run that met them. */
  #current: { file: Node; met: Set<Node>; withoutAll: Rerun } | undefined;

  behind(obligation: Obligation): Node | undefined {
    const { node } = obligation;
    if (this.#current?.file !== node.file) {
      const met = new Set<Node>();
      const withoutAll = this.#rerun((error) => !!met.add(error));
      this.#current = { file: node.file, met, withoutAll };
    }
    const { met, withoutAll } = this.#current;
    const failsIn = (rerun: Rerun): boolean => {
      const failure = disprove(rerun, obligation);
      return failure?.reason === 'out of range' && !isAtFormatEnds(rerun, failure);
    };
    if (!failsIn(withoutAll)) return undefined;
    const distance = (error: Node): number =>
      (unitOf(error).contains(node) ? 0 : node.file.end) + Math.abs(node.start - error.start);
    const suspects = [...met].sort((a, b) => distance(a) - distance(b)).slice(0, MAX_SUSPECTS);
    return suspects.find((error) => failsIn(this.#withoutOne(error))) ?? suspects[0];
  }
}

const errorsOf = memoize((analysis: Analysis) => new Errors(analysis));

/** The reported value without whose assumed range an obligation would not be met, if there is one. */
export const earlierErrorBehind = (analysis: Analysis, obligation: Obligation): Node | undefined =>
  errorsOf(analysis).behind(obligation);

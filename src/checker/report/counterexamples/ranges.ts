// Ends a run in which a cast, or a range in the same function, breaks before the claim that is watched.
import { handlesAbsence } from '../../claims/prove.js';
import { isUnkept } from '../../compiler/inferred-loose.js';
import { declaredTypesOf } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isAccess, isCall, isCast, isConstAssertion } from '../../compiler/syntax.js';
import { limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { joinAll, type Value } from '../../values/value.js';
import { isAmong, isNumeric, isObject } from './inputs/domains.js';
import { giveUp } from './interpreter/values.js';

/** The range that a cast, a call, a variable or a property is declared to have. */
const rangesIn = memoize((analysis: Analysis) =>
  memoize((node: Node): Value | undefined => {
    const { program } = analysis;
    if (isConstAssertion(node) || (node.kind === 'Identifier' && isUnkept(program, node)))
      return undefined;
    const source = isCast(node) ? node.get('type') : node;
    const types =
      isCast(node) || isCall(node) ? [program.typeAt(source)] : declaredTypesOf(program, node);
    const isRange =
      types.length > 0 &&
      types.every((type) => limitsNumbers(type) && analysis.isRange(type, [source]));
    return isRange ? joinAll(types.map(valuesOf)) : undefined;
  }),
);

export class RangeKeeper {
  readonly #rangeOf: (node: Node) => Value | undefined;
  /** The function or the file that the run starts in. */
  readonly #entry: Node;

  constructor(analysis: Analysis, entry: Node) {
    this.#rangeOf = rangesIn(analysis);
    this.#entry = entry;
  }

  evaluated(node: Node, value: unknown): void {
    if (isCast(node) ? !isObject(value) : isNumeric(value) && (isAccess(node) || isCall(node)))
      this.#keep(node, value);
  }

  stored(target: Node, value: unknown): void {
    if (isNumeric(value)) this.#keep(target, value);
  }

  #keep(node: Node, value: unknown): void {
    const range = (isCast(node) || this.#entry.contains(node)) && this.#rangeOf(node);
    if (range && !isAmong(value, range) && !(value === undefined && handlesAbsence(node))) giveUp();
  }
}

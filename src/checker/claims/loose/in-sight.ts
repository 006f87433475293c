// The type of `const options = { timeout: 5000 }` says only `number`, which no `Loose` range can be
// proved from. So where a type says too little, the code that made the value is looked at.
import type { Node } from '../../compiler/node.js';
import { isCall, isFunction, resultsOf } from '../../compiler/syntax.js';
import { isLoose } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { isPromise } from '../../library/types.js';
import type { Obligation, Target } from '../claim.js';
import { isOfResult, obligationsOf, underneath, type LookInto } from '../obligations.js';
import { obligationsOfType } from '../types/compare.js';
import { into, objectsIn, partsOf } from '../types/parts.js';
import { obligationsOfConstant } from './constants.js';
import { obligationsOfGenericCall } from './generic-calls.js';

export const isOfLoose = ({ type, subject }: Obligation): boolean =>
  isLoose(type) || (typeof subject === 'object' && subject.type === 'too large');

/** How many constants and functions deep a value is followed. Past that, its type must do. */
const MAX_DEPTH = 6;

class Sight {
  readonly #analysis: Analysis;
  #depth = 0;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  readonly obligationsOf = (value: Node, target: Target): Obligation[] =>
    obligationsOf(this.#analysis, value, target, { lookInto: this.lookInto }).filter(isOfLoose);

  readonly lookInto: LookInto = (node, target) => {
    const analysis = this.#analysis;
    const type = analysis.program.typeAt(node);
    const byType = obligationsOfType(analysis, node, type, target).filter(isOfLoose);
    if (byType.length === 0 || this.#depth >= MAX_DEPTH) return undefined;
    this.#depth++;
    const found = this.#follow(node, target, byType);
    this.#depth--;
    return found;
  };

  #follow(node: Node, target: Target, byType: Obligation[]): Obligation[] | undefined {
    const analysis = this.#analysis;
    const call = node.kind === 'AwaitExpression' ? underneath(node.get('expression')) : node;
    if (isCall(call)) {
      const callee =
        call.kind === 'CallExpression' && analysis.whole.calleeOf(call.get('expression'));
      const isGeneric = !!analysis.program.signatureOf(call)?.typeArguments.length;
      if (callee && callee.kind === 'source' && !isGeneric)
        return this.obligationsOfResults(callee.node, target, call !== node);
      return obligationsOfGenericCall(analysis, call, target, call !== node, this);
    }
    const callee = isFunction(node) ? { kind: 'source', node } : analysis.whole.calleeOf(node);
    if (!('node' in callee) || callee.kind !== 'source')
      return obligationsOfConstant(analysis, node, target, this.obligationsOf);
    const results = objectsIn(target.type)
      .flatMap(partsOf)
      .filter(({ kind }) => kind === 'result')
      .map((result) => this.obligationsOfResults(callee.node, into(target, result), false));
    return results.every((each) => each !== undefined)
      ? [...byType.filter((each) => !isOfResult(each)), ...results.flat()]
      : undefined;
  }

  /** Of what a function returns, or with `isAwaited`, of what that resolves to. */
  obligationsOfResults(owner: Node, target: Target, isAwaited: boolean): Obligation[] | undefined {
    const { program } = this.#analysis;
    if (owner.find('asteriskToken')) return undefined;
    const results = resultsOf(owner);
    if (!isAwaited && !owner.hasModifier('AsyncKeyword'))
      return results.flatMap((each) => this.obligationsOf(each, target));
    const awaited = isAwaited
      ? [target.type]
      : objectsIn(target.type)
          .filter(isPromise)
          .map(({ typeArguments }) => typeArguments[0]!);
    return awaited.flatMap((type) =>
      results.flatMap((each) => {
        const own = program.typeAt(each);
        const promised = { ...target, type };
        if (own.awaited === own) return this.obligationsOf(each, promised);
        const call = underneath(each);
        return (
          (isCall(call) && obligationsOfGenericCall(this.#analysis, call, promised, true, this)) ||
          obligationsOfType(this.#analysis, each, own.awaited, promised, { path: '<0>' })
        );
      }),
    );
  }
}

/** What must be shown of the numbers that a value, or a function, puts into the `Loose` ranges of a type. */
export const obligationsInSight = (analysis: Analysis, value: Node, target: Target): Obligation[] =>
  new Sight(analysis).obligationsOf(value, target);

export const lookIntoFor = (analysis: Analysis): LookInto => new Sight(analysis).lookInto;

// Compares the type of a value with the type that it meets, part by part, for the named bounds that
// only one of them has. The compiler sees none of these.
import type { Named, Signature, Type } from '../../compiler/types.js';
import { namesLocals, NO_CONTRACT } from '../../flow/bounds/contracts.js';
import type { Invariant } from '../../flow/bounds/limits.js';
import { builtInName, isIterable, isPromise } from '../../library/types.js';
import { isOpen, objectsIn, parameterAt, stepTo } from '../types/parts.js';
import type { Context, Gap } from './claim.js';
import { gapsBetween, hasByType, type Handover } from './implication.js';
import { earlierWriteTo, hasInvariant, mayBeComputed, strayWriteTo, writesTo } from './strays.js';
import { candidatesFor, isList, itemsOf, mayHoldBound, takesValues } from './types.js';

/** How many pairs of types one comparison looks at. */
const MAX_PAIRS = 2000;

interface Pair extends Handover {
  readonly source: Type;
  readonly target: Type;
  readonly path: string;
  /** The source is what may be written into the value through its new type. */
  readonly isWritten?: boolean;
}

export interface Options extends Handover {
  /** Takes the invariants that the value itself must show, of which more is known than its type. */
  readonly onInvariant?: ((invariant: Invariant) => void) | undefined;
  /** Nothing else has the value, so nothing sees what is written into it. */
  readonly isNew?: boolean;
  /** What the functions in it are given is not compared. */
  readonly isOnlyRead?: boolean;
}

class Comparison {
  readonly gaps: Gap[] = [];
  /** Whether a limit was there to be kept. */
  isClaim = false;
  readonly #context: Context;
  readonly #options: Options;
  readonly #pending: Pair[];
  readonly #seen = new Map<Type, Set<Type>>();

  constructor(context: Context, root: Pair, options: Options) {
    this.#context = context;
    this.#options = options;
    this.#pending = [root];
    for (const pair of this.#pending) {
      const sources = isOpen(pair.source.constraint) ? [pair.source] : objectsIn(pair.source);
      for (const source of sources)
        for (const target of candidatesFor(source, pair.target))
          this.#compare({ ...pair, source, target }, pair === root);
      if (this.#pending.length > MAX_PAIRS)
        this.gaps.push({ reason: 'too large', name: '', path: '' });
      if (this.gaps.length > 0) break;
    }
  }

  #add(parent: Pair, source: Type, target: Type, step: string, more?: Partial<Pair>): void {
    const seen = this.#seen.get(source) ?? new Set();
    const mayMatter = [source, target].some((each) => mayHoldBound(this.#context, each));
    if (source === target || seen.has(target) || !mayMatter) return;
    this.#seen.set(source, seen.add(target));
    const { path, isWritten = false } = parent;
    this.#pending.push({ source, target, path: path + step, isWritten, ...more });
  }

  #report({ path, isWritten }: Pair, gap: Omit<Gap, 'path'>): void {
    this.gaps.push({ ...gap, path, ...(isWritten && { reason: 'wider alias' }) });
  }

  #compare(pair: Pair, isRoot: boolean): void {
    const { source, target } = pair;
    if (source === target && !(isRoot && this.#isOfAnotherRun(target))) return;
    this.#compareInvariants(pair, isRoot);
    this.#compareSignatures(pair, source.signatures, target.signatures);
    this.#compareSignatures(pair, source.constructors, target.constructors);
    // Only a cast brings back what such a type hides.
    if (isOpen(target) && target.kind !== 'any') return;
    const isShared = !(isRoot && this.#options.isNew);
    if (!this.#compareContents(pair, isShared)) this.#compareProperties(pair, isShared);
  }

  /** A callback whose bounds name the parameters beside it may have been written for other arguments. */
  #isOfAnotherRun({ signatures }: Type): boolean {
    const { contracts } = this.#context;
    return signatures.some(
      (each) =>
        namesLocals(contracts.ofSignature(each)) &&
        contracts.declarationOf(each)!.kind === 'FunctionType',
    );
  }

  #compareInvariants(pair: Pair, isRoot: boolean): void {
    const context = this.#context;
    const { source, target } = pair;
    const report = (reason: Gap['reason'], limit: Invariant, write?: Gap['write']): void =>
      this.#report(pair, { reason, limit, name: limit.key, write });
    for (const invariant of context.contracts.invariantsOf(target)) {
      if (hasInvariant(context, source, invariant)) continue;
      this.isClaim = true;
      const changer = earlierWriteTo(context, source, invariant);
      if (changer) report('unsteady source', invariant, changer);
      else if (mayBeComputed(context, source, invariant)) report('getter', invariant);
      else if (isRoot && this.#options.onInvariant) this.#options.onInvariant(invariant);
      else if (!hasByType(context, source, invariant)) report('invariant', invariant);
    }
    for (const invariant of context.contracts.invariantsOf(source)) {
      const write =
        !hasInvariant(context, target, invariant) && strayWriteTo(context, source, invariant);
      if (write) report('stray write', invariant, write);
    }
  }

  #compareSignatures(pair: Pair, own: readonly Signature[], expected: readonly Signature[]): void {
    const { source, target } = pair;
    // Which of several overloads stands for a signature, the compiler does not tell.
    const couples: (readonly [Signature | undefined, Signature | undefined])[] =
      own.length === expected.length
        ? own.map((each, index) => [each, expected[index]])
        : (own[0] ? own : [undefined]).flatMap((a) =>
            (expected[0] ? expected : [undefined]).map((b) => [a, b] as const),
          );
    for (const [ours, theirs] of couples) {
      const { contracts } = this.#context;
      const [a, b] = [ours, theirs].map((each) =>
        each ? contracts.ofSignature(each) : NO_CONTRACT,
      );
      const isSame = a === b && (a === NO_CONTRACT || !this.#isOfAnotherRun(target));
      this.isClaim ||= !isSame;
      for (const gap of isSame ? [] : gapsBetween(this.#context, ours, theirs, pair))
        this.#report(pair, gap);

      // Code of type `any` takes and gives anything.
      const anything = [source, target].find(({ kind }) => kind === 'any');
      const [result, wanted] = [
        ours?.result ?? (isOpen(source) ? source : anything),
        theirs?.result ?? anything,
      ];
      if (result && wanted) this.#add(pair, result, wanted, '()');
      const names = this.#options.isOnlyRead ? [] : (ours ?? theirs)!.parameters;
      names.forEach(({ name }, position) => {
        const [taken, given] = [ours, theirs].map((each) =>
          each ? parameterAt(each, position)?.type : anything,
        );
        if (taken && given) this.#add(pair, given, taken, `'s parameter ${name}`);
      });
    }
  }

  /** Lists, maps and promises are compared by what they hold. */
  #compareContents(pair: Pair, isShared: boolean): boolean {
    const { source, target } = pair;
    const isAlike =
      builtInName(source) === builtInName(target) || [source, target].every(isPromise);
    const add = (own: Type, expected: Type | undefined, step: string): void => {
      if (!expected) return;
      this.#add(pair, own, expected, step);
      if (isShared && takesValues(target) && !isOpen(source))
        this.#add(pair, expected, own, step, { isWritten: true });
    };
    const [open, other] = isOpen(source) ? [source, target] : [target, source];
    if (isOpen(open) && builtInName(other)) {
      for (const each of other.typeArguments)
        add(...((open === source ? [open, each] : [each, open]) as [Type, Type]), '[number]');
    } else if (
      isList(source) &&
      isList(target) &&
      ![source, target].every(({ listKind }) => listKind === 'tuple')
    ) {
      for (const own of itemsOf(source))
        for (const expected of itemsOf(target)) add(own, expected, '[number]');
      // A generator also has a result, and takes what `next` is given.
      const [own, expected] = [source, target].map((each) =>
        isIterable(each) ? each.typeArguments : [],
      );
      if (own![1] && expected![1]) this.#add(pair, own![1], expected![1], '<1>');
      if (own![2] && expected![2] && expected![2].kind !== 'any')
        this.#add(pair, expected![2], own![2], '<2>');
    } else if (isAlike && builtInName(source)) {
      source.typeArguments.forEach((own, index) =>
        add(own, target.typeArguments[index], `<${index}>`),
      );
    } else return false;
    return true;
  }

  #compareProperties(pair: Pair, isShared: boolean): void {
    const { source, target } = pair;
    const step = ({ name }: Named): string => stepTo({ kind: 'property', key: name });
    const self = isOpen(source) ? undefined : source;
    const isTrusted = (each: Named): boolean => each.is('Method') && !!target.nominal?.is('Class');
    for (const expected of target.kind === 'any' ? [] : target.typedProperties) {
      if (isOpen(source) && !source.isOfLiteral && !isTrusted(expected))
        this.#add(pair, source, expected.type, step(expected));
      const own =
        self && expected.name !== 'prototype' && source.apparent.ownProperty(expected.name);
      if (!own) continue;
      this.#add(pair, own.type, expected.type, step(own), { self });
      const mayBeReplaced = (): boolean =>
        writesTo(this.#context, source, own.name).some(
          ({ type }) => source.isAssignableTo(type) && type.property(own.name)?.type !== own.type,
        );
      if (
        isShared &&
        own.type !== expected.type &&
        mayHoldBound(this.#context, own.type) &&
        mayBeReplaced()
      )
        this.#add(pair, expected.type, own.type, step(own), { isWritten: true });
    }
    const others = target.kind === 'any' ? [target] : target.indexes.map(({ type }) => type);
    for (const expected of others) {
      if (isOpen(source) && !source.isOfLiteral) this.#add(pair, source, expected, '[string]');
      for (const own of self?.typedProperties ?? []) this.#add(pair, own.type, expected, step(own));
      for (const { type } of self?.indexes ?? []) {
        this.#add(pair, type, expected, '[string]');
        if (isShared && target.kind !== 'any')
          this.#add(pair, expected, type, '[string]', { isWritten: true });
      }
    }
  }
}

export function compare(
  context: Context,
  source: Type,
  target: Type,
  options: Options = {},
): { readonly gaps: readonly Gap[]; readonly isClaim: boolean } {
  if (!mayHoldBound(context, source) && !mayHoldBound(context, target))
    return { gaps: [], isClaim: false };
  return new Comparison(
    context,
    { source, target, path: '', self: options.self, node: options.node },
    options,
  );
}

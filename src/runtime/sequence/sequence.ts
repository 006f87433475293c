import type { Numeric } from '../../types/digits/literal.js';
import type {
  Base,
  Bounded,
  Counted,
  Form,
  Parsed,
  Spaced,
} from '../../types/arithmetic/sequence.js';
import { findDomain } from '../domain/domains.js';
import { refuseOtherSequence } from '../domain/other-copy.js';
import { Range } from '../range/range.js';
import { expectCount, expectInteger, refuse, refuseType, resolveIndex } from './checks.js';
import { allocateNumbers, collect, joinTexts } from './collect.js';
import { endless, spaced, stepping, toStep } from './create-layout.js';
import { Counter, Cursor } from './cursor.js';
import { fold, type Combine } from './fold.js';
import { format } from './format.js';
import { bytesOf, bytesOfView, SLOT_BYTES } from './heap.js';
import { intersect } from './intersect.js';
import { countBefore, find, stepOf, view, type Layout } from './layout.js';
import { parse } from './parse.js';
import { readerOf } from './reader.js';

// An optional parameter would drop `undefined` from the inferred step, and with it the step of 1.
// So each constructor has one signature without a step and one with it.

interface BoundsOf<Of extends Numeric, Made extends Form> {
  <const Start extends Of, const End extends Of>(
    start: Start,
    end: End,
  ): Sequence<Bounded<Of, Made, Start, End, undefined>>;
  <const Start extends Of, const End extends Of, const Step extends Of | undefined>(
    start: Start,
    end: End,
    step: Step,
  ): Sequence<Bounded<Of, Made, Start, End, Step>>;
}

interface SizeOf<Of extends Numeric> {
  <const Start extends Of, const Size extends number>(
    start: Start,
    size: Size,
  ): Sequence<Counted<Of, Start, undefined, Size>>;
  <const Start extends Of, const Size extends number, const Step extends Of | undefined>(
    start: Start,
    size: Size,
    step: Step,
  ): Sequence<Counted<Of, Start, Step, Size>>;
}

interface StartOf<Of extends Numeric> {
  <const Start extends Of>(start: Start): Sequence<Counted<Of, Start, undefined, number>>;
  <const Start extends Of, const Step extends Of | undefined>(
    start: Start,
    step: Step,
  ): Sequence<Counted<Of, Start, Step, number>>;
}

type EndsOf<Of extends Numeric> = <const Start extends Of, const End extends Of>(
  start: Start,
  end: End,
  size: number,
) => Sequence<Spaced<Of, Start, End>>;

type FromBounds<Made extends Form> = BoundsOf<number, Made> & BoundsOf<bigint, Made>;
type FromSize = SizeOf<number> & SizeOf<bigint>;
type FromStart = StartOf<number> & StartOf<bigint>;
type FromEnds = EndsOf<number> & EndsOf<bigint>;

/** Up to this size `equals` compares the elements one by one. */
const MAX_COMPARED = 1000;

/**
 * Evenly spaced numbers or bigints: immutable, lazy, re-iterable, and free of float drift.
 *
 * @example
 * ```ts
 * import { Sequence, type UnitInterval } from 'ts-subrange';
 *
 * const tenths = Sequence.to(0, 1, 0.1);
 * tenths.at(3); // 0.3
 * const levels: UnitInterval[] = tenths.toArray();
 *
 * for (const die of Sequence.to(1, 6)) die satisfies 1 | 2 | 3 | 4 | 5 | 6;
 * ```
 */
export class Sequence<out Element extends number | bigint = number> implements Iterable<Element> {
  /** From `start` to and including `end`, by `step` or 1. Empty if the step points away from `end`. */
  static readonly to = ((start: Numeric, end: Numeric, step?: Numeric) =>
    new Sequence(stepping(start, end, step))) as FromBounds<'to'>;
  /** As `to`, but `end` is left out. */
  static readonly until = ((start: Numeric, end: Numeric, step?: Numeric) =>
    new Sequence(stepping(start, end, step, false))) as FromBounds<'until'>;
  /** As `to`, but up or down as needed. The sign of `step` is ignored. */
  static readonly between = ((start: Numeric, end: Numeric, given?: Numeric) => {
    const step = toStep(start, given);
    const pointsAtEnd = end < start ? step < 0 : step > 0;
    return new Sequence(stepping(start, end, pointsAtEnd ? step : -step));
  }) as FromBounds<'between'>;
  /** `size` elements from `start` on, by `step` or 1. */
  static readonly count = ((start: Numeric, size: number, step?: Numeric) =>
    new Sequence(view(endless(start, step), 0, expectCount('the size', size, 0)))) as FromSize;
  /** An endless sequence from `start` on, by `step` or 1. */
  static readonly from = ((start: Numeric, step?: Numeric) =>
    new Sequence(endless(start, step))) as FromStart;
  /** `size` evenly spaced elements, the first exactly `start` and the last exactly `end`. */
  static readonly linspace = ((start: Numeric, end: Numeric, size: number) =>
    new Sequence(spaced(start, end, size))) as FromEnds;

  /** The number of elements: `Infinity` when endless. */
  declare readonly size: number;
  /** The first element, unless the sequence is empty. */
  declare readonly first: Element | undefined;
  /** The last element, unless the sequence is empty or endless. */
  declare readonly last: Element | undefined;
  /** What is added to get from one element to the next. */
  declare readonly step: Base<Element>;
  readonly #layout: Layout;
  readonly #read: (index: number) => Element;

  // The element type is a claim of the caller: src/types/arithmetic/sequence.ts works it out.
  private constructor(layout: Layout) {
    if (!layout?.grid) throw new TypeError('use Sequence.to or the like, not new');
    const { size } = layout;
    const read = readerOf(layout) as (index: number) => Element;
    this.#layout = layout;
    this.#read = read;
    this.size = size;
    this.first = size ? read(0) : undefined;
    this.last = size && size < Infinity ? read(size - 1) : undefined;
    this.step = stepOf(layout) as Base<Element>;
    Object.freeze(this);
  }

  /** @internal */
  static fromLayout(layout: Layout): Sequence<Numeric> {
    return new Sequence(layout);
  }

  /** Reads what `toString` writes, such as `0..1 by 0.1`. Throws a `ParseError` on other text. */
  static parse<Text extends string>(text: Text): Sequence<Parsed<Text>> {
    return new Sequence(parse(text));
  }

  /** The closed range from the least element to the greatest, unbounded where endless. */
  get bounds(): Range<Base<Element>> {
    const { first, last, step } = this;
    const domain = findDomain<Numeric>(undefined, step);
    const [lower, upper] = step > 0 ? [first, last] : [last, first];
    const bounds = this.size ? Range.of(lower, upper, '[]', domain) : Range.empty(domain);
    return bounds as Range<Base<Element>>;
  }

  /** The element at `index`, counted from the end if negative, or `undefined` if there is none. */
  at(index: number): Element | undefined {
    const resolved = resolveIndex(index, this.size);
    return resolved === undefined ? undefined : this.#read(resolved);
  }

  /** Whether iteration yields `value`. */
  includes(value: unknown): boolean {
    return find(this.#layout, value) >= 0;
  }

  /** The index of `value`, or -1. */
  indexOf(value: unknown): number {
    return expectInteger('the index', Number(find(this.#layout, value)));
  }

  /** The elements from index `start` to before `end`, as `Array#slice` picks them. */
  slice(start = 0, end = Infinity): Sequence<Element> {
    const { size } = this;
    const resolve = (index: number): number => {
      if (index !== Infinity && index !== -Infinity) expectInteger('the index', index);
      return index >= 0 ? Math.min(index, size) : Math.max(this.#finiteSize() + index, 0);
    };
    const from = resolve(start);
    return from < Infinity ? this.#view(from, Math.max(resolve(end) - from, 0)) : this.take(0);
  }

  /** The first `count` elements, or all if there are fewer. */
  take(count: number): Sequence<Element> {
    return this.slice(0, expectCount('the count', count, 0));
  }

  /** The same elements from last to first. */
  reverse(): Sequence<Element> {
    return this.#view(this.#finiteSize() - 1, this.size, -1);
  }

  /** Every `every`th element from the first on, or from the last backwards if it is negative. */
  by(every: number): Sequence<Element> {
    toStep(0, expectInteger('the step', every));
    return every < 0
      ? this.reverse().by(-every)
      : this.#view(0, Math.ceil(this.size / every), every);
  }

  /** As many elements again, carrying on after the last. They lie outside the element type. */
  nextPage(): Sequence<Base<Element>> {
    return this.#view(this.#finiteSize(), this.size);
  }

  /** As many elements again, ending just before the first. They lie outside the element type. */
  previousPage(): Sequence<Base<Element>> {
    return this.#view(-this.#finiteSize(), this.size);
  }

  /** Whether `other` is a sequence with the same elements in the same order. */
  equals(other: unknown): boolean {
    if (!(other instanceof Sequence)) {
      refuseOtherSequence(other);
      return false;
    }
    if (this.size !== other.size) return false;
    return this.size > MAX_COMPARED
      ? `${this}` === `${other}`
      : this.toArray().every((element, index) => element === other.#read(index));
  }

  /** The elements that are in `other` too. Both must step exactly: by integers or short decimals. */
  intersection(other: Sequence<Base<Element>>): Sequence<Element> {
    return new Sequence(intersect(this.#layout, Sequence.#layoutOf(other)));
  }

  /** Whether no element is in `other` too. Both must step exactly, as for `intersection`. */
  isDisjointFrom(other: Sequence<Base<Element>>): boolean {
    return intersect(this.#layout, Sequence.#layoutOf(other)).size === 0;
  }

  /** The elements in an array. An endless or huge sequence is refused. */
  toArray(): Element[] {
    if (!this.#isCountable()) {
      return collect(this.size, this.#read, Math.max(bytesOf(this.first), bytesOf(this.last)));
    }
    const { first = 0, step, size } = this;
    const items = allocateNumbers(size);
    for (let index = 0, value = first; index < size; index++, value += step) items[index] = value;
    return items as Element[];
  }

  /** An array of what `transform` returns for each element. */
  map<Result>(transform: (element: Element, index: number) => Result): Result[] {
    return collect(this.size, (index) => transform(this.#read(index), index));
  }

  /** Calls `visit` with each element. An endless sequence is refused. */
  forEach(visit: (element: Element, index: number) => void): void {
    for (let index = 0, size = this.#finiteSize(); index < size; index++)
      visit(this.#read(index), index);
  }

  // The first two signatures serve generic code, where `Base<Element>` is not yet known.
  /** Folds the elements from first to last, starting with the first. */
  reduce(this: Sequence<number>, combine: Combine<number, Element>): number;
  /** Folds the elements from first to last, starting with the first. */
  reduce(this: Sequence<bigint>, combine: Combine<bigint, Element>): bigint;
  /** Folds the elements from first to last, starting with the first. */
  reduce(combine: Combine<Base<Element> | Element, Element>): Base<Element> | Element;
  /** Folds the elements from first to last, starting with `initial`. */
  reduce<Total>(combine: Combine<Total, Element>, initial: Total): Total;
  reduce<Total>(combine: Combine<Total, Element>, ...initial: Total[]): Total {
    return fold(this.#finiteSize(), this.#read, combine, initial, false);
  }

  /** Folds the elements from last to first, starting with the last. */
  reduceRight(this: Sequence<number>, combine: Combine<number, Element>): number;
  /** Folds the elements from last to first, starting with the last. */
  reduceRight(this: Sequence<bigint>, combine: Combine<bigint, Element>): bigint;
  /** Folds the elements from last to first, starting with the last. */
  reduceRight(combine: Combine<Base<Element> | Element, Element>): Base<Element> | Element;
  /** Folds the elements from last to first, starting with `initial`. */
  reduceRight<Total>(combine: Combine<Total, Element>, initial: Total): Total;
  reduceRight<Total>(combine: Combine<Total, Element>, ...initial: Total[]): Total {
    return fold(this.#finiteSize(), this.#read, combine, initial, true);
  }

  /** Each index with its element. */
  entries(): IterableIterator<[number, Element]> {
    return new Cursor(this.size, (index) => [index, this.#read(index)]);
  }

  /** The elements over and over, for ever. An empty sequence yields nothing. */
  cycle(): IterableIterator<Element> {
    return new Cursor(this.size > 0 ? Infinity : 0, (index) => this.#read(index % this.size));
  }

  /** Consecutive runs of `size` elements, made as they are asked for. The last may be shorter. */
  chunks(size: number): IterableIterator<Sequence<Element>> {
    if (expectCount('the size', size, 1) === Infinity) {
      return new Cursor(Math.min(this.size, 1), () => this);
    }
    return new Cursor(Math.ceil(this.size / size), (index) => this.slice(index * size).take(size));
  }

  /** Exactly `parts` consecutive runs, the longer first, whose sizes differ by at most one. */
  split(parts: number): Sequence<Element>[] {
    const extra = this.#finiteSize() % expectInteger('the number of parts', parts, 1);
    const size = (this.size - extra) / parts;
    const readPart = (index: number): Sequence<Element> =>
      this.#view(index * size + Math.min(index, extra), index < extra ? size + 1 : size);
    return collect(parts, readPart, bytesOfView(this.#layout));
  }

  /** The UTF-16 code units of `text` at these indexes. Negative indexes count from the end. */
  pick(this: Sequence<number>, text: string): string;
  /** The items at these indexes. Negative ones count from the end; an endless sequence stops there. */
  pick<Item>(this: Sequence<number>, items: ArrayLike<Item>): Item[];
  pick(this: Sequence<number>, items: ArrayLike<unknown>): unknown {
    const length = expectInteger('the length', items?.length, 0);
    const { first = 0, step } = this;
    const edge = (step > 0 ? length - 1 : 0) - (first < 0 ? length : 0);
    const indexes =
      this.size < Infinity ? this : this.take(Number(countBefore(this.#layout, edge, true)));
    const readItem = (position: number): unknown => {
      const index = indexes.#read(position);
      if (expectInteger('the index', index) >= length || index < -length) {
        refuse(`the index ${index} is outside a length of ${length}`);
      }
      return items[index < 0 ? index + length : index];
    };
    return typeof items === 'string'
      ? joinTexts(indexes.size, readItem, '')
      : collect(indexes.size, readItem, SLOT_BYTES);
  }

  [Symbol.iterator](): IterableIterator<Element> {
    return this.#isCountable()
      ? (new Counter(this.first ?? 0, this.step, this.size) as IterableIterator<Element>)
      : new Cursor(this.size, this.#read);
  }

  /** The text form, such as `0..1 by 0.1`, which `Sequence.parse` reads back. */
  toString(): string {
    return format(this.#layout);
  }

  /** The text form. */
  toJSON(): string {
    return `${this}`;
  }

  static #layoutOf(other: Sequence<Numeric>): Layout {
    if (other instanceof Sequence) return other.#layout;
    refuseOtherSequence(other);
    return refuseType('the argument', 'a Sequence', other);
  }

  /** Whether the elements, and one more, are safe integers. */
  #isCountable(): this is Sequence<number> {
    const { grid } = this.#layout;
    const { first = 0, step, size } = this;
    const reach = Math.abs(Number(first)) + size * Math.abs(Number(step));
    return grid.kind === 'decimal' && grid.places === 0 && reach <= Number.MAX_SAFE_INTEGER;
  }

  #finiteSize(): number {
    return this.size < Infinity ? this.size : refuse(`${this} is endless: take some of it first`);
  }

  #view<Result extends Numeric>(index: number, size: number, every?: number): Sequence<Result> {
    return new Sequence(view(this.#layout, index, size, every));
  }
}

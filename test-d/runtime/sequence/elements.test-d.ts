import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import { Range, Sequence, units } from 'ts-subrange';
import type {
  Above,
  AtLeast,
  AtMost,
  Below,
  Finite,
  InRange,
  Int,
  IntInRange,
  NonNegative,
  NonNegativeInt,
  Positive,
  PositiveInt,
  Steps,
  UnitInterval,
} from 'ts-subrange';

/** Compiles only if the elements are `Expected` exactly: no wider, and no narrower. */
declare function elements<Expected>(): <Element extends number | bigint>(
  sequence: Sequence<Element>,
  ...same: [Element, Expected] extends [Expected, Element] ? [] : [differs: never]
) => void;

declare const n: number, big: bigint, int: Int, die: IntInRange<1, 6>, unit: UnitInterval;
declare const positive: Positive, sign: -1 | 1, down: -1 | undefined, either: number | bigint;

// The helper rejects both ways.
// @ts-expect-error
elements<IntInRange<1, 3>>()(Sequence.to(1, 4));
// @ts-expect-error
elements<IntInRange<1, 5>>()(Sequence.to(1, 4));
// @ts-expect-error
elements<IntInRange<0, 1>>()(Sequence.to(0, 1, 0.1));

// Literals.
for (const index of Sequence.to(1, 4)) expectType<1 | 2 | 3 | 4>(index);
elements<UnitInterval>()(Sequence.to(0, 1, 0.1));
elements<InRange<0, 1, '[)'>>()(Sequence.until(0, 1, 0.1));
elements<IntInRange<0, 999999>>()(Sequence.until(0, 1e6));
elements<1 | 2>()(Sequence.to(1, 2.5));
elements<1 | 2>()(Sequence.until(1, 2.5));
elements<InRange<1.5, 3>>()(Sequence.to(1.5, 3));
elements<UnitInterval>()(Sequence.linspace(1, 0, n));
elements<InRange<0, 4>>()(Sequence.linspace(0, 4, 5));

// Descending.
elements<IntInRange<1, 5>>()(Sequence.to(5, 1, -2));
elements<-4 | -3>()(Sequence.until(-3, -5, -1));
elements<InRange<0, 1, '(]'>>()(Sequence.until(1, 0, -0.25));
elements<IntInRange<1, 5>>()(Sequence.between(5, 1));
elements<IntInRange<1, 5>>()(Sequence.between(1, 5, -1));
elements<InRange<1, 2.5>>()(Sequence.between(2.5, 1));

// Empty.
elements<never>()(Sequence.to(5, 1));
elements<never>()(Sequence.until(3, 5, -1));
elements<never>()(Sequence.until(0.5, 0.5));
elements<never>()(Sequence.count(3, 0));
expectType<undefined>(Sequence.to(5, 1).first);

// Counted and endless.
elements<1 | 2 | 3>()(Sequence.count(3, 3, -1));
elements<IntInRange<1000, 1990>>()(Sequence.count(1000, 100, 10));
elements<IntInRange<1, 11>>()(Sequence.count(die, die));
elements<IntInRange<-2, 2>>()(Sequence.count(0, 3, sign));
elements<NonNegativeInt>()(Sequence.count(0, n));
elements<NonNegative>()(Sequence.count(0, 3, 0.5));
elements<PositiveInt>()(Sequence.from(1));
elements<AtMost<0.5>>()(Sequence.from(0.5, -1));
elements<Positive>()(Sequence.from(positive));
elements<Int>()(Sequence.from(0, int));
elements<Finite>()(Sequence.from(0, n));

// Bounds and steps that are not one literal.
elements<NonNegativeInt>()(Sequence.until(0, n));
elements<NonNegativeInt>()(Sequence.to(0, Infinity, 2));
elements<Below<10>>()(Sequence.until(n, 10));
elements<Finite>()(Sequence.to(n, n));
elements<Finite>()(Sequence.between(0, n, 0.5));
elements<IntInRange<1, 6>>()(Sequence.to(1, die));
elements<IntInRange<0, 5>>()(Sequence.until(0, die));
elements<IntInRange<1, 6>>()(Sequence.between(3, die));
elements<IntInRange<-1, 4>>()(Sequence.to(sign, 4, die));
elements<InRange<0, 10>>()(Sequence.to(unit, 10));
elements<InRange<0, 10>>()(Sequence.to(0, 10, n));
elements<Above<0>>()(Sequence.to(positive, n, positive));
elements<IntInRange<1, 5>>()(Sequence.until(3, n > 0 ? 0 : 6, sign));
elements<IntInRange<1, 5>>()(Sequence.to(1, 5, down));
elements<IntInRange<1, 5>>()(Sequence.to(5, 1, down));

// Bigints.
elements<1n | 2n | 3n>()(Sequence.until(1n, 4n));
elements<InRange<-1000n, 0n>>()(Sequence.to(0n, -1000n, -7n));
elements<0n | 1n | 2n>()(Sequence.count(0n, 3));
elements<InRange<0n, 10n>>()(Sequence.linspace(0n, 10n, 3));
elements<AtLeast<0n>>()(Sequence.to(0n, big));
elements<bigint>()(Sequence.from(big));
// @ts-expect-error
Sequence.to(0, 5n);
// @ts-expect-error
Sequence.to(0n, 5n, 1);
// @ts-expect-error
Sequence.from(either);

// Derived sequences keep the type only while they stay inside the range.
const dice = Sequence.to(1, 6);
elements<IntInRange<1, 6>>()(dice.slice(1).reverse().by(2).intersection(Sequence.from(n)));
elements<number>()(dice.nextPage());
elements<number>()(dice.previousPage());
elements<bigint>()(Sequence.to(1n, 6n).nextPage());
expectType<number>(dice.step);
expectType<number | bigint>(Sequence.to(5, 1).step);
expectType<Range<number>>(dice.bounds);
expectType<number>(dice.reduce((total, each) => total + each));
expectType<string>(dice.reduce((text, each) => text + each, ''));
expectType<string>(dice.pick('abcdefg'));
expectType<boolean[]>(dice.pick([true]));
// @ts-expect-error
Sequence.from(0n).pick('abc');
// @ts-expect-error
dice.intersection(Sequence.from(0n));
// @ts-expect-error
new Sequence();

// A narrower sequence is a wider one.
expectAssignable<Sequence<number>>(dice);
expectAssignable<Sequence<number | bigint>>(dice);
expectAssignable<Sequence<InRange<0, 10>>>(dice);
expectAssignable<Sequence<UnitInterval>>(Sequence.to(5, 1));
expectNotAssignable<Sequence<IntInRange<1, 5>>>(dice);
expectNotAssignable<Sequence<Int>>(Sequence.to(0, 1, 0.5));
expectNotAssignable<Sequence<UnitInterval>>(Sequence.to(0, 1, 0.5).nextPage());

// Text and ranges.
elements<number>()(Sequence.parse('1..3'));
elements<bigint>()(Sequence.parse('1n..3n'));
elements<number | bigint>()(Sequence.parse(String(dice)));
elements<number | bigint>()(Sequence.parse(`1${String(n)}..` as const));
expectType<Sequence<number>>(Range.closed(0, n).by(0.5));
expectType<Sequence<bigint>>(Range.closed(0n, big).by(2n));
expectType<Steps<`${number} m`>>(Range.closed('0 m', '9 m', units({ m: 1 })).by('3 m'));
// @ts-expect-error
Range.closed(0n, 9n).by(2);

// Generic code sees numbers.
function total<Start extends number, End extends number>(start: Start, end: End): number {
  for (const each of Sequence.until(start, end)) return each + 1;
  // @ts-expect-error
  const wrong: Sequence<UnitInterval> = Sequence.to(start, 1);
  return Sequence.count(0, end)
    .toArray()
    .reduce((sum, each) => sum + each, 0);
}

// `reduce` needs no initial value in generic code.
const sum = <N extends number>(sequence: Sequence<N>): number => sequence.reduce((a, b) => a + b);
const product = <N extends bigint>(sequence: Sequence<N>): bigint =>
  sequence.reduceRight((a, b) => a * b);
const greatest = <N extends number | bigint>(sequence: Sequence<N>): number | bigint =>
  sequence.reduce((a, b) => (a > b ? a : b));
const triangle = <N extends number>(end: N): number => Sequence.to(1, end).reduce((a, b) => a + b);
expectType<number>(dice.reduce((a, b) => a + b));
expectType<bigint>(Sequence.to(1n, 3n).reduce((a, b) => a + b));
expectType<string>(dice.reduce((text, die) => text + die, ''));
const stillElement = <N extends number>(sequence: Sequence<N>): N =>
  // @ts-expect-error a sum leaves the element type
  sequence.reduce((a, b) => a + b);

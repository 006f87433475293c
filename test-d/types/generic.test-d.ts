import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import {
  add,
  divide,
  isInRange,
  isInt,
  isIntInRange,
  isPositive,
  lit,
  matchRange,
  max,
  multiply,
  Percent,
  sqrt,
  subrange,
  Uint64,
} from 'ts-subrange';
import type {
  AnyDefinition,
  Checked,
  Definition,
  High,
  InRange,
  Int,
  IntInRange,
  Named,
  NonNegative,
  Positive,
  Uint8,
  UnitInterval,
} from 'ts-subrange';

// In generic code `satisfies` asks the question, as tsd's assertions would infer past it.

declare function of<T>(): T;

export function twoGuards<T>(value: T) {
  if (!isInt(value) || !isPositive(value)) throw new Error();
  value satisfies T;
  value satisfies Int;
  value satisfies Positive;
  // @ts-expect-error
  value satisfies Percent;
  return value;
}
expectAssignable<IntInRange<1, 100>>(twoGuards(of<Percent>()));
expectNotAssignable<IntInRange<1, 99>>(twoGuards(of<Percent>()));

export function guardedWithin<T extends Percent>(value: T) {
  if (isInRange(value, 50, 1000)) {
    value satisfies InRange<50, 1000>;
    value satisfies Percent;
    // @ts-expect-error
    value satisfies InRange<51, 1000>;
  }
}

export function amongConstants<Die extends IntInRange<1, 6>, Id extends number & { user: true }>(
  die: Die,
  id: Id,
) {
  if (isIntInRange(die, 4, 50)) {
    die satisfies 4 | 5 | 6;
    // @ts-expect-error
    die satisfies 4 | 5;
  }
  if (isPositive(id)) id.user satisfies true;
}

export function ofProperty<Row, Key extends keyof Row>(cells: Row[Key][]) {
  const kept = cells.filter(isInt);
  kept satisfies Row[Key][];
  kept satisfies Int[];
  // @ts-expect-error
  kept satisfies Positive[];
}

// Helpers over a definition.
const lerp = <V extends number>(range: Definition<V>, at: UnitInterval): V =>
  range.clamp(range.min + (range.max - range.min) * at);
const next = <V extends number>(range: AnyDefinition<V>, value: V): V => range.wrap(value + 1);
const orZero = <V extends number>(range: Definition<V>, input: unknown): V =>
  range.is(input) ? input : range.clamp(0);
expectType<Percent>(lerp(Percent, 1));
expectType<1 | 2 | 3>(next(subrange('1..3'), 3));
expectType<Percent>(orZero(Percent, ''));
// @ts-expect-error
next(Uint64, 1n);

export function wrongPrimitive<V extends bigint, Either>(
  big: Definition<V>,
  any: AnyDefinition<Either>,
) {
  big.clamp(1n) satisfies V;
  // @ts-expect-error
  big.clamp(1);
  // @ts-expect-error
  any.clamp(1);
  // @ts-expect-error
  big.parse(1n) satisfies Uint64;
}
expectType<Percent>(of<AnyDefinition<Percent>>().clamp(500));
// @ts-expect-error
of<AnyDefinition<Percent>>().wrap(1n);

class Counter<const Max extends number> {
  readonly range: AnyDefinition<IntInRange<0, Max>>;
  value: IntInRange<0, Max>;

  constructor(last: Max) {
    this.range = subrange.int(0, last);
    this.value = this.range.clamp(0);
  }

  tick() {
    // @ts-expect-error
    this.value = 1;
    return (this.value = this.range.wrap(this.value + 1));
  }
}
expectType<IntInRange<0, 9>>(new Counter(9).tick());
expectAssignable<Counter<10>>(of<Counter<5>>());
expectNotAssignable<Counter<5>>(of<Counter<10>>());

// A generic type compares by its members, whichever way its argument goes.
interface Top<Range> {
  top: High<Range>;
}
expectAssignable<Top<1 | 5>>(of<Top<5>>());
expectNotAssignable<Top<1 | 5>>(of<Top<1>>());
interface Props<N extends number> {
  opacity: Checked<N, UnitInterval>;
}
expectAssignable<Props<0.5 | 1>>(of<Props<0.5>>());
expectNotAssignable<Props<1>>(of<Props<0.5>>());

// Arithmetic has the range of the constraint.
export function ofConstraints<T extends Percent, Code extends 200 | 404 | 500>(
  a: T,
  b: T,
  code: Code,
) {
  max(a, b) satisfies Percent;
  max([a, b, 1]) satisfies InRange<1, 100>;
  add(multiply(a, 2), b) satisfies InRange<0, 300>;
  add(code, 1) satisfies IntInRange<201, 501>;
  sqrt(a) satisfies InRange<0, 10>;
  Percent(a);
  // @ts-expect-error
  max(a, b) satisfies InRange<0, 99>;
  // @ts-expect-error
  add(multiply(a, 2), b) satisfies InRange<0, 299>;
  // @ts-expect-error
  add(code, 1) satisfies IntInRange<202, 501>;
  // @ts-expect-error
  divide(1, a);
  // @ts-expect-error
  subrange('[0, 99]')(a);
}

export function ofOtherConstraints<
  P extends Positive,
  N extends number,
  Tagged extends Uint8 & Named<'Level'>,
>(p: P, n: N, level: Tagged) {
  divide(1, p) satisfies NonNegative;
  max(n, 0) satisfies NonNegative;
  add(level, 1) satisfies IntInRange<1, 256>;
  // @ts-expect-error
  divide(1, p) satisfies Positive;
  // @ts-expect-error
  sqrt(n);
  // @ts-expect-error
  add(level, 1) satisfies Uint8;
}

// A result that is still generic is an argument as a whole.
export function nested<T extends Percent>(a: T, x: number) {
  sqrt(add(a, 44)) satisfies InRange<6, 12>;
  divide(1, add(4, a)) satisfies InRange<0, 0.25>;
  Percent(divide(a, 2));
  // @ts-expect-error
  sqrt(add(a, 44)) satisfies InRange<0, 11>;
  // @ts-expect-error
  Percent(add(5, a));
  return isInRange(x, 0, add(a, 1));
}

export function inArms<T extends Percent>(value: T) {
  // @ts-expect-error
  matchRange(value, { '[0, 50)': () => 0 });
  matchRange(value, {
    '[0, 50)': (low) => low satisfies InRange<0, 50>,
    // @ts-expect-error
    else: (rest) => rest satisfies InRange<0, 50>,
  });
}

// A checked parameter is its range, to read and to write.
function fade<const N extends number>(opacity: Checked<N, UnitInterval> = lit(0.5)): InRange<1, 2> {
  // @ts-expect-error
  add(opacity, 1) satisfies UnitInterval;
  // @ts-expect-error
  opacity = 2;
  Percent(opacity);
  return add(opacity, 1);
}
fade();
fade(0.25);
// @ts-expect-error
fade(1.5);
// @ts-expect-error
export function badDefault<const N extends number>(opacity: Checked<N, UnitInterval> = lit(1.5)) {}

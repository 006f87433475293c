import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import {
  add,
  assertIn,
  assertInRange,
  isInRange,
  isInt,
  isIntInRange,
  isNegative,
  isNonNegative,
  isNonPositive,
  isNonZero,
  isPositive,
  Percent,
  Port,
} from 'ts-subrange';
import type {
  AtLeast,
  Finite,
  InRange,
  Int,
  IntInRange,
  Named,
  Narrowed,
  Negative,
  NonNegative,
  NonPositive,
  NonZero,
  Passed,
  Positive,
  PositiveInt,
  Subrange,
  UnitInterval,
} from 'ts-subrange';

export function fromUnknown(x: unknown, y: any, z: string | number | null) {
  if (isInRange(x, 0, 100)) expectType<Percent>(x);
  else expectType<unknown>(x);
  if (isInRange(y, 0, 1, '[)')) expectType<InRange<0, 1, '[)'>>(y);
  if (isIntInRange(z, 1, 3)) expectType<1 | 2 | 3>(z);
  else expectType<string | number | null>(z);
  if (isInRange(x, 0n, 1000n)) expectType<InRange<0n, 1000n>>(x);
}

export function fromNumber(x: number) {
  if (isInRange(x, 0, 100)) expectType<Percent>(x);
  else expectType<number>(x);
  if (isInt(x)) expectType<Int>(x);
  if (isPositive(x)) expectType<Positive>(x);
  if (isNegative(x)) expectType<Negative>(x);
  if (isNonNegative(x)) expectType<NonNegative>(x);
  if (isNonPositive(x)) expectType<NonPositive>(x);
  if (isNonZero(x)) expectType<NonZero>(x);
  expectNotAssignable<Finite>(x);
}

export function fromOverlappingRange(x: InRange<1, 400>) {
  if (isInRange(x, 0, 100)) {
    expectAssignable<InRange<1, 100>>(x);
    expectNotAssignable<InRange<1, 99>>(x);
    expectNotAssignable<Int>(x);
  } else {
    expectType<InRange<1, 400>>(x);
  }
}

export function fromUnionOfRanges(x: InRange<0, 10> | InRange<500, 2000>) {
  if (isInRange(x, 0, 1000)) {
    expectAssignable<InRange<0, 10> | InRange<500, 1000>>(x);
    expectNotAssignable<InRange<0, 999>>(x);
    expectNotAssignable<InRange<1, 1000>>(x);
  } else {
    expectType<InRange<500, 2000>>(x);
  }
}

export function bySign(x: NonZero) {
  if (isPositive(x)) expectType<Positive>(x);
  else expectType<Negative>(x);
}

export function fromLiterals(die: IntInRange<1, 6>, odd: 0.5 | 3 | 1000) {
  if (isInRange(die, 2.5, 4)) expectType<3 | 4>(die);
  else expectType<1 | 2 | 5 | 6>(die);
  if (isInRange(odd, 0, 10)) {
    expectAssignable<InRange<0.5, 3>>(odd);
    expectNotAssignable<3>(odd);
  } else {
    expectAssignable<typeof odd>(1000);
  }
  const fresh = Math.random() < 0.5 ? 5 : 0.5;
  if (isInRange(fresh, 0, 10)) expectNotAssignable<5>(fresh);
}

export function chained(x: unknown) {
  if (isInt(x) && isPositive(x)) {
    expectAssignable<PositiveInt>(x);
    expectNotAssignable<IntInRange<1, 1000>>(x);
  }
  if (isInRange(x, 0, 1000) && isInRange(x, -5, 3) && isInt(x)) {
    expectAssignable<0 | 1 | 2 | 3>(x);
    expectNotAssignable<0 | 1 | 2>(x);
  }
  if (isNegative(x) && isPositive(x)) expectType<never>(x);
}

export function keepsOtherBrands(id: number & { user: true }) {
  if (Port.is(id) && isInRange(id, 1000, 1e6) && isInRange(id, 0, 2000)) {
    expectAssignable<IntInRange<1000, 2000>>(id);
    expectNotAssignable<IntInRange<1001, 2000>>(id);
    expectType<true>(id.user);
  }
}

type Metres = { unit?: 'm' };
export function keepsOptionalMarks(
  wide: (InRange<0, 10> | InRange<500, 2000>) & Metres,
  mixed: (InRange<0, 10> & Metres) | -1,
) {
  if (isInRange(wide, 0, 1000)) {
    expectAssignable<InRange<0, 1000>>(wide);
    expectNotAssignable<InRange<0, 999>>(wide);
  }
  if (isInRange(mixed, -1, 5)) {
    expectAssignable<InRange<-1, 5>>(mixed);
    expectNotAssignable<IntInRange<-1, 5>>(mixed);
  }
}

export function uncertainBounds(
  x: Percent,
  die: IntInRange<1, 6>,
  limit: number,
  some: 2 | 4,
  y: number,
  big: bigint,
) {
  if (isInRange(x, 0, limit)) {
    expectAssignable<Percent>(x);
    expectAssignable<Passed<Percent>>(x);
    if (isInRange(x, 0, limit / 2)) expectAssignable<Percent>(x);
    else expectNotAssignable<InRange<0, 99>>(x);
  } else {
    expectType<Percent>(x);
  }
  if (isIntInRange(die, 1, some)) {
    expectAssignable<1 | 2 | 3 | 4>(die);
    expectNotAssignable<1 | 2 | 3>(die);
  } else {
    expectType<IntInRange<1, 6>>(die);
  }
  if (isInRange(y, 0, limit)) expectType<AtLeast<0>>(y);
  if (!isInRange(die, 1, 6, limit ? '()' : '[]')) expectType<IntInRange<1, 6>>(die);
  if (!isInRange(big, BigInt(1), BigInt(2))) expectType<bigint>(big);
}

export function generic<T extends number, Limit extends number>(x: T, y: unknown, limit: Limit) {
  if (isInRange(x, 0, 1)) {
    const unit: UnitInterval = x;
    const same: T = x;
    // @ts-expect-error
    const half: InRange<0, 0.5> = x;
  }
  return isInRange(y, 0, limit) || isIntInRange(y, limit, limit);
}

export function equality(a: InRange<0, 1000>, b: InRange<500, 2000>) {
  if (a === b) expectNotAssignable<InRange<0, 255>>(a);
}

export function filters(numbers: number[], mixed: unknown[], wide: InRange<-500, 500>[]) {
  expectType<Percent[]>(numbers.filter(Percent.is));
  expectType<Positive[]>(mixed.filter(isPositive));
  expectType<(1 | 2)[]>(numbers.filter((x) => isIntInRange(x, 1, 2)));
  expectAssignable<InRange<0, 500>[]>(wide.filter(isNonNegative));
  expectNotAssignable<InRange<0, 499>[]>(wide.filter(isNonNegative));
}

export function assertions(x: unknown, y: InRange<1, 1e6>, z: number) {
  assertInRange(x, 0, 1, '(]');
  expectType<InRange<0, 1, '(]'>>(x);
  assertIn(y, Port);
  expectAssignable<IntInRange<1, 65535>>(y);
  expectNotAssignable<IntInRange<1, 65534>>(y);
  assertInRange(z, 0, 100);
  expectType<Percent>(z);
}

export function ownGuard(x: Subrange<'1..1000'>, y: Narrowed<unknown, Percent>) {
  expectType<Percent>(y);
  expectNotAssignable<Narrowed<typeof x, Percent>>(0);
}

// @ts-expect-error
isInRange(1, 5, 1);
// @ts-expect-error
isIntInRange(1, 5, 1);
// @ts-expect-error
isInRange(1, 0, 5n);
// @ts-expect-error
isInRange(1, 0, 5, Math.random() ? '()' : undefined);
// @ts-expect-error
assertInRange(1, 5, 5, '[)');

// The compiler infers the guard's argument from the variable's first value.
export function inLoops(numbers: number[], percents: Percent[]) {
  let port: number | null = null;
  let best: Percent = 0;
  for (const value of numbers) {
    if (Port.is(port)) {
      expectAssignable<Port>(port);
      expectNotAssignable<IntInRange<0, 65534>>(port);
    } else port = value;
  }
  for (const value of percents) {
    if (isInRange(best, 50, 1000)) {
      expectAssignable<InRange<50, 1000>>(best);
      expectNotAssignable<InRange<50, 99>>(best);
    }
    if (value > best) best = value;
  }
}

export function oneLiteral(five: 5, text: string, limit: number) {
  if (isInRange(five, 0, 10)) expectAssignable<5>(five);
  if (isIntInRange(five, 7, 9)) expectType<never>(five);
  if (!isIntInRange(five, 0, limit ? 9 : 2)) expectType<5>(five);
  if (Port.is(text)) expectType<never>(text);
}

export function uncertainIndex(index: IntInRange<0, 255>, last: number) {
  if (isIntInRange(index, 0, last)) {
    expectAssignable<IntInRange<0, 255>>(index);
    expectNotAssignable<IntInRange<0, 254>>(index);
    if (index !== 0) expectAssignable<IntInRange<1, 255>>(index);
    if (isIntInRange(index, 0, 2)) expectAssignable<0 | 1 | 2>(index);
    else expectNotAssignable<IntInRange<3, 254>>(index);
    expectType<IntInRange<1, 256>>(add(index, 1));
  } else expectType<IntInRange<0, 255>>(index);
}

// The compiler compares each member of a guard's type with each of the value's. These have one.
type IsOneMember<Type, All = Type> = Type extends unknown
  ? [All] extends [Type]
    ? true
    : false
  : never;
declare function of<T>(): T;
expectType<true>(of<IsOneMember<Narrowed<IntInRange<0, 255>, Int, false>>>());
expectType<true>(of<IsOneMember<Narrowed<Percent, Finite, false>>>());
expectType<true>(of<IsOneMember<Narrowed<Percent & Named<'A'>, Finite & Named<'B'>>>>());
expectType<false>(of<IsOneMember<Narrowed<Percent, Finite>>>());

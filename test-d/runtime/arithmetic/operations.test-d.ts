import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import {
  abs,
  add,
  ceil,
  clamp,
  divide,
  floor,
  lit,
  max,
  min,
  modulo,
  multiply,
  negate,
  Percent,
  remainder,
  rescale,
  round,
  sqrt,
  subrange,
  subtract,
  trunc,
  Uint64,
  Uint8,
  UnitInterval,
} from 'ts-subrange';
import type {
  AtLeast,
  Finite,
  InRange,
  Int,
  IntInRange,
  IntUnion,
  Invalid,
  Named,
  Negative,
  NonNegative,
  NonNegativeInt,
  NonZero,
  Positive,
  PositiveInt,
  Subrange,
} from 'ts-subrange';

declare function of<T>(): T;
declare const die: IntInRange<1, 6>,
  percent: Percent,
  unit: UnitInterval,
  anyInt: Int,
  plain: number;
declare const positive: Positive,
  negative: Negative,
  nonZero: NonZero,
  fraction: InRange<0, 1, '[)'>;

expectType<IntInRange<2, 12>>(add(die, die));
expectNotAssignable<IntInRange<2, 11>>(add(die, die));
expectType<IntInRange<-5, 5>>(subtract(die, die));
expectType<InRange<0, 100000>>(multiply(percent, 1000));
expectType<IntInRange<-15, 10>>(multiply(of<IntInRange<-3, 2>>(), of<IntInRange<4, 5>>()));
expectType<IntInRange<-1, 1>>(negate(of<IntInRange<-1, 1>>()));
expectType<IntInRange<0, 59>>(modulo(anyInt, 60));
expectType<IntInRange<-59, 0>>(modulo(anyInt, -60));
expectType<InRange<0, 360, '[)'>>(modulo(plain, 360));
expectType<IntInRange<-59, 59>>(remainder(anyInt, 60));
expectType<IntInRange<1, 6>>(remainder(die, -60));
expectType<UnitInterval>(clamp(plain, 0, 1));
expectType<AtLeast<0>>(clamp(plain, 0, plain));
expectType<IntInRange<0, 9>>(clamp(anyInt, 0, 9));
expectType<IntInRange<1, 4>>(min(die, 4));
expectType<NonNegative>(max(plain, 0));
expectType<IntInRange<0, 5>>(floor(of<InRange<0, 6, '[)'>>()));
expectType<IntInRange<1, 6>>(ceil(of<InRange<0, 6, '(]'>>()));
expectType<IntInRange<-2, 2>>(round(of<InRange<-2.5, 2.5, '[)'>>()));
expectType<IntInRange<-2, 2>>(trunc(of<InRange<-3, 3, '()'>>()));
expectType<Int>(floor(plain));
expectType<InRange<0, 10>>(sqrt(percent));
expectType<IntInRange<1, 6>>(add(floor(multiply(fraction, 6)), 1));

// Constants of any size, and bigints.
expectType<IntInRange<11111111100, 11111111100>>(add(1234567890, 9876543210));
expectType<IntInRange<8081, 8086>>(add(die, lit(8080)));
expectType<InRange<0.75, 1.75>>(add(unit, 0.75));
expectType<InRange<0n, 36893488147419103230n>>(add(of<Uint64>(), of<Uint64>()));
expectType<InRange<0n, 4294967295n>>(sqrt(of<Uint64>()));
expectType<InRange<0n, 9n>>(modulo(of<bigint>(), 10n));
expectType<InRange<-3n, 3n>>(divide(of<InRange<-7n, 7n>>(), 2n));
// @ts-expect-error
add(1, 1n);
// @ts-expect-error
divide(1, 1n);

// Signs, and what rounding does to them.
expectType<Positive>(add(positive, positive));
expectType<Negative>(add(negative, negative));
expectType<Finite>(add(negative, positive));
expectType<NonNegative>(multiply(positive, positive));
expectNotAssignable<Positive>(multiply(positive, positive));
expectType<Positive>(multiply(positive, of<PositiveInt>()));
expectType<NonNegative>(divide(positive, positive));
expectType<Positive>(sqrt(positive));
expectType<InRange<1, 3>>(add(fraction, of<InRange<1, 2>>()));
expectType<UnitInterval>(multiply(unit, unit));
expectType<UnitInterval>(divide(percent, 100));
const tenths = add(of<InRange<0, 0.1>>(), of<InRange<0, 0.2>>());
expectAssignable<typeof tenths>(lit(0.30000000000000004));
expectAssignable<InRange<0, 0.30000000001>>(tenths);
expectType<NonNegativeInt>(abs(anyInt));
expectType<Int>(add(anyInt, anyInt));
expectType<Finite>(add(of<any>(), 1));

// Unions.
expectType<NonZero>(negate(nonZero));
expectType<Positive>(abs(nonZero));
expectType<Finite>(divide(1, nonZero));
expectType<Subrange<'2..5 | 9..10'>>(add(of<Subrange<'1..4 | 8..9'>>(), 1));
expectType<IntInRange<101, 901>>(add(of<IntUnion<100, 900, 100>>(), 1));
expectType<Subrange<'-10..-2 | 2..10'>>(negate(of<Exclude<IntUnion<-10, 10, 2>, 0>>()));
expectType<IntInRange<2, 7>>(add(of<IntInRange<1, 6> & Named<'Die'>>(), 1));

// @ts-expect-error
divide(1, percent);
// @ts-expect-error
divide(1, plain);
// @ts-expect-error
remainder(1, of<-1 | 0 | 1>());
// @ts-expect-error
modulo(1n, 0n);
// @ts-expect-error
sqrt(nonZero);
// @ts-expect-error
sqrt(plain);
// @ts-expect-error
clamp(plain, 1, 0);

// Ten deep.
expectType<IntInRange<188, 993>>(
  abs(
    subtract(
      min(
        max(negate(multiply(add(multiply(subtract(add(die, die), 1), 100), die), -1)), 200),
        1000,
      ),
      add(die, 6),
    ),
  ),
);
expectAssignable<InRange<2.8, 6.12>>(
  sqrt(
    add(
      divide(
        multiply(sqrt(abs(subtract(divide(multiply(add(unit, 0.1), 3.3), 7), 0.9))), 10.1),
        0.19,
      ),
      -12,
    ),
  ),
);

export function generic<T extends Percent>(value: T): number {
  return clamp(add(value, value), 0, value) + floor(value) + divide(value, 2) + sqrt(percent);
}

expectType<Uint8>(rescale(0.5, UnitInterval, Uint8));
expectType<Uint64>(rescale(percent, Percent, Uint64));
expectAssignable<Named<'F'>>(rescale(die, subrange('1..6'), Percent.named('F')));
// @ts-expect-error
rescale(1.5, UnitInterval, Uint8);
// @ts-expect-error
rescale(percent, UnitInterval, Uint8);

enum Size {
  Large = 1000,
}
expectType<Subrange<'[0, 100] | 1000'>>(add(of<Size.Large | Percent>(), 0));
// @ts-expect-error
divide(1, of<Size.Large | Percent>());

expectType<NonNegative>(abs(of<any>()));
expectType<Finite>(add(of<any>(), of<any>()));
expectAssignable<Invalid<string>>(multiply(1e10, 1e10));
expectNotAssignable<number>(multiply(1e10, 1e10));
expectType<InRange<0, 10>[]>([percent].map((value) => sqrt(value)));

// More than two values.
expectType<InRange<3, 100>>(max([percent, die, 3]));
expectType<InRange<0, 3>>(min([percent, die, 3, of<NonNegativeInt>()]));
expectType<3n>(max([1n, 3n, 2n]));
expectType<InRange<1, 100>>(max([1, ...of<Percent[]>()]));
expectAssignable<InRange<0, 1000>>(min([1000, ...of<Percent[]>()]));
expectNotAssignable<Percent>(min([1000, ...of<Percent[]>()]));
expectType<Percent>(max(of<readonly Percent[]>()));
expectNotAssignable<InRange<1, 100>>(max([...of<Percent[]>(), 0]));
expectType<number>(of<number[]>().reduce(max));
declare function fold(step: (best: number, value: number, index: number) => number): void;
fold(max);
// @ts-expect-error
max([1, 2, 3n]);
// @ts-expect-error
max(1, 2, 3);
// @ts-expect-error
min(1, 2, 3, 4);
// @ts-expect-error
max(...of<number[]>());

// A choice among constants is one of them.
declare const status: 200 | 404 | 500;
expectAssignable<typeof status>(max(status, 200));
expectAssignable<IntInRange<200, 500>>(max(status, 200));
expectNotAssignable<200 | 404>(max(status, 200));
expectAssignable<300 | 404 | 450>(clamp(status, 300, 450));
expectNotAssignable<300 | 450>(clamp(status, 300, 450));

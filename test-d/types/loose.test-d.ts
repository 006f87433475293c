import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import { add, clamp, isInRange, isPositive, max, Percent, subrange, Uint64 } from 'ts-subrange';
import type {
  Index,
  InRange,
  Loose,
  Named,
  NonNegative,
  NonNegativeInt,
  PositiveInfinity,
  Positive,
  UnitInterval,
} from 'ts-subrange';

declare function of<T>(): T;

const level = of<Loose<Percent>>();
const opacity = of<Loose<UnitInterval>>();
const size = of<Loose<Uint64>>();
const plain = of<number>();

// The compiler lets any number in, and nothing else.
expectAssignable<Loose<Percent>>(0.37);
expectAssignable<Loose<Percent>>(-1);
expectAssignable<Loose<Percent>>(plain);
expectAssignable<Loose<Percent>>(of<Positive>());
expectAssignable<Loose<Percent>>(opacity);
expectAssignable<Loose<UnitInterval>>(level);
expectAssignable<Loose<InRange<0, 50> & Named<'Celsius'>>>(21.5);
expectAssignable<Loose<NonNegative | PositiveInfinity>>(Infinity);
expectAssignable<{ stops: Loose<Percent>[]; delay(n: number): Promise<Loose<Percent>> }>(
  of<{ stops: number[]; delay(n: number): Promise<number> }>(),
);
expectAssignable<(n: number) => void>((each: Loose<Percent>) => void each);
expectNotAssignable<Loose<Percent>>('37');
expectNotAssignable<Loose<Percent>>(37n);
expectNotAssignable<Loose<Percent>>(undefined);
expectNotAssignable<Loose<Percent>>({});
// @ts-expect-error
of<Loose<string>>();

expectAssignable<Loose<Uint64>>(-1n);
expectAssignable<bigint>(size);
expectNotAssignable<Loose<Uint64>>(1);
expectNotAssignable<number>(size);

// It is a number, and no strict range.
expectAssignable<number>(level);
expectNotAssignable<Percent>(level);
expectType<number>(level / 100);
expectType<boolean>(level === opacity || level === 500);

// What the compiler infers from a mix is never too narrow.
expectType<number[]>([level, plain]);
expectType<Loose<Percent>[]>([opacity, level]);
expectType<(Loose<Percent> | 500)[]>([...([level, 500] as const)]);
expectType<(Loose<Percent> | Loose<InRange<-5, 5>>)[]>([level, of<Loose<InRange<-5, 5>>>()]);

function generic<Range extends number>(value: number): Loose<Range> {
  // @ts-expect-error
  const wrong: Loose<Range> = `${value}`;
  return value + wrong;
}
expectType<Loose<Percent>>(generic<Percent>(5));

// Guards, definitions and arithmetic take it as they take a plain number.
if (Percent.is(level)) expectAssignable<Percent>(level);
else expectType<Loose<Percent>>(level);
if (isInRange(level, 1, 4)) expectAssignable<InRange<1, 4>>(level);
else expectType<Loose<Percent>>(level);
if (isPositive(opacity)) {
  expectAssignable<Positive>(opacity);
  expectNotAssignable<UnitInterval>(opacity);
}
if (Uint64.is(size)) expectAssignable<Uint64>(size);
else expectType<Loose<Uint64>>(size);
const Die = subrange('1..6');
if (Die.is(level)) expectAssignable<1 | 2 | 3 | 4 | 5 | 6>(level);
else expectType<Loose<Percent>>(level);
expectAssignable<Percent[]>([level].filter(Percent.is));
expectType<Percent>(Percent.parse(level));
expectType<Percent>(Percent.clamp(level));
// @ts-expect-error
Percent.clamp(size);
// @ts-expect-error A plain number may be out of range.
Percent(level);
const sum = add(plain, 1);
expectType<typeof sum>(add(level, 1));
const held = clamp(plain, 0, 10);
expectType<typeof held>(clamp(level, 0, 10));
const higher = max(plain, 1);
expectType<typeof higher>(max(level, 1));
// @ts-expect-error
add(level, size);

// An index is a loose whole number.
const names = ['a', 'b'];
expectType<Loose<NonNegativeInt>>(of<Index<typeof names>>());
expectAssignable<Index<string>>(plain);
expectAssignable<Index<Uint8Array>>(7);
expectNotAssignable<Index<typeof names>>('0');
// @ts-expect-error
of<Index<number>>();

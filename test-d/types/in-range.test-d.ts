import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import type { NegativeInfinity, PositiveInfinity } from 'type-fest';
import { lit } from 'ts-subrange';
import type {
  Above,
  AtLeast,
  AtMost,
  Below,
  Edges,
  Finite,
  InRange,
  Int,
  Int32,
  IntInRange,
  Invalid,
  Negative,
  NonNegative,
  NonZero,
  Percent,
  Positive,
  Subrange,
  Uint32,
  Uint64,
  Uint8,
  UnitInterval,
} from 'ts-subrange';

declare function of<T>(): T;

// Constants.
expectAssignable<Subrange<'1..4'>>(2);
expectNotAssignable<Subrange<'1..4'>>(5);
expectAssignable<Negative>(-34);
expectNotAssignable<Negative>(34);
expectNotAssignable<Negative>(0);
expectAssignable<IntInRange<-2, 2>>(-1);
expectNotAssignable<IntInRange<-2, 2>>(-3);
expectAssignable<InRange<0, 1, '[)'>>(lit(0.5));
expectNotAssignable<InRange<0, 1, '[)'>>(1);
expectNotAssignable<Int>(lit(1e-7));
expectNotAssignable<Int>(lit(1e21));
expectAssignable<Int>(lit(9007199254740991));
expectNotAssignable<Int>(lit(9007199254740992));
expectAssignable<Subrange<'0..4294967295'>>(lit(4294967295));
expectNotAssignable<Subrange<'0..4294967295'>>(lit(4294967296));
expectAssignable<AtLeast<18>>(18);
expectNotAssignable<AtLeast<18>>(17);
expectAssignable<Above<18>>(19);
expectNotAssignable<Above<18>>(18);
expectAssignable<AtMost<-0.5>>(-1);
expectNotAssignable<AtMost<-0.5>>(0);
expectAssignable<Below<0n>>(-1n);
expectNotAssignable<Below<0n>>(0n);
expectAssignable<Edges>('(]');
expectNotAssignable<Edges>('][');

// The window ends at −128 and 255.
expectAssignable<Int>(-128);
expectAssignable<Int>(255);
expectNotAssignable<Int>(-129);
expectNotAssignable<Int>(256);

// Subset means assignable, and never the reverse.
expectAssignable<InRange<0, 1e9>>(of<InRange<1, 4>>());
expectNotAssignable<InRange<1, 4>>(of<InRange<0, 1e9>>());
expectAssignable<NonNegative>(of<UnitInterval>());
expectNotAssignable<UnitInterval>(of<NonNegative>());
expectAssignable<Int32>(of<Uint8>());
expectNotAssignable<Uint8>(of<Int32>());
expectAssignable<IntInRange<0, 9>>(of<Subrange<'1..4 | 8..9'>>());
expectNotAssignable<Subrange<'1..4 | 8..9'>>(of<IntInRange<0, 9>>());
expectAssignable<InRange<0, 1000>>(of<IntInRange<0, 1000>>());
expectNotAssignable<IntInRange<0, 1000>>(of<InRange<0, 1000>>());
expectAssignable<InRange<-1e16, 1e16>>(of<Int>());
expectNotAssignable<InRange<-1e15, 1e16>>(of<Int>());
expectAssignable<InRange<-1.7976931348623157e308, 1.7976931348623157e308>>(of<Finite>());
expectNotAssignable<InRange<-1e308, 1e308>>(of<Finite>());
expectAssignable<Subrange<'0..500 | 501..1000'>>(of<IntInRange<0, 1000>>());
expectNotAssignable<Subrange<'0..500 | 502..1000'>>(of<IntInRange<0, 1000>>());
expectAssignable<Subrange<'(0, 1) | 0 | [1, 2]'>>(of<InRange<0, 2>>());
expectNotAssignable<Subrange<'(0, 1) | (1, 2]'>>(of<InRange<0.5, 2>>());
expectAssignable<NonZero>(of<Positive>());
expectNotAssignable<NonZero>(of<UnitInterval>());
expectAssignable<number>(of<Percent>());
expectNotAssignable<Finite>(of<number>());

// Numbers and bigints never mix.
expectAssignable<Uint64>(5n);
expectNotAssignable<Uint64>(5);
expectNotAssignable<Uint32>(5n);
expectAssignable<Uint64>(of<InRange<0n, 1000n, '[)'>>());
expectNotAssignable<Uint64>(of<Uint32>());
expectType<InRange<0n, 999n>>(of<InRange<-1n, 1000n, '()'>>());

// A small integer range is a plain union.
expectType<1 | 2 | 3 | 4>(of<IntInRange<1, 4>>());
expectType<1 | 2 | 3>(of<IntInRange<0.5, 3.5>>());
expectType<3>(of<InRange<3, 3>>());
expectType<0n | 1n>(of<InRange<0n, 1n>>());
expectAssignable<Record<IntInRange<1, 2>, string>>({ 1: 'a', 2: 'b' });
expectNotAssignable<Record<IntInRange<1, 3>, string>>({ 1: 'a', 2: 'b' });
expectType<'a' | 'b'>((['a', 'b', 'c'] as const)[of<IntInRange<0, 1>>()]);
export function exhaustive(value: IntInRange<1, 2>): string {
  switch (value) {
    case 1:
      return 'one';
    case 2:
      return 'two';
  }
}

// A bound that is not one literal claims only what is certain.
expectType<AtMost<10>>(of<InRange<number, 10>>());
expectType<InRange<1, 20>>(of<InRange<1 | 5, 10 | 20>>());
expectType<InRange<0, 100>>(of<InRange<0, Percent>>());
expectType<InRange<0, 5, '(]'>>(of<InRange<Positive, 5>>());
expectType<Finite>(of<InRange<any, any>>());
expectType<AtLeast<0n>>(of<InRange<0n, any>>());
expectType<Finite>(of<InRange<number & { id: true }, number>>());
expectType<InRange<0, 1>>(of<InRange<0, 1, '[)' | '(]'>>());
expectType<InRange<0, 1>>(of<InRange<0, 1, any>>());
expectType<Finite>(of<InRange<NegativeInfinity, PositiveInfinity>>());
expectNotAssignable<InRange<5, 10>>(of<InRange<1 | 5, 10>>());
expectNotAssignable<Percent>(of<InRange<any, any>>());

// Misuse gives a message.
expectType<Invalid<'the minimum 5 is above the maximum 1'>>(of<InRange<5, 1>>());
expectType<Invalid<'the minimum 5n is above the maximum 1n'>>(of<InRange<5n, 1n>>());
expectType<Invalid<'[5, 5) holds no value'>>(of<InRange<5, 5, '[)'>>());
expectType<Invalid<'[0.25, 0.5] holds no safe integer'>>(of<IntInRange<0.25, 0.5>>());
expectType<Invalid<'the bounds mix numbers and bigints'>>(of<InRange<0, 5n>>());
expectType<Invalid<'the minimum is never'>>(of<InRange<never, 5>>());
expectType<Invalid<'the maximum is never'>>(of<IntInRange<0, never>>());
expectType<Invalid<'the notation is never'>>(of<Subrange<never>>());
expectNotAssignable<InRange<5, 1>>(3);
expectNotAssignable<number>(of<InRange<5, 1>>());

// Text that is not known may spell any range.
expectType<Finite | bigint>(of<Subrange<string>>());
expectType<Finite | bigint>(of<Subrange<any>>());
expectType<Finite | bigint>(of<Subrange<`0..${number}`>>());
expectType<1 | 2 | 5>(of<Subrange<'1..2' | '5'>>());

import { expectNotAssignable, expectType } from 'tsd';
import type {
  Abs,
  Add,
  Ceil,
  Clamp,
  Divide,
  Floor,
  InRange,
  IntInRange,
  Invalid,
  Max,
  Min,
  Modulo,
  Multiply,
  Negate,
  Remainder,
  Round,
  Sqrt,
  Subtract,
  Trunc,
} from 'ts-subrange';

declare function of<T>(): T;
type Die = IntInRange<1, 6>;
type Span = InRange<-1.5, 2.5>;

expectType<IntInRange<2, 7>>(of<Add<Die, 1>>());
expectNotAssignable<Add<Die, 1>>(1);
expectType<IntInRange<0, 5>>(of<Subtract<Die, 1>>());
expectNotAssignable<Subtract<Die, 1>>(6);
expectType<IntInRange<-12, -2>>(of<Multiply<Die, -2>>());
expectNotAssignable<Multiply<Die, -2>>(-1);
expectType<InRange<0.25, 1.5>>(of<Divide<Die, 4>>());
expectNotAssignable<Divide<Die, 4>>(2);
expectType<IntInRange<0, 3>>(of<Remainder<Die, 4>>());
expectNotAssignable<Remainder<Die, 4>>(4);
expectType<IntInRange<-3, 0>>(of<Modulo<Die, -4>>());
expectNotAssignable<Modulo<Die, -4>>(1);
expectType<1 | 2>(of<Min<Die, 2>>());
expectNotAssignable<Min<Die, 2>>(3);
expectType<5 | 6>(of<Max<Die, 5>>());
expectNotAssignable<Max<Die, 5>>(4);
expectType<2 | 3>(of<Clamp<Die, 2, 3>>());
expectNotAssignable<Clamp<Die, 2, 3>>(1);
expectType<InRange<-2.5, 1.5>>(of<Negate<Span>>());
expectNotAssignable<Negate<Span>>(2);
expectType<InRange<0, 2.5>>(of<Abs<Span>>());
expectNotAssignable<Abs<Span>>(-1);
expectType<IntInRange<-2, 2>>(of<Floor<Span>>());
expectNotAssignable<Floor<Span>>(3);
expectType<IntInRange<-1, 3>>(of<Ceil<Span>>());
expectNotAssignable<Ceil<Span>>(-2);
expectType<IntInRange<-1, 3>>(of<Round<Span>>());
expectNotAssignable<Round<Span>>(-2);
expectType<IntInRange<-1, 2>>(of<Trunc<Span>>());
expectNotAssignable<Trunc<Span>>(3);
expectType<InRange<0.5, 3>>(of<Sqrt<InRange<0.25, 9>>>());
expectNotAssignable<Sqrt<InRange<0.25, 9>>>(0);

expectType<Invalid<'the divisor may be zero: check it with isNonZero'>>(of<Divide<1, Span>>());
expectType<Invalid<'the value may be negative: check it with isNonNegative'>>(of<Sqrt<Span>>());
expectType<Invalid<'the operands mix numbers and bigints'>>(of<Add<1, 1n>>());
expectType<never>(of<Add<never, 1>>());

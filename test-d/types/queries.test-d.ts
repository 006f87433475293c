import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import type { NegativeInfinity, PositiveInfinity } from 'type-fest';
import type {
  Bounds,
  Compare,
  High,
  InRange,
  Int,
  Int64,
  IntBounds,
  Intersect,
  IntInRange,
  IsSubrange,
  Low,
  Named,
  Negative,
  NonZero,
  Percent,
  Port,
  Positive,
  Subrange,
  Uint8,
} from 'ts-subrange';

declare function of<T>(): T;

expectType<1>(of<Low<Subrange<'1..4'>>>());
expectType<4>(of<High<Subrange<'1..4'>>>());
expectType<[-128, 300]>(of<[Low<Subrange<'-128..4 | 300'>>, High<Subrange<'-128..4 | 300'>>]>());
expectType<[-0.5, 1e21]>(of<[Low<1e21 | -0.5 | 1e-7 | 7>, High<1e21 | -0.5 | 1e-7 | 7>]>());
expectType<0>(of<Low<Positive>>());
expectType<PositiveInfinity>(of<High<Positive>>());
expectType<NegativeInfinity>(of<Low<NonZero>>());
expectType<NegativeInfinity>(of<Low<number>>());
expectType<PositiveInfinity>(of<High<any>>());
expectType<9223372036854775807n>(of<High<Int64>>());
expectType<6>(of<High<IntInRange<1, 6> & Named<'Die'>>>());
expectType<never>(of<Low<never>>());
expectNotAssignable<Low<Port>>(1);
expectNotAssignable<High<Port>>(65536);

expectType<-1>(of<Compare<0.25, 0.5>>());
expectType<-1>(of<Compare<1e-7, 5>>());
expectType<-1>(of<Compare<1e21, 1e100>>());
expectType<1>(of<Compare<-1, -10>>());
expectType<0>(of<Compare<-0, 0>>());
expectType<1>(of<Compare<100000000000000000000000n, 99n>>());
expectType<-1>(of<Compare<1, 2n>>());
expectType<-1>(of<Compare<NegativeInfinity, -1e308>>());
expectType<-1>(of<Compare<Negative, Percent>>());
expectType<0 | 1>(of<Compare<Percent, 0>>());
expectType<-1 | 0 | 1>(of<Compare<number, 0>>());
expectType<-1 | 0 | 1>(of<Compare<any, 0>>());
expectType<-1 | 0 | 1>(of<Compare<1e21, 5000000000000000000000n>>());
expectNotAssignable<Compare<2, 1>>(-1);

expectType<InRange<50, 100, '(]'>>(of<Intersect<Percent, InRange<50, 1e6, '()'>>>());
expectType<IntInRange<0, 100>>(of<Intersect<Int, Percent>>());
expectType<Subrange<'-1000..-1 | 1..1000'>>(of<Intersect<NonZero, IntInRange<-1000, 1000>>>());
expectType<never>(of<Intersect<Negative, Positive>>());
expectType<never>(of<Intersect<Int64, Int>>());
expectAssignable<Named<'Score'>>(of<Intersect<Percent & Named<'Score'>, Positive>>());
expectNotAssignable<Intersect<Percent, Positive>>(0);

expectType<true>(of<IsSubrange<2, Subrange<'1..4'>>>());
expectType<true>(of<IsSubrange<Uint8 | 8080, Port>>());
expectType<true>(of<IsSubrange<IntInRange<0, 999>, IntInRange<0, 500> | IntInRange<501, 999>>>());
expectType<false>(of<IsSubrange<Port, Uint8>>());
expectType<false>(of<IsSubrange<0.5, Port>>());
expectType<false>(of<IsSubrange<number, Subrange<'(-inf, inf)'>>>());
expectType<false>(of<IsSubrange<any, Port>>());
expectType<false>(of<IsSubrange<'1', Port>>());

// The brands under the names that hovers show.
expectAssignable<Percent>(of<number & Bounds<'[0, 1)'>>());
expectNotAssignable<Percent>(of<number & Bounds<'[0, 101)'>>());
expectAssignable<Port>(of<number & IntBounds<'[0, 1000]'>>());
expectNotAssignable<Port>(of<number & Bounds<'[0, 1000]'>>());

expectType<false>(of<IsSubrange<1500, InRange<300, 1000> & InRange<500, 2000>>>());
expectType<true>(of<IsSubrange<1500, InRange<500, 2000> & Named<'Size'>>>());

// A gap is no outcome.
expectType<-1 | 1>(of<Compare<0, -1 | 1>>());
expectType<-1 | 1>(of<Compare<0, NonZero>>());
expectType<-1 | 1>(of<Compare<0.5, Int>>());
expectType<-1 | 1>(of<Compare<2n, 1 | 3>>());
expectType<-1 | 0>(of<Compare<1n, 1 | 3>>());
expectType<0 | 1>(of<Compare<PositiveInfinity, number>>());

expectAssignable<404 | 500>(of<Intersect<200 | 404 | 500, IntInRange<400, 599>>>());
expectNotAssignable<404>(of<Intersect<404 | 500, number>>());

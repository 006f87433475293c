import type { N } from 'ts-toolbelt';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import type { IntClosedRange, IntRange } from 'type-fest';
import type {
  Compare,
  High,
  InRange,
  IntInRange,
  IntUnion,
  Invalid,
  Low,
  Percent,
  Uint8,
} from 'ts-subrange';

declare function of<T>(): T;

expectType<-2 | -1 | 0 | 1>(of<IntUnion<-2, 1>>());
expectType<-10 | -3 | 4>(of<IntUnion<-10, 10, 7>>());
expectType<5>(of<IntUnion<5, 5>>());
expectType<998n | 1000n>(of<IntUnion<998n, 1001n, 2>>());
expectType<IntClosedRange<0, 900, 9>>(of<IntUnion<0, 900, 9>>());
expectAssignable<IntUnion<0, 9997>>(9997);
expectNotAssignable<IntUnion<0, 9997>>(9998);
expectType<[-1500, 1500]>(of<[Low<IntUnion<-1500, 1500>>, High<IntUnion<-1500, 1500>>]>());
expectType<Invalid<'the minimum 2 is above the maximum 1'>>(of<IntUnion<2, 1>>());
expectType<Invalid<'the step 0 is not positive'>>(of<IntUnion<1, 2, 0>>());
expectAssignable<Invalid<string>>(of<IntUnion<0, 1e9>>());
expectAssignable<Invalid<string>>(of<IntUnion<0, number>>());
expectAssignable<Invalid<string>>(of<IntUnion<0.5, 2>>());

// Small unions of other libraries flow in, and agree with ours.
expectAssignable<Percent>(of<IntClosedRange<0, 100>>());
expectNotAssignable<Percent>(of<IntClosedRange<0, 101>>());
expectType<Uint8>(of<IntRange<0, 256>>());
expectAssignable<InRange<-5, 5>>(of<N.Range<-5, 5>[number]>());
expectNotAssignable<InRange<-5, 5, '[)'>>(of<N.Range<-5, 5>[number]>());
expectType<N.Range<-12, 20>[number]>(of<IntInRange<-12, 20>>());
expectType<N.Greater<12, -7>>(of<Compare<12, -7>>());

// Consecutive integers are listed ten at a time, where they can be.
expectType<N.Range<-31, 42>[number]>(of<IntUnion<-31, 42>>());
expectType<N.Range<-29, -20>[number]>(of<IntUnion<-29, -20>>());
expectType<N.Range<-19, -12>[number]>(of<IntUnion<-19, -12>>());
expectType<IntClosedRange<90, 109>>(of<IntUnion<90, 109>>());

import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import {
  integers,
  Percent,
  subrange,
  Uint64,
  type Infer,
  type Range,
  type RangeSet,
  type UnitInterval,
} from 'ts-subrange';
import { arbitrary, arbitraryRange, arbitraryRangeSet } from 'ts-subrange/fast-check';

expectType<Arbitrary<1 | 2 | 3>>(arbitrary(subrange('1..3')));
expectAssignable<Arbitrary<Percent>>(arbitrary(Percent));
expectNotAssignable<Arbitrary<UnitInterval>>(arbitrary(Percent));
expectAssignable<Arbitrary<Uint64>>(arbitrary(Uint64));
expectNotAssignable<Arbitrary<number>>(arbitrary(Uint64));

const Celsius = subrange.real(0, 100).named('Celsius');
expectAssignable<Arbitrary<Infer<typeof Celsius>>>(arbitrary(Celsius));
expectNotAssignable<Arbitrary<Infer<typeof Celsius>>>(arbitrary(Percent));
// @ts-expect-error
arbitrary('1..3');

expectType<Arbitrary<Range<number>>>(arbitraryRange(Percent));
expectType<Arbitrary<Range<bigint>>>(arbitraryRange(Uint64));
expectType<Arbitrary<Range<Date>>>(arbitraryRange(fc.date()));
expectType<Arbitrary<RangeSet<bigint>>>(arbitraryRangeSet(Uint64));
expectType<Arbitrary<RangeSet<number>>>(arbitraryRangeSet(arbitraryRange(fc.nat(), integers)));
// @ts-expect-error
arbitraryRange(fc.string());
// @ts-expect-error
arbitraryRange(fc.string(), integers);

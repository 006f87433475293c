import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import {
  integers,
  ordered,
  Percent,
  Range,
  RangeSet,
  subrange,
  Uint64,
  type Above,
  type AtLeast,
  type AtMost,
  type Below,
  type Finite,
  type InRange,
  type IntInRange,
  type Narrowing,
} from 'ts-subrange';

declare const input: unknown;
declare const n: number;
declare const big: bigint;
declare const small: 1 | 5 | 50;
declare const wide: InRange<50, 400>;

if (Range.closed(0, 100).contains(n)) {
  expectAssignable<Percent>(n);
  expectNotAssignable<InRange<0, 99>>(n);
  expectNotAssignable<IntInRange<0, 100>>(n);
} else expectType<number>(n);

if (Range.closedOpen(0, 10, integers).contains(input)) {
  expectType<IntInRange<0, 9>>(input);
} else expectType<unknown>(input);

if (Range.open(0, 1).contains(n)) expectAssignable<InRange<0, 1, '()'>>(n);
if (Range.openClosed(0, 1).contains(n)) expectNotAssignable<InRange<0, 1, '()'>>(n);
if (Range.between(10, 1).contains(n)) expectAssignable<InRange<1, 10>>(n);
if (Range.between(1, 10).contains(n)) expectNotAssignable<InRange<2, 10>>(n);
if (Range.point(3).contains(n)) expectType<3>(n);
if (Range.atLeast(18).contains(n)) expectAssignable<AtLeast<18>>(n);
if (Range.atLeast(18).contains(n)) expectNotAssignable<Above<18>>(n);
if (Range.above(18).contains(n)) expectAssignable<Above<18>>(n);
if (Range.atMost(18).contains(n)) expectAssignable<AtMost<18>>(n);
if (Range.atMost(18).contains(n)) expectNotAssignable<Below<18>>(n);
if (Range.below(18).contains(n)) expectAssignable<Below<18>>(n);
if (Range.closed(0n, 999n).contains(big)) expectAssignable<InRange<0n, 999n>>(big);
if (Range.atLeast(1n).contains(big)) expectNotAssignable<InRange<0n, 999n>>(big);
if (Range.from(Percent).contains(input)) expectAssignable<Percent>(input);
if (Range.from(Uint64).contains(input)) expectAssignable<Uint64>(input);

// Both branches are exact for literals, and a part overlap stays in the false branch.
if (Range.closed(0, 10).contains(small)) expectType<1 | 5>(small);
else expectType<50>(small);
if (Range.from(Percent).contains(wide)) expectAssignable<InRange<50, 100>>(wide);
else expectNotAssignable<Above<100>>(wide);

// Nothing is claimed when the members are not known.
const known = Range.closed(0, 10);
const plain: Range<number> = known;
declare const limit: 10 | 100;
declare const maybeIntegers: typeof integers | undefined;
const backward = ordered<number>((a, b) => b - a);
for (const range of [
  plain,
  known.shift(40),
  known.span(known),
  Range.closed(0, n),
  Range.closed(0, limit),
  Range.atLeast(5, backward),
  Range.closedOpen(1, 1),
]) {
  if (range.contains(small)) expectType<1 | 5 | 50>(small);
  else expectType<1 | 5 | 50>(small);
}
expectType<Range>(known.shift(40));
expectType<Range>(Range.closed(0, n));
expectType<Range>(Range.closed(0, limit));
expectType<Range>(Range.closed(10, 0, backward));
// @ts-expect-error it could be either domain
Range.closed(0, 10, maybeIntegers);

declare const either: typeof known | (Range & Narrowing<Percent>);
if (either.contains(small)) expectAssignable<typeof small>(50);
else expectAssignable<typeof small>(50);

if (Range.from(subrange.real(0, n)).contains(small)) expectAssignable<Finite>(small);
else expectType<1 | 5 | 50>(small);

// A range cannot pass for one with other members, wider or narrower.
expectAssignable<Range & Narrowing<InRange<0, 10>>>(known);
expectNotAssignable<Range & Narrowing<InRange<0, 100>>>(known);
expectNotAssignable<Range & Narrowing<InRange<0, 5>>>(known);
expectNotAssignable<typeof known>(plain);
expectNotAssignable<typeof known>(Range.closed(0, 10, integers));

// @ts-expect-error the minimum 10 is above the maximum 1
Range.closed(10, 1);
// @ts-expect-error
Range.open(10n, 1n);

function generic<Low extends number, High extends number>(low: Low, high: High): Range {
  return Range.closed(low, high).intersection(Range.atLeast(low));
}

expectType<RangeSet<number>>(RangeSet.of([Range.closed(1, 2), Range.above(5)]));
expectType<RangeSet<bigint>>(RangeSet.from(Uint64));

import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import {
  bigints,
  integers,
  ordered,
  parseRangeListItems,
  Range,
  RangeMap,
  RangeSet,
  units,
  type Domain,
  type Quantity,
} from 'ts-subrange';

declare const date: Date;
declare const text: string;
declare const big: bigint;
const versions = ordered<string>((a, b) => a.localeCompare(b));
const length = units({ m: 1, km: 1000 });

expectType<Range<Date>>(Range.closedOpen(date, date));
expectType<Range<bigint>>(Range.atLeast(big));
expectType<Range<string>>(Range.closed('1', '2', versions));
expectType<Range<Quantity<'m' | 'km'>>>(Range.closed('1 m', '2 km', length));
expectType<Range<bigint>>(Range.empty(bigints));
expectAssignable<Range<unknown>>(Range.closed(1, 2));
expectNotAssignable<Range<number>>(Range.closed(1n, 2n));
// @ts-expect-error strings need a domain
Range.closed('a', 'b');
// @ts-expect-error
Range.closed(1, 2n);
// @ts-expect-error
Range.closed(1n, 2n, integers);
// @ts-expect-error
Range.closed('1 m', '2 kg', length);
// @ts-expect-error
Range.closed(1, 2).overlaps(Range.atLeast(date));
// @ts-expect-error
Range.closed(1, 2).union(Range.atLeast(big));

expectType<number>(Range.closed(date, date).width());
expectType<bigint>(Range.closed(1n, 2n).width());
Range.closed('1 m', '2 km', length).shift('5 m');
// @ts-expect-error
Range.closed('1 m', '2 km', length).shift(5);
expectType<Range<bigint>>(Range.closed(1, 2).map(BigInt, bigints));
// @ts-expect-error another type needs its domain
Range.closed(1, 2).map(BigInt);

const upTo = <T>(limit: T, domain: Domain<T>): RangeSet<T> =>
  RangeSet.of([Range.atMost(limit, domain)]);

expectType<Range<number>>(Range.parse(text, integers));
expectType<Range<number>>(Range.parse('[-1e-7, inf)'));
expectType<Range<bigint>>(Range.parse('..infn'));
expectType<RangeSet<bigint>>(RangeSet.parse('1n..2n | 5n'));
expectType<Range<Date>>(Range.parse('[2024-01-01,)'));
expectType<Range<number | bigint | Date>>(Range.parse(text));
expectType<Range<number | bigint | Date>>(Range.parse(`${text}..` as const));
expectType<Range<number | bigint | Date>>(Range.fromJSON({}));

expectType<RangeSet<number>>(
  RangeSet.of(
    [
      [1, 2],
      [5, 6],
    ],
    integers,
  ),
);
expectType<RangeSet<number>>(
  RangeSet.of([
    [1, 2],
    [5, 6],
  ]),
);
// @ts-expect-error
RangeSet.builder(integers).add([1n, 2n]);

const map = RangeMap.of([
  [Range.closed(1, 2), 'a'],
  [Range.above(2), 'b'],
]);
expectType<string | undefined>(map.get(1));
// @ts-expect-error
map.set(Range.closed(1, 2), 5);
// @ts-expect-error
map.get(date);

// The domain, not the pairs, gives a set its type.
const metres = units({ m: 1 });
expectType<RangeSet<`${number} m`>>(RangeSet.of([['1 m', '2 m']], metres));
expectType<Range<number>>(Range.of(1, undefined, '[)'));
// @ts-expect-error
Range.of('a', 'b', '[)');

// Text that the run time makes plain could hide a bigint or a date.
expectType<Range<number | bigint | Date>>(Range.parse('１n..５n'));
expectType<Range<number | bigint | Date>>(Range.parse('[2024‑01‑01,)'));
expectType<Range<number>>(Range.parse('[.5,\u00a01]'));

expectType<bigint[]>(RangeSet.parse('1n..5n').toArray(10));
expectType<Range<number>[]>(parseRangeListItems(text));
const load = RangeMap.of<number, number>().merge(Range.closed(1, 2), 1, (a, b) => a + b);
expectType<RangeMap<number, number>>(load.merge(load, Math.max).coalesce());
// @ts-expect-error
load.merge(Range.closed(1, 2), 'one', (a) => a);

// Finds free meeting slots, prices them by a tariff, and reads a list of pages to print.
import { integers, parseRangeList, Range, RangeMap, RangeSet } from 'ts-subrange';

const HOUR = 3_600_000;
const at = (time: string): Date => new Date(`2025-03-03T${time}Z`);
const between = (from: string, to: string): Range<Date> => Range.closedOpen(at(from), at(to));
const clock = (date: Date): string => date.toISOString().slice(11, 16);

const ana = RangeSet.of([between('09:00', '10:30'), between('13:00', '14:00')]);
const ben = RangeSet.of([between('10:00', '11:00'), between('14:30', '15:00')]);
const free = ana.union(ben).complement().intersection(between('09:00', '17:00'));

const roomRate = RangeMap.of([
  [between('00:00', '24:00'), 20],
  [between('11:00', '15:00'), 35],
]);

for (const slot of free.ranges.filter((range) => range.width() >= HOUR)) {
  let price = 0;
  for (const [period, rate] of roomRate) price += (slot.intersection(period).width() / HOUR) * rate;
  console.log(slot.format('{lower}–{upper}', clock), `costs ${price}`);
}

const pages = parseRangeList('-2, 8–10, 20-').intersection(Range.closed(1, 21, integers));
console.log(pages, [...pages.values()]);

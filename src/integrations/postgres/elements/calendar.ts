// The proleptic Gregorian calendar with a year 0, as day numbers from 1970-01-01. `Date` cannot do
// this job: PostgreSQL's dates go on for millions of years past its last one.

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAYS_IN_400_YEARS = 146_097;
/** From 0000-03-01. With years that start in March, a leap day is always a year's last. */
const DAYS_TO_1970 = 719_468;
/** Moves every year of at most seven digits above 0, where `quotient` rounds down. */
const SHIFT_IN_CYCLES = 25_000;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** `month` is from 1 to 12. */
export const daysInMonth = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : DAYS_IN_MONTH[month - 1]!;

/** A whole quotient, of numbers that are not negative. `| 0` keeps the arithmetic in int32. */
export const quotient = (dividend: number, divisor: number): number => (dividend / divisor) | 0;

const daysBeforeYear = (year: number): number =>
  year * 365 + quotient(year, 4) - quotient(year, 100);

/** From March on, each five months have 153 days. */
const daysBeforeMonth = (monthsFromMarch: number): number => quotient(153 * monthsFromMarch + 2, 5);

export function toDayNumber(year: number, month: number, day: number): number {
  const years = (month > 2 ? year : year - 1) + SHIFT_IN_CYCLES * 400;
  const cycles = quotient(years, 400);
  const dayOfCycle =
    daysBeforeYear(years - cycles * 400) + daysBeforeMonth(month > 2 ? month - 3 : month + 9);
  return (cycles - SHIFT_IN_CYCLES) * DAYS_IN_400_YEARS + dayOfCycle + day - 1 - DAYS_TO_1970;
}

export function toCivilDate(dayNumber: number): CivilDate {
  const cycles = Math.floor((dayNumber + DAYS_TO_1970) / DAYS_IN_400_YEARS);
  const dayOfCycle = (dayNumber + DAYS_TO_1970 - cycles * DAYS_IN_400_YEARS) | 0;
  let years = Math.min(quotient(dayOfCycle, 365), 399);
  if (daysBeforeYear(years) > dayOfCycle) years--;
  const dayOfYear = dayOfCycle - daysBeforeYear(years);
  const monthsFromMarch = quotient(5 * dayOfYear + 2, 153);
  const isNextYear = monthsFromMarch >= 10;
  return {
    year: cycles * 400 + years + (isNextYear ? 1 : 0),
    month: monthsFromMarch + (isNextYear ? -9 : 3),
    day: dayOfYear - daysBeforeMonth(monthsFromMarch) + 1,
  };
}

// Right code that intervals alone would refuse, each beside a twin that is wrong. The marks are as in
// claims.ts.

export const precision = `
import type { Finite, Int, IntInRange, NonNegative, NonNegativeInt, Percent, Positive, PositiveInt, Uint8, Uint16, Uint32, UnitInterval } from 'ts-subrange';
import { useMemo } from './node_modules/ts-subrange/node_modules/@types/react/index.js';
declare const n: number, text: string, big: boolean, levels: Percent[], bytes: Uint8Array;
declare function effect(...values: unknown[]): void;
type Day = IntInRange<1, 31>;
type Weekday = IntInRange<0, 6>;
type Month = IntInRange<0, 11>;

// Invariants
() => { let total = 0; bytes.forEach((byte) => { total += byte; }); total as NonNegative; };
() => { let total = 0; bytes.forEach((byte) => { total -= byte; }); total as NonNegative; }; // SR1001
() => { let total = 0; bytes.forEach((byte) => { total += byte; }); total as NonNegativeInt; }; // SR1001
() => { let total = 0; effect(() => { total++; }, () => { [total] = [n]; }); total as NonNegative; }; // SR1001
() => { let total = 0; effect(() => { for (let i = 0; i < 2; i++) if (i === 1) [total] = [n]; }); total as NonNegative; }; // SR1001
() => { let month = 0; effect(() => { month = (month + 1) % 12; }); month as Month; };
() => { let month = 0; effect(() => { month = (month + 1) % 13; }); month as Month; }; // SR1001
() => { let month = 0; effect(() => month as Month); month = 12; }; // SR1001
class Clock { #beats = 0; private bars = 0; private laps = 0; private skips = 0; open = 0;
  constructor() { this.laps = -1; }
  tick() { this.#beats++; if (this.bars < 100) this.bars++; this.laps++; this.open++; }
  load() { Object.assign(this, { skips: n }); }
  a() { this.#beats as NonNegative; this.bars as Percent; }
  b() { this.#beats as NonNegativeInt; } // SR1001
  c() { this.laps as NonNegative; } // SR1001
  d() { this.skips as NonNegative; } // SR1001
  e() { this.open as NonNegative; } } // SR1001

// Callbacks
Math.max(0, ...levels.map((x) => x / 2)) as Percent;
Math.max(0, ...levels.map((x) => x * 2)) as Percent; // SR1001
Math.max(...levels.map((x) => x / 2)) as Percent; // SR1001
Math.max(0, ...levels.map((x) => x / 2).filter((x) => x > 1).slice(1)) as Percent;
Math.max(0, ...levels.map((x) => x / 2).filter((_, i, all) => (all[i + 1] = 500))) as Percent; // SR1001
() => { const halves = levels.map((x) => x / 2); effect(halves.length); for (const x of halves) (x * 2) as Percent; };
() => { const halves = levels.map((x) => x / 2); effect(halves); for (const x of halves) (x * 2) as Percent; }; // SR1001
() => { let step = 0; Math.max(0, ...levels.map(() => step++)) as Percent; }; // SR1001
levels.map((x) => x / 100).forEach((x) => x as UnitInterval);
levels.reduce((most: number, x) => Math.max(most, x), 0) as Percent;
levels.reduce((total: number, x) => total + x, 0) as NonNegative;
levels.reduce((total: number, x) => total + x, 0) as Percent; // SR1001
(volume: Percent) => useMemo(() => volume / 100, [volume]) as UnitInterval;
(volume: Percent) => { const share = useMemo(() => volume / 50, []); if (volume <= 50) share as UnitInterval; }; // SR1001
declare const other: { useMemo<T>(make: () => T): T };
(volume: Percent) => other.useMemo(() => volume / 100) as UnitInterval; // SR1001
async function halved(x: number): Promise<number> { await effect(); return x / 2; }
async (level: Percent) => (await halved(level)) as Percent;
async (level: Percent) => (await halved(level * 3)) as Percent; // SR1001
async () => { let x = 1; const read = async () => { await effect(); return x; }; const later = read(); x = 500; (await later) as Percent; }; // SR1001

// Remainders
(k: Int, size: PositiveInt) => (((k % size) + size) % size) as NonNegativeInt;
(k: Int, size: PositiveInt, next: PositiveInt) => (((k % size) + next) % size) as NonNegativeInt; // SR1001
(k: Int, size: NonNegativeInt) => (((k % size) + size) % size) as NonNegativeInt; // SR1001
(a: NonNegativeInt, d: PositiveInt) => { (d - (a % d)) as PositiveInt; (d - 1 - (a % d)) as NonNegativeInt; (a - (a % d)) as NonNegativeInt; };
(a: NonNegative, d: Positive) => ((a % d) / d) as UnitInterval;
(a: Finite, d: Positive) => ((a % d) / d) as UnitInterval; // SR1001
(a: NonNegativeInt, d: PositiveInt) => (d - 1 - (a % d)) as PositiveInt; // SR1001

// Fractions and midpoints
(hue: Percent) => { const x = (hue / 100) * 6, sector = Math.floor(x); (1 - x + sector) as UnitInterval; };
(hue: Percent) => { const x = (hue / 100) * 6, sector = Math.round(x); (1 - x + sector) as UnitInterval; }; // SR1001
(lo: Uint8, hi: Uint8) => (lo + Math.floor((hi - lo) / 2)) as Uint8;
(lo: NonNegativeInt, hi: NonNegativeInt) => (lo + Math.floor((hi - lo) / 2)) as NonNegativeInt;
(lo: Percent, hi: Percent) => (lo + (hi - lo) / 2) as Percent;
(lo: Percent, hi: Percent) => (lo + (hi - lo) / 0.5) as Percent; // SR1001
(lo: Finite, hi: Finite) => (lo + (hi - lo) / 2) as Finite; // SR1001
(lo: Uint16, hi: Uint16) => (lo + ((hi - lo) >> 1)) as Uint16;
(lo: Uint16, hi: Uint16) => (lo + ((hi - lo) >>> 1)) as Uint16; // SR1001
(lo: Uint8, hi: Uint8) => (lo + Math.floor((hi - lo) / 0.5)) as Uint8; // SR1001

// Dates and characters
(month: Month) => new Date(2020, month, 1).getDay() as Weekday;
(year: Int) => new Date(year, 0, 1).getDay() as Weekday; // SR1001
(month: Month) => new Date(Date.UTC(2020, month + 1, 0)).getUTCDate() as Day;
(date: Date) => { if (!Number.isNaN(date.getTime())) date.getDay() as Weekday; };
(date: Date) => { if (isNaN(date.getTime())) return; date.getMonth() as Month; };
(date: Date, alias: Date) => { if (isNaN(date.getTime())) return; alias.setTime(n); date.getMonth() as Month; }; // SR1001
() => { const date = new Date(); effect(date); date.getMonth() as Month; }; // SR1001
'0'.charCodeAt(0) as IntInRange<48, 48>;
'0'.charCodeAt(1) as Uint16; // SR1001
const DIGITS = '0123456789ab';
(month: Month) => DIGITS.charCodeAt(month) as Uint8;
(s: string) => { for (let i = 0; i < s.length; i++) s.charCodeAt(i) as Uint16; };
(s: string) => { for (let i = 0; i <= s.length; i++) s.charCodeAt(i) as Uint16; }; // SR1001

// Tables
const FIXED = { leap: [31, 29, 31], common: [31, 28, 31] } as const;
(i: IntInRange<0, 2>) => FIXED.leap[i] as Day;
const DAYS = { leap: [31, 29, 31], common: [31, 28, 31], none: [0] };
(i: Month) => { DAYS.leap[i]! as Day; DAYS.leap.length as Day; for (const days of DAYS.common) days as Day; };
(i: Month) => DAYS.none[i]! as Day; // SR1001
const GRID = [[1, 2], [3, 4]];
(i: Month, j: Month) => GRID[i]![j]! as Day;
const WRITTEN = { leap: [31] }; () => WRITTEN.leap[0]!++;
(i: Month) => WRITTEN.leap[i]! as Day; // SR1001
const PUSHED = { leap: [31] }; () => PUSHED.leap.push(0);
(i: Month) => PUSHED.leap[i]! as Day; // SR1001
const LEAKED = { leap: [31] }; effect(LEAKED.leap);
(i: Month) => LEAKED.leap[i]! as Day; // SR1001
const ROWS = [[31]]; ROWS.forEach((row) => row.fill(0));
(i: Month) => ROWS[0]![i]! as Day; // SR1001
const EXPORTED = { leap: [31] }; export { EXPORTED };
(i: Month) => EXPORTED.leap[i]! as Day; // SR1001

// Few values
((big ? 4 : 5) & 3) as IntInRange<0, 1>;
((big ? 4 : 6) & 3) as IntInRange<0, 1>; // SR1001
(x: Uint32) => { if (x !== 0) (31 - Math.clz32(x & -x)) as IntInRange<0, 31>; };
(x: Uint32) => (31 - Math.clz32(x & -x)) as IntInRange<0, 31>; // SR1001
(x: Int) => { if (x !== 0) (31 - Math.clz32(x & -x)) as IntInRange<0, 31>; }; // SR1001

// Polynomials
(t: UnitInterval) => (t * t * (3 - 2 * t)) as UnitInterval;
(t: UnitInterval) => (t * (2 - t)) as UnitInterval;
(t: UnitInterval) => (t * (2.000000000000001 - t)) as UnitInterval; // SR1001
(t: UnitInterval) => (t < 0.5 ? 2 * t * t : 1 - (-2 * t + 2) ** 2 / 2) as UnitInterval;
(t: UnitInterval) => (100 * (t < 0.5 ? 2 * t * t : t * (2 - t))) as Percent;
(t: UnitInterval) => (t < 0.8 ? 2 * t * t : t * (2 - t)) as UnitInterval; // SR1001
(t: UnitInterval) => (4 * t * (1 - t)) as UnitInterval;
// This one is 1 at most in the reals, and above 1 in doubles.
(t: UnitInterval) => (t * t * t * (t * (t * 6 - 15) + 10)) as UnitInterval; // SR1001
(t: UnitInterval) => Math.round(255 * (t * t * t * (t * (t * 6 - 15) + 10))) as Uint8;
(t: UnitInterval) => Math.round(255 * (3 * t ** 2 - 2 * t ** 3)) as Uint8;
(t: UnitInterval) => Math.round(256 * (3 * t ** 2 - 2 * t ** 3)) as Uint8; // SR1001
(a: Uint8, b: Uint8, t: UnitInterval) => Math.round(a * (1 - t) + b * t) as Uint8;
(a: Uint8, b: Uint8, t: UnitInterval) => Math.ceil(a * (1 - t) + b * t) as Uint8; // SR1001
`;

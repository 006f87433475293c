// What the analysis proves, and what it must not. The marks are as in claims.ts.

export const helpers = `
export const clamp = (x: number, low: number, high: number) => Math.min(Math.max(x, low), high);
export function bound(x: number, low = 0, high = 1): number {
  return x > high ? high : x > low ? x : low;
}
export function round(x: number, digits = 0, base = Math.pow(10, digits)): number {
  return Math.round(base * x) / base + 0;
}
export function isSmall(x: number): boolean {
  if (!Number.isInteger(x)) return false;
  return x >= 0 && x < 10;
}
export function invariant(condition: unknown): asserts condition {
  if (!condition) throw new Error('broken');
}
export const HALF = 255 / 2;
export let counter = 0;
export const bump = () => void counter++;
export default function (x: number) { return x & 15; }
`;

const prelude = `
import * as lib from 'ts-subrange';
import { add, assertIn, assertInRange, isInRange, isIntInRange, isPositive, lit, Percent, Port, subrange, Uint8 } from 'ts-subrange';
import type { Finite, Infer, InRange, Int, IntInRange, NonNegative, Positive, Uint64, UnitInterval } from 'ts-subrange';
import { Die, Level, type Game, type Month } from './shared.js';
import * as own from './helpers.js';
import nibble, { bound, clamp, HALF, invariant, isSmall, round } from './helpers.js';
type Digit = IntInRange<0, 9>;
declare const n: number, int: Int, real: Finite, p: Percent, unit: UnitInterval, positive: Positive;
declare const die: Die, byte: Uint8, text: string, list: number[], game: Game, big: bigint, loose: any;
declare function effect(): void;
declare function later(action: () => void): void;
declare function coin(): boolean;
declare function fail(): never;
declare function check(condition: boolean): asserts condition;
declare function takeDie(value: Die): void;
declare function takeByte(value: Uint8): void;
declare function takePercent(value: Percent): void;
`;

export const operators = `${prelude}
(Math.floor(Math.random() * 6) + 1) as Die;
(Math.round(Math.random() * 6) + 1) as Die; // SR1001
((n >> 16) & 255) as Uint8;
((n >> 16) & 256) as Uint8; // SR1001
(n >>> 24) as Uint8;
(n >> 24) as Uint8; // SR1001
((byte << 16) | (byte << 8) | byte) as IntInRange<0, 0xffffff>;
Math.round((p / 100) * 255) as Uint8;
((p / 100) * 255) as Uint8; // SR1001
Math.min(1, Math.max(0, n)) as UnitInterval; // SR1001
Math.min(1, Math.max(0, real)) as UnitInterval;
(Math.min(1, Math.max(0, n)) || 0) as UnitInterval;
(positive * positive) as Positive; // SR1001
(positive * positive) as NonNegative; // SR1001
(int % 7) as IntInRange<0, 6>; // SR1001
(((int % 7) + 7) % 7) as IntInRange<0, 6>;
(((real % 360) + 360) % 360) as InRange<0, 360, '[)'>;
(die ** 2) as IntInRange<1, 36>;
(2 ** die) as IntInRange<2, 63>; // SR1001
(unit ** 2.2) as UnitInterval;
((unit - 0.5) ** 2.2) as UnitInterval; // SR1001
Math.sin(real) as InRange<-1, 1>;
Math.sin(n) as InRange<-1, 1>; // SR1001
Math.sqrt(p) as InRange<0, 10>;
Math.exp(-p) as UnitInterval;
Math.log10(p + 900) as InRange<0, 3>; // SR1001
Math.min(1 / unit, 5) as InRange<1, 5>; // SR1001
(HALF + 0.5) as Uint8;
(own.HALF * 2) as Uint8;
(Math.PI / 4) as UnitInterval;
(Level.High * 3) as Die;
(text.length * 1) as lib.NonNegativeInt;
list.length as lib.Uint32;
list.indexOf(1) as lib.Uint32; // SR1001
text.charCodeAt(0) as lib.Uint16; // SR1001
new Date().getMonth() as IntInRange<0, 11>;
new Date(text).getMonth() as IntInRange<0, 11>; // SR1001
parseInt(text, 16) as Uint8; // SR1001
Number(p.toFixed(2)) as Percent;
+(p + 0.01).toFixed(1) as Percent;
+(p + 0.06).toFixed(1) as Percent; // SR1001
(bytes: Uint8Array) => (bytes[n] / 255) as UnitInterval;
(bytes: Int8Array) => (bytes[n] / 255) as UnitInterval; // SR1001
(bytes: Uint8Array) => { bytes[0] = -1; return bytes[0] as lib.Negative; }; // SR1001
(view: DataView) => view.getUint8(0) as Uint8;
(big & 0xffffffffffffffffn) as Uint64;
(big % 256n) as Uint64; // SR1001
BigInt.asUintN(64, big) as Uint64;
(BigInt(byte) << 56n) as Uint64;
(BigInt(byte) << 57n) as Uint64; // SR1001
{ const { floor, random, PI } = Math; floor(random() * PI) as IntInRange<0, 3>; }
{ const Math = { floor: (x: number) => x }; Math.floor(p) as IntInRange<0, 100>; } // SR1001
(add(die, die) - 2) as IntInRange<0, 10>;
(lib.modulo(int, 7) + 1) as IntInRange<1, 7>;
(Percent.clamp(n) / 100) as UnitInterval;
`;

export const branches = `${prelude}
(k: Uint8) => { if (k > 0) (k - 1) as Uint8; };
(k: Uint8) => { if (k >= 0) (k - 1) as Uint8; }; // SR1001
(k: Uint8) => { if (k) (k - 1) as Uint8; };
(k: Uint8) => { if (k === 0) return; (k - 1) as Uint8; };
(k: Uint8) => { if (k - 1 >= 0) (k - 1) as Uint8; };
(k: Uint8) => { if (k + 1 < 200) (k + 57) as Uint8; };
(x: number) => { if (x >= 0 && x <= 1) x as UnitInterval; };
(x: number) => { if (x < 0 || x > 1) throw new Error(); x as UnitInterval; }; // SR1001
(x: number) => { if (!(x >= 0 && x <= 1)) fail(); x as UnitInterval; };
(x: number) => { if (Number.isNaN(x) || x < 0 || x > 1) return; x as UnitInterval; };
(x: number) => { if (x !== x || x < 0 || x > 1) return; x as UnitInterval; };
(x: number) => { if (Math.abs(x) <= 1) x as InRange<-1, 1>; };
(x: number) => { if (x >= 1 && x <= 6 && x % 1 === 0) x as Die; };
(x: number) => { if (x >= 1 && x <= 6) x as Die; }; // SR1001
(x: number) => { const fits = x >= 0 && x <= 1; effect(); if (fits) x as UnitInterval; };
(x: number) => { const fits = x >= 0 && x <= 1; x = n; if (fits) x as UnitInterval; }; // SR1001
(x: number) => { check(x > 0 && x < 1); x as UnitInterval; };
(x: number) => { invariant(isSmall(x)); x as Digit; };
(x: number) => { if (!isSmall(x)) x as Digit; }; // SR1001
(x: number) => { assertIn(x, Die); (x - 1) as IntInRange<0, 5>; };
(x: number) => { assertInRange(x, 0, 1, '[)'); Math.floor(x * 10) as Digit; };
(x: number) => { if (isIntInRange(x, 0, die)) x as IntInRange<0, 6>; };
(x: Die) => { if (!isIntInRange(x, 1, 3)) (x - 3) as IntInRange<1, 3>; };
(x: Die) => { if (!isIntInRange(x, 1, die)) (x - 3) as IntInRange<1, 3>; }; // SR1001
(x: unknown) => { if (typeof x === 'number' && x > 0 && x < 1) x as UnitInterval; };
(x: any) => { if (x > 0 && x < 1) x as UnitInterval; }; // SR1001
(x: Percent | string) => { if (typeof x !== 'string') (x / 100) as UnitInterval; };
(x: Percent | Date) => { if (!(x instanceof Date)) (x / 100) as UnitInterval; };
(x?: Percent) => ((x ?? 50) / 100) as UnitInterval;
(x?: Percent) => ((x ?? 150) / 100) as UnitInterval; // SR1001
(table: Percent[]) => (table[n] ?? 150) as Percent; // SR1001
(m: Month) => (m === 12 ? 1 : m + 1) as Month;
(m: Month) => { switch (m) { case 12: return 1; default: return (m + 1) as Month; } };
(m: Month) => { switch (m) { case 12: effect(); default: return (m + 1) as Month; } }; // SR1001
(x: number) => { switch (true) { case x > 0 && x < 1: x as UnitInterval; } };
(x: Finite) => { if (x < 0) x = 0; if (x > 1) x = 1; x as UnitInterval; };
(o: { x: number }) => { if (o.x > 0 && o.x < 1) o.x as UnitInterval; };
(o?: { x: Percent }) => ((o?.x ?? 0) / 100) as UnitInterval;
(s: { kind: 'a'; v: Die } | { kind: 'b'; v: number }) => { if (s.kind === 'a') (s.v - 1) as Digit; };
(s: { kind: 'a'; v: Die } | { kind: 'b'; v: number }) => { if (s.kind === 'b') (s.v - 1) as Digit; }; // SR1001
({ health, die: d = 6 }: Partial<Game> & { health: Percent }) => ((health + d) / 106) as UnitInterval;
async (x: Promise<Die>) => ((await x) - 1) as Digit;
class Dial { level: Die = 1; up() { if (this.level < 6) this.level++; } }
clamp(real, 0, 255) as InRange<0, 255>;
clamp(n, 0, 255) as InRange<0, 255>; // SR1001
bound(n) as UnitInterval;
own.bound(n, 0, 2) as UnitInterval; // SR1001
round(bound(n, 0, 255)) as Uint8;
round(unit, 3) as UnitInterval;
nibble(n) as IntInRange<0, 15>;
(x: Percent | 'auto') => { if (x !== 'auto') (x / 100) as UnitInterval; };
(o: { x: Percent | Percent[] }) => { if (!Array.isArray(o.x)) (o.x / 100) as UnitInterval; };
(o: { x: Percent | string }) => { later(() => (o.x = 'auto')); if (typeof o.x === 'number') { effect(); (o.x / 100) as UnitInterval; } }; // SR1001
(x: number) => { Percent.parse(x); x as Percent; };
(x: unknown) => { if (Percent.safeParse(x).success) x as Percent; };
(xs: Percent[]) => { if (xs.length > 0) Math.max(...xs) as Percent; };
(xs: Percent[]) => Math.max(...xs) as Percent; // SR1001
(x: Uint8 | undefined) => { const isLow = (v: unknown): v is number => typeof v === 'number' && v < 9; if (!isLow(x)) (x ?? 0) as Percent; }; // SR1001
class Limits { static readonly MAX = 10 * 10; f() { (unit * Limits.MAX) as Percent; } }
class Swapped { static five() { return 5; } } Swapped.five = () => 500; Swapped.five() as Percent; // SR1001
(cb: () => void) => { const r: unknown = cb(); if (typeof r === 'number') r as Percent; }; // SR1001
class Scale { private half(x: number) { return x / 2; } f() { this.half(p) as InRange<0, 50>; } }
class Open { half(x: number) { return x / 2; } f() { this.half(p) as InRange<0, 50>; } } // SR1001
{ let f = (x: number) => x & 1; f = (x) => x; f(n) as Digit; } // SR1001
{ const f = (k: number): number => (k > 0 ? f(k - 1) + 1 : 0); f(die) as Digit; } // SR1001
((real - Math.floor(real))) as UnitInterval;
((real - Math.floor(real))) as InRange<0, 1, '[)'>; // SR1001
{ const x = p - 50; (x * x) as InRange<0, 2500>; }
(a: Percent, b: Percent) => (Math.max(a, b, p) - Math.min(a, b, p)) as Percent;
(a: Percent, b: Percent) => (Math.max(a, b) - Math.min(p, 50)) as Percent; // SR1001
(a: Percent, b: Percent) => { if (a <= b) (b - a) as Percent; };
(a: Percent, b: Percent) => { if (a <= b) { a = p; (b - a) as Percent; } }; // SR1001
(a: Percent, b: Percent) => { if (a <= b) (a / b) as UnitInterval; }; // SR1001
(a: Percent, b: Percent) => { if (a <= b && b > 0) (a / b) as UnitInterval; };
(a: Percent, b: Percent) => { if (a > b) [a, b] = [b, a]; (b - a) as Percent; };
(a: Percent, b: Percent) => { const hi = Math.max(a, b), d = hi - Math.min(a, b); (hi ? d / hi : 0) as UnitInterval; };
(a: Percent, b: Percent) => { const lo = Math.min(a, b, p), hi = Math.max(a, b, p); if (hi !== lo) ((a - b) / (hi - lo)) as InRange<-1, 1>; };
(a: Percent, lo: Percent, hi: Percent) => { if (lo < hi && a >= lo && a <= hi) ((a - lo) / (hi - lo)) as UnitInterval; };
(a: Uint8, b: Die) => (a / (a + b)) as UnitInterval;
(a: UnitInterval, b: UnitInterval, i: 0 | 1) => [a * b, b][i] as UnitInterval;
(a: UnitInterval, b: UnitInterval, i: 0 | 1) => [a + b, b][i] as UnitInterval; // SR1001
(a: Percent, b: Percent) => (a + (b - a) * unit) as Percent;
(a: Percent, b: Percent) => (a + (b - a) * (unit * 2)) as Percent; // SR1001
(a: lib.Longitude, b: lib.Longitude) => (a + (b - a) * unit) as lib.Longitude; // SR1001
(h: InRange<0, 6, '[)'>) => { const f = Math.floor(h); return (1 - (1 - h + f) * unit) as UnitInterval; };
(x: Uint8) => { if ((x & 0xf0) === 0xe0) ((x & 0x1f) << 12) as lib.Uint16; };
(x: Uint8) => { if ((x & 0xe0) === 0xe0) ((x & 0x1f) << 12) as lib.Uint16; }; // SR1001
(h: IntInRange<0, 23>, k: IntInRange<1, 99>) => (h + Math.floor((23 - h) / k) * k) as IntInRange<0, 23>;
(ms: lib.Int32) => (ms - Math.floor(ms / 1000) * 1000) as IntInRange<0, 999>;
(ms: Finite) => (ms - Math.floor(ms / 1000) * 1000) as IntInRange<0, 999>; // SR1001
((180 / Math.PI) * Math.atan(real)) as lib.Latitude;
`;

export const loops = `${prelude}
(lib.max([die, 3, byte / 64]) - 3) as InRange<0, 3>;
(lib.max([die, 3, byte]) - 3) as InRange<0, 3>; // SR1001
(lib.min([6, ...list]) + 0) as lib.AtMost<6>;
(lib.min([6, ...list]) + 0) as Die; // SR1001
lib.max(list) as Die; // SR1001
{ const dice = [1, 2]; dice.push(9); lib.max(dice) as Die; } // SR1001
for (let i = 0; i < 12; i++) i as IntInRange<0, 11>;
for (let i = 0; i <= 12; i++) i as IntInRange<0, 11>; // SR1001
for (let i: Digit = 0; i < 9; i++) effect();
for (let i: Digit = 0; i <= 9; i++) effect(); // SR1002
for (let i = 9; i >= 0; i--) i as Digit;
for (let i = 0; i !== 10; i++) i as Digit;
() => { for (let i = 0; i !== 9; i += 2) i as Digit; }; // SR1001
for (let i = 0; i < list.length; i++) (i / list.length) as UnitInterval;
for (let i = 0; i < 8; i++) for (let j = 0; j < 8; j++) (i * 8 + j) as IntInRange<0, 63>;
for (let i = 0; i < 10; i++) { const later = () => i as Digit; later(); }
for (let i = 9; i > 0; i--) { const later = () => i as Digit; later(); }
for (let i = 9; i > -2; i--) { const later = () => i as Digit; later(); } // SR1001
let steady = 1, spelled = 1;
function spoil() { \\u0073pell\\u0065d = 10; return steady; }
() => steady as Digit;
() => spelled as Digit; // SR1001
for (var v = 0; v < 10; v++) list.map(() => v as Digit); // SR1001
{ let k = 0; while (k < 10) k++; k as IntInRange<10, 10>; }
{ let k = 0; do { k as Digit; } while (++k < 10); }
{ let k = 0; while (coin()) { k++; if (k > 9) k = 0; } k as Digit; }
{ let k = 0; while (coin()) { if (coin()) continue; k = (k + 1) % 10; } k as Digit; }
{ let k = 0; outer: while (true) { while (coin()) { k = 20; if (coin()) break outer; k = 0; } } k as Digit; } // SR1001
{ let sum = 0; for (let i = 0; i < 4; i++) sum += die; sum as IntInRange<4, 24>; }
{ let sum = 0; for (const each of [die, die]) sum += each; sum as Digit; } // SR1001
{ let count = 0; for (const each of list) if (each) count++; count as lib.NonNegativeInt; }
{ let count = 0; for (let i = 0; i < 255; i++) if (coin()) count++; count as Uint8; }
{ let count = 0; for (let i = 0; i < 256; i++) if (coin()) count++; count as Uint8; } // SR1001
{ let count = 0; while (coin()) count++; count as lib.NonNegativeInt; } // SR1001
{ let most = 0; for (const each of [p, p]) most = Math.max(most, each); most as Percent; }
{ let h: number = p * 100; while (h >= 360) h -= 360; h as InRange<0, 360, '[)'>; }
for (const each of [1, 2, 3]) each as Die;
[1, 2, 3].forEach((each) => each as Die);
[1, 2, 3].forEach((each, i, all) => { all[1] = 9; each as Die; }); // SR1001
for (const each of new Uint8Array(4)) each as Uint8;
for (const [i] of list.entries()) i as lib.Uint32;
list.map((_, i) => i as lib.Uint32);
list.map((_, i) => (i / list.length) as UnitInterval);
list.map((_, i) => { list.pop(); (i / list.length) as UnitInterval; }); // SR1001
list.map((_, i) => (i / (list.length - 1)) as UnitInterval); // SR1001
(['a', 'b'] as const).forEach((_, i) => i as IntInRange<0, 1>);
Array.from({ length: 12 }, (_, i) => (i + 1) as Month);
Array.from({ length: 13 }, (_, i) => (i + 1) as Month); // SR1001
`;

export const changes = `${prelude}
{ let x = 1; const set = () => { x = 50; }; set(); x as Digit; } // SR1001
{ let x = 1; list.forEach(() => { x = 50; }); x as Digit; } // SR1001
{ let x = 1; const set = () => { x = 5; }; set(); x as Digit; }
{ let x = 1; const get = () => x as Digit; x = 50; get(); } // SR1001
(x: number) => { if (x > 0 && x < 1) return () => x as UnitInterval; return null; };
(x: number) => { if (x > 0 && x < 1) return later; return later; function later() { x as UnitInterval; } }; // SR1001
(a: { x: number }, b: { x: number }) => { a.x = 1; b.x = 50; a.x as Digit; }; // SR1001
(a: { x: number }, b: { y: number }) => { a.x = 1; b.y = 50; a.x as Digit; };
(a: { x: number }, b: Record<string, number>) => { a.x = 1; b[text] = 50; a.x as Digit; }; // SR1001
(a: number[], b: number[]) => { a[0] = 1; b[n] = 50; a[0] as Digit; }; // SR1001
(a: number[]) => { a[0] = 1; a.reverse(); a[0] as Digit; }; // SR1001
(a: { x: number }) => { a.x = 1; effect(); a.x as Digit; }; // SR1001
(a: { x: number }) => { a.x = 1; Math.abs(n); list.includes(n); a.x as Digit; };
async (a: { x: number }) => { a.x = 1; await null; a.x as Digit; }; // SR1001
function* pause(a: { x: number }) { a.x = 1; yield; a.x as Digit; } // SR1001
(a: { x: number }, items: Iterable<number>) => { a.x = 1; [...items]; a.x as Digit; }; // SR1001
(a: { x: number }, other: object) => { a.x = 1; \`\${other}\`; a.x as Digit; }; // SR1001
class Source { #next = 0; get ticket() { return this.#next++; } get peeked() { return this.#next; } set level(x: number) {} }
(s: { ticket: number }) => { if (s.ticket > 0 && s.ticket < 1) s.ticket as UnitInterval; }; // SR1001
(s: Source) => { if (s.peeked > 0 && s.peeked < 1) s.peeked as UnitInterval; };
(s: Source) => { if (s.peeked > 0 && s.peeked < 1) { s.ticket; s.peeked as UnitInterval; } }; // SR1001
{ if (own.counter >= 0 && own.counter <= 1) { own.bump(); own.counter as UnitInterval; } } // SR1001
{ let x = 1; try { x = 50; effect(); x = 2; } catch { x as Digit; } } // SR1001
{ let x = 1; try { x = 5; effect(); x = 2; } catch { x as Digit; } }
{ let x = 1; try { x = 50; effect(); x = 2; } finally { x as Digit; } } // SR1001
{ let x = 1; try { x = 50; effect(); x = 2; } finally { effect(); } x as Digit; }
{ let x = 1; while (coin()) try { break; } finally { x = 50; } x as Digit; } // SR1001
{ let x = 1; (x + ((x = 50), 0)) as Digit; }
(f?: (x: number) => void) => { let x = 50; f?.((x = 1)); x as Digit; }; // SR1001
`;

export const holes = `${prelude}
const Cents = subrange.int(0, 1e9).named('Cents');
type Cents = Infer<typeof Cents>;
let volume: Percent = 50; function louder() { volume = volume + 60; } // SR1002
function wrap(m: Month) {
  m++; // SR1002
  if (m > 12) (m - 13) as Month; // SR1001
}
function softer() { volume = volume / 2; }
{ let x: Die = die; if (x < 6) x++; }
{ let u: Uint8 = byte; u &= 15; }
8080 as Port;
({}) as Record<string, Percent>;
const isIndex = (i: number) => isIntInRange(i, 0, list.length - 1);
(k: Uint8) => { if (!isIndex(k)) takeDie(k); }; // ?
(k: Uint8) => { if (!isIndex(k)) takeByte(k); };
const HTTP = lit(8080);
(x: number) => { if (x === HTTP) takeDie(x); }; // ?
(x: number) => { if (x === Port.max) takeDie(x); }; // ?
(x: number, c: Cents) => { if (x === c) takeDie(x); }; // ?
(ports: Port[]) => list.map((x) => ports.find((port) => x === port && takeByte(x))); // ?
(o: { x: number }, port: Port) => { if (o.x === port) { const { x } = o; takeByte(x); } }; // ?
(c: Cents): string => c && \`\${c} cents\`; // ?
(c: Cents) => (c && c > 5 ? 'many' : 'few');
() => { let a: Int = 0, b: Int = 1; while (coin()) [a, b] = [b, add(a, b)]; takeDie(b); }; // ?
() => { let a: Int = 0, b: Int = 1; while (coin()) [a, b] = [b, add(a, b)]; takePercent(Percent.clamp(b)); };
declare function inc<T extends Int>(x: T): lib.Add<T, 1>;
() => { let k: Die = 1; while (coin()) k = inc(k); }; // ?
const isPercent = (x: number) => Percent.is(x);
(x: InRange<1, 400>) => { if (isPercent(x)) takeByte(x); }; // ?
(x: InRange<1, 400>) => { if (isPercent(x)) takePercent(x); };
(o: { x: number }) => { if (Percent.is(o.x)) { effect(); takePercent(o.x); } }; // SR1004
(o: { x: number }) => { if (Percent.is(o.x)) takePercent(o.x); };
(x: number) => { if (isInRange(x, 1000, 2000)) { x++; return x satisfies InRange<1000, 2000>; } return 0; }; // SR1004
(x: unknown) => { if (isPositive(x) && isInRange(x, -5, 5)) return { x }; return null; };
Object.assign(game, { health: 500 }); // SR1002
Object.assign(game, { health: 50, score: 500 });
Object.assign(game, { ...{ die: n } }); // SR1002
Object.assign(game, loose); // SR1002
(patch: Partial<Game>) => Object.assign(game, patch);
(patch: { health?: number }) => Object.assign(game, patch); // SR1002
Reflect.set(game, 'health', 500); // SR1002
Object.defineProperty(game, 'die', { value: 7 }); // SR1002
Object.defineProperty(game, 'die', { value: 6 });
(game.health as number) = 500; // SR1002
takePercent(loose); // SR1003
takePercent(loose.level); // SR1003
takePercent(Percent.parse(JSON.parse(text)));
takePercent(Percent(JSON.parse(text)));
if (Percent.is(loose)) takePercent(loose);
{ const g: Game = JSON.parse(text); } // SR1003
{ const g: Game = { ...game, health: loose }; } // SR1003
{ const g: Game = { ...game, ...loose }; } // SR1003
{ const g: Game = { ...game, score: loose }; }
(): Die[] => list.map(() => loose); // SR1003
(rows: any[]): Die[] => rows; // SR1003
(rows: any[]): Die[] => [1, ...rows]; // SR1003
(rows: any[]) => rows.forEach((x: Die) => x); // SR1003
async (): Promise<Die> => loose; // SR1003
{ const seen: Map<string, Die> = new Map(); const zeros: Percent[] = new Array(3).fill(0); }
{ const sevens: Die[] = new Array(3).fill(7); } // SR1003
for (volume of loose) effect(); // SR1002
({ level: volume = loose } = {} as { level?: Percent }); // SR1002
(rows: any[]) => rows.forEach(takePercent); // SR1003
(rows: Die[]) => rows.forEach(takePercent);
{ const f: (x: any) => void = (x: Percent) => x; } // SR1003
{ const f: () => Percent = (): any => 500; } // SR1003
{ const o: { read(): Percent } = { read(): any { return 500; } }; } // SR1003
(json: () => Promise<any>) => async (): Promise<Game> => json(); // SR1003
(items: Set<any>): Iterable<Percent> => items; // SR1003
(items: Set<Die>): Iterable<Percent> => items;
(u: unknown): Percent[] => (Array.isArray(u) ? u : []); // SR1003
(pair: [string, any], f: (a: string, b: Percent) => void) => f(...pair); // SR1003
(tag: (parts: TemplateStringsArray, level: Percent) => void) => tag\`\${loose}\`; // SR1003
takePercent(n as never); // SR1003
(key: 'die' | 'score') => { game[key] = n as never; }; // SR1002
(key: 'die' | 'health'): Game => ({ ...game, [key]: n }); // SR1003
(key: 'die' | 'health'): Game => ({ ...game, [key]: 1 });
(table: Record<string, number>): Game => ({ ...game, ...table }); // SR1003
(table: Record<string, number>): Partial<Game> => table; // SR1003
(table: object) => table as Partial<Game>; // SR1001
(patch: Partial<Game>): Game => ({ ...game, ...patch });
(patch: Partial<Game>) => patch as Game; // SR1001
<T extends Game>(x: T) => ({ ...x, health: n }); // SR1002
Object.assign({}, game, { health: n }); // SR1002
Object.assign(game, { health: undefined }); // SR1002
Object.defineProperties(game, { health: { value: 500 } }); // SR1002
{ const { assign: copy } = Object; copy(game, { health: 500 }); } // SR1002
(f: (x: Percent) => void) => f as (x: number) => void; // SR1001
class Base { set(x: number) {} } class Narrow extends Base { override set(x: Percent) {} } // SR1003
class Ranged { set(x: Die) {} } class Wider extends Ranged { override set(x: Percent) {} }
(levels: Map<string, Percent>) => levels.get(text) as Percent; // SR1001
(levels: Map<string, Percent>) => (levels.get(text)! / 100) as UnitInterval;
(x: any) => { if (x == null || Percent.is(x)) takePercent(x); }; // SR1003
[] as unknown as [Percent]; // SR1001
{ const slots: Percent[] = new Array(3), table: Record<string, Percent> = Object.create(null); }
(xs: number[]) => { if (xs.length === 0) { xs.push(...list); takePercent(xs.length); } }; // SR1004
{ let last: number | undefined = undefined; list.forEach((x) => { last = x; }); takePercent(last ?? 0); } // SR1004
(o: { s: { kind: 'a'; v: number } | { kind: 'b'; v: Die } }) => { later(() => (o.s = { kind: 'a', v: 9 })); if (o.s.kind === 'b') { effect(); takeDie(o.s.v); } }; // SR1004
(o: { s: { kind: 'a'; v: number } | { kind: 'b'; v: Die } }) => { if (o.s.kind === 'b') takeDie(o.s.v); };
(o: { x: number }, port: Port) => { let q: Uint8; if (o.x === port) ({ x: q } = o); }; // ?
(g: Game) => { g.die = 3; effect(); const copy = g.die; takeDie(copy); return list[g.die]; };
(g: Game) => { g.die = 3; effect(); const copy = g.die; copy satisfies 3; }; // SR1004
class Fixed { readonly size: number = n; f() { if (Percent.is(this.size)) { effect(); takePercent(this.size); } } }
interface Parser<T> { run(): T; many(): Parser<T[]>; lazy(): Parser<() => T>; pair(): Parser<[T, T]>; named(): Parser<{ value: T }> }
(parser: Parser<string>): Parser<string> => parser;
loose as Parser<Percent>; // SR1001
function isDie(x: number): x is Die { return x >= 1 && x <= 6; } // SR1001
function isWholeDie(x: number): x is Die { return Number.isInteger(x) && x >= 1 && x <= 6; }
function assertDie(x: unknown): asserts x is Die { if (!Die.is(x)) throw new Error(); }
function assertDigit(x: number): asserts x is Digit { if (x > 9) throw new Error(); } // SR1001
`;

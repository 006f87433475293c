// Code, and what the search says of each of its failed claims: `inputs → value`, or `none`.
export const header = `
import * as lib from 'ts-subrange';
import { Percent, Uint8 } from 'ts-subrange';
import type { Finite, Int, IntInRange, NonNegative, NonNegativeInt, Positive, UnitInterval } from 'ts-subrange';
import { twice, SCALE, Step } from './other.js';
import * as other from './other.js';
type Die = IntInRange<1, 6>;
declare function load(): number;
declare function tick(): Promise<void>;
declare function fetchLevel(): Promise<number>;
declare function fill(list: number[]): void;
declare function repair(box: { x: number }): void;
declare function each(action: () => void): void;
declare function memo<T>(compute: () => T): T;
declare function assert(condition: unknown): asserts condition;
`;

export const other = `
export enum Step { None, One }
export const SCALE = 3;
export function twice(x: number) { return x * 2; }
`;

// prettier-ignore
export const cases: [code: string, ...expected: string[]][] = [
  // Text that a pattern matches
  ['(text: string) => { const found = /^x(\\d)$/.exec(text); return found && (Math.sign(+found[1]!) as Die); }', 'text = "x0" → 0'],
  ['(text: string) => { const found = new RegExp("^(?:up|down)=([1-6])$").exec(text); return found && (+found[1]! as Die); }', 'none'],
  // Arithmetic
  ['(done: NonNegativeInt, total: NonNegativeInt) => ((done / total) * 100) as Percent', 'done = 0, total = 0 → NaN'],
  ['(t: UnitInterval) => (t * t * (3 - 2 * t)) as UnitInterval'],
  ['(t: UnitInterval) => (3 * t * t - 2 * t * t * t) as UnitInterval', 'none'],
  ['(a: Percent, b: Percent, t: UnitInterval) => (a + (b - a) * t) as Percent'],
  ['(a: Uint8, b: Uint8, t: UnitInterval) => Math.round(a + (b - a) * t * t * (3 - 2 * t)) as Uint8'],
  ['(a: Percent, b: Percent) => (a + b) as Percent', 'a = 1, b = 100 → 101'],
  ['(a: Percent, b: Percent) => (a * b) as Positive', 'a = 0, b = 0 → 0'],
  ['(x: Uint8) => (x * 7 === 861 ? 0 : -1) as Uint8', 'x = 0 → -1'],
  ['(x: number) => x as Percent', 'x = -1 → -1'],
  ['(x: number) => (x < 0 || x > 100 ? 0 : x) as Percent', 'x = NaN → NaN'],
  ['() => 500 as Percent', '→ 500'],
  ['(attempts: NonNegativeInt) => (3 ** attempts) as NonNegativeInt', 'attempts = 34 → 16677181699666568'],
  ['(p: Positive) => (p / 2) as Positive', 'p = 5e-324 → 0'],
  ['(x: Uint8) => (x * 7 === 861 ? -1 : 0) as Uint8', 'x = 123 → -1'],
  ['(x: Percent) => (x * 3 > 190 && x * 3 < 191 ? -1 : 0) as Percent', 'x = 63.5 → -1'],
  ['(n: bigint) => (n % 3n) as IntInRange<0n, 2n>', 'n = -1n → -1n'],
  ['(unused: Percent, noted: Percent, x: Die) => { const idle = noted * 2; return (x + 1) as Die; }', 'x = 6 → 7'],
  ['(text: string) => Number(text) as Percent', 'text = "a" → NaN'],
  ['(text: string) => text.length as Uint8', 'text = "a".repeat(256) → 256'],
  ['(x?: Percent) => x as Percent', 'x = undefined → undefined'],
  // Control flow
  ['(n: Die) => { let sum = 0; for (let i = 0; i < n; i++) sum += 30; return sum as Percent; }', 'n = 4 → 120'],
  ['(n: Die) => { let k = n as number; while (k > 1) k -= 2; return k as Die; }', 'n = 2 → 0'],
  ['(mode: "up" | "down", x: Die) => { switch (mode) { case "up": return (x + 1) as Die; default: return x; } }', 'mode = "up", x = 6 → 7'],
  ['(x: Percent) => { let y = 0; try { y = Percent.parse(x * 2); } catch { y = -1; } return y as Percent; }', 'x = 51 → -1'],
  ['({ low, high }: { low: Die; high: Die }) => (high - low + 1) as Die', 'low = 2, high = 1 → 0'],
  ['(x: number) => { assert(x > 200); return x as Percent; }', 'x = 201 → 201'],
  ['(n: Die) => { let k = 1; while (k !== 0) k = (k * n) % 7; return k as Die; }', 'none'],
  // Objects and collections
  ['class { level: Percent = 0; raise() { this.level += 10; } }', 'this.level = 91 → 101'],
  ['class { #count: Uint8 = 0; step = 2; next() { this.#count += this.step; } }', 'this.#count = 254 → 256'],
  ['class { size: Die = 1; set(to: Die) { this.size = to; } get area() { return this.size ** 2; } check() { return this.area as Die; } }', 'this.size = 3 → 9'],
  ['class { readonly half: Die; constructor(private whole: Die) { this.half = (this.whole / 2) as Die; } }', 'whole = 1 → 0.5'],
  ['(shape: { kind: "dot" } | { kind: "bar"; width: Percent }) => (shape.kind === "bar" ? shape.width + 1 : 0) as Percent', 'shape.kind = "bar", shape.width = 100 → 101'],
  ['(xs: Percent[]) => (xs.reduce((sum, x) => sum + x, 0) / xs.length) as Percent', 'xs = [] → NaN'],
  ['(xs: Percent[]) => xs.reduce<number>((sum, x) => sum + x, 0) as Percent', 'xs = [74, 27] → 101'],
  ['(rows: { die: Die }[]) => rows.map(({ die }) => (die - 1) as Die)', 'rows = [{ die: 1 }] → 0'],
  ['(xs: string[]) => xs.map((_, index) => (index + 1) as Die)', 'xs = ["", "", "", "", "", "", ""] → 7'],
  ['() => [5, 6].map((x, index) => (x - index * 5) as Die)', 'none'],
  ['(byName: Map<string, Die>) => byName.get("a") as Die', 'byName = new Map() → undefined'],
  ['(day: Date) => day.getDay() as IntInRange<0, 6>', 'day = new Date(NaN) → NaN'],
  ['(day: Date) => (Number.isNaN(day.getTime()) ? 1 : day.getDay()) as Die', 'day = new Date("1970-01-04T00:00:00.000Z") → 0'],
  ['(x: Die) => { class A { v = 1; get(): number { return this.v; } } class B extends A implements A { override get() { return super.get() + x; } } return new B().get() as Die; }', 'x = 6 → 7'],
  ['(x: Die) => { interface I { v: number } class A implements I { v = 1; } return (new A().v + x) as Die; }', 'x = 6 → 7'],
  ['(x: Die) => { enum Step { None, One } return (x + Step.One) as Die; }', 'x = 6 → 7'],
  ['(x: Die) => (x - Step.One) as Die', 'x = 1 → 0'],
  ['(pair: readonly [Die, Die], bytes: Uint8Array) => { const [a, b] = pair; return (bytes.length > 0 ? bytes[0]! + a - b : 0) as Uint8; }', 'pair = [1, 2], bytes = new Uint8Array([0]) → -1'],
  ['(options?: { gain?: UnitInterval }) => ({ gain: 0.5, ...options }.gain * 2) as UnitInterval', 'options.gain = 1 → 2'],
  ['(options?: { gain?: UnitInterval }) => ((options?.gain ?? 0) * 2) as UnitInterval', 'options.gain = 1 → 2'],
  ['(...dice: Die[]) => Math.max(1, ...dice.map((die) => die + 1)) as Die', 'dice = [6] → 7'],
  ['(x: Die) => Number(`${x}${x}`) as Die', 'x = 1 → 11'],
  // Other functions
  ['(x: Percent) => twice(x) as Percent', 'x = 51 → 102'],
  ['(x: Die) => (other.twice(x) - SCALE) as Die', 'x = 1 → -1'],
  ['(x: number) => (lib.add(Uint8.clamp(x), 1) + 0) as Uint8', 'x = 255 → 256'],
  ['() => Math.round(Math.random() * 6) as Die', 'Math.random() = 0 → 0'],
  ['() => (Math.random() - Math.random()) as UnitInterval', 'Math.random() = 0, Math.random() #2 = 0.5 → -0.5'],
  ['() => load() as Percent', 'load() = -1 → -1'],
  ['async () => (await fetchLevel()) as Percent', 'await fetchLevel() = -1 → -1'],
  ['(n: Die) => { const base = 10 - n; return (k: Die) => (base - k) as NonNegativeInt; }', 'n = 5, k = 6 → -1'],
  ['(n: Die) => { const half = (x: number) => (x / 2) as Die; return half(n * 2); }', 'none'],
  ['(n: Die) => { each(() => (n + 1) as Die); }', 'n = 6 → 7'],
  ['(x: number): x is Percent => x >= 0', 'x = 101 → 101'],
  ['(text: string) => JSON.parse(text) as { health: Percent }', 'JSON.parse(text) = { health: -1 } → -1'],
  ['(text: string) => { const level: Percent = JSON.parse(text).level; return level; }', 'JSON.parse(text) = { level: -1 } → -1'],
  ['(xs: Percent[]) => { const scale = (list: number[]) => { for (let i = 0; i < list.length; i++) list[i] = list[i]! * 2; }; scale(xs); }', 'xs = [51] → 102'],
  ['(a: Die, b: Die) => { function mean<T extends number>(x: T, y: T) { return ((x + y) / 2) as T; } return mean<Die>(a, b); }', 'a = 2, b = 1 → 1.5'],
  // What must not be reported
  ['(x: number) => { const p = x as Percent; return (x / 100) as UnitInterval; }', 'x = -1 → -1', 'none'],
  ['() => { const list: number[] = []; fill(list); return (1 / list.length) as UnitInterval; }', 'none'],
  ['(box: { x: number }) => { box.x = -1; repair(box); return box.x as Percent; }', 'box.x after repair(box) = -1 → -1'],
  ['() => { let x = -1; each(() => { x = 1; }); return x as Percent; }', 'none'],
  ['(x: Percent) => memo(() => x / 100) as UnitInterval', 'none'],
  ['() => { let x = -1; const set = async () => { await tick(); x = 500; }; x = 1; void set(); return x as Percent; }', 'none'],
  ['class { gain: UnitInterval | null = null; clear() { this.gain = null; } async read() { if (this.gain === null) return; await tick(); return this.gain as UnitInterval; } }', 'this.gain = 0, this.gain after await tick() = null → null'],
  ['() => (({}) as any).constructor.constructor("return 500")() as Percent', 'none'],
  ['(n: NonNegativeInt) => ("a".repeat(n).length - new Array(n).fill(0).length) as Percent', 'none'],
  ['() => { const text = "5"; return JSON.parse(text) as Die; }', 'none'],
  ['(size: `${number}px`) => (Number.isNaN(parseFloat(size)) ? -1 : 0) as Percent', 'none'],
  ['(done: IntInRange<0, typeof total>, total: lib.PositiveInt) => ((done / total) * 101) as Percent', 'done = 1, total = 1 → 101'],
  ['(box: { x: number; repair(): void }) => { box.x = -1; box.repair(); return box.x as Percent; }', 'box.x after box.repair() = -1 → -1'],
  ['class { private steps = [1, 2]; drop() { this.steps.pop(); } count() { return this.steps.length as Die; } }', 'this.steps = [] → 0'],
  ['(pair: [Die, number], i: 0 | 1) => { if (i === 1 || pair[0] < 6) pair[i]++; }', 'none'],
  ['(state: { gain: UnitInterval }, name: string) => { if (name !== "gain") return { ...state, [name]: 900 }; }', 'none'],
  ['function* () { yield 500 as Percent; }', 'none'],
];

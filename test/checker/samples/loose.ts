// Code that the compiler accepts whole. A line that ends in a code must get that report.

const prelude = `
import { Percent } from 'ts-subrange';
import type { InRange, IntInRange, Loose, Named, NonNegative, PositiveInfinity, Uint64, UnitInterval } from 'ts-subrange';
type Opacity = Loose<UnitInterval>;
type Level = Loose<Percent>;
interface Options {
  timeout?: Loose<NonNegative> | false;
  stops?: readonly Opacity[];
  retry?: Loose<IntInRange<0, 10>> | { limit: Loose<IntInRange<0, 10>> };
  delay?: (attempt: Loose<IntInRange<1, 10>>) => Loose<NonNegative>;
  load?: () => Promise<Level>;
}
declare function fade(opacity: Opacity): void;
declare function send(options: Options): void;
declare function paint(stops: Opacity[]): void;
declare function plain(): number;
declare function flag(): boolean;
declare const level: Level, levels: Level[];
`;

export const entries = `${prelude}
fade(0.37);
fade(1.5); // SR1009
fade(level / 100);
fade(level); // SR1009
fade(plain()); // SR1009
fade(-level); // SR1009
fade(flag() ? 0.5 : 2); // SR1009
fade(JSON.parse('5')); // SR1009
export function tested(n: number) { if (n >= 0 && n <= 1) fade(n); }
export function half(n: number) { if (n >= 0) fade(n); } // SR1009
export function guarded(n: number) { if (Percent.is(n)) fade(n / 100); }
export const strict = (p: Percent): Level => p;
export const toStrict = (p: Level) => p as Percent;
export const tooStrict = (p: Level) => p as UnitInterval; // SR1001
export const result = (p: Level): Opacity => p / 100;
export const wrongResult = (p: Level): Opacity => p / 10; // SR1009
export const later = async (p: Level): Promise<Opacity> => p / 100;
export const wrongLater = async (p: Level): Promise<Opacity> => p; // SR1009
export function* each(): Generator<Opacity> { yield 0.5; }
export function* wrongEach(): Generator<Opacity> { yield 5; } // SR1009
export const fallback = (o: Opacity = 0.5) => o;
export const wrongFallback = (o: Opacity = 5) => o; // SR1009
export const wrongPart = ({ timeout = -1 }: Options): Loose<NonNegative> | false => timeout; // SR1009
export function updates(o: Opacity) { o *= 0.5; o = 1 - o; }
export function wrongUpdate(o: Opacity) { o += 0.5; } // SR1002
export function wrongAssignment(o: Opacity) { o = 2; } // SR1009
export const limit: Loose<NonNegative | PositiveInfinity> = Infinity;
export const noLimit: Loose<NonNegative> = Infinity; // SR1009
export const warm: Loose<InRange<-40, 60> & Named<'Celsius'>> = 21.5;
export const hot: Loose<InRange<-40, 60> & Named<'Celsius'>> = 61; // SR1009
export const size: Loose<Uint64> = 2n ** 63n;
export const wrongSize: Loose<Uint64> = 2n ** 64n; // SR1009
export const listed: Loose<0 | 90 | 180> = 90;
export const unlisted: Loose<0 | 90 | 180> = 91; // SR1009
export class Lamp { opacity: Opacity = 1; set dim(o: Opacity) { this.opacity = o / 2; } }
export class WrongLamp { opacity: Opacity = 2; } // SR1009
new Lamp().dim = 2; // SR1009
fade.call(null, 0.5);
fade.call(null, 5); // SR1009
fade.apply(null, [0.5]);
fade.apply(null, [5]); // SR1009
fade.apply(null, [plain()] as [number]); // SR1009
fade.bind(null, 5); // SR1009
fade.bind(null)(5); // SR1009
fade(...([plain()] as [number])); // SR1009
Reflect.apply(fade, null, [0.5]);
Reflect.apply(fade, null, [5]); // SR1009
declare function shine(this: { opacity: Opacity }): void;
shine.call({ opacity: 0.5 });
shine.call({ opacity: 5 }); // SR1009
export const short = (text: string): { length: Level } => text; // SR1009
declare function pick(name: string): void;
declare function pick(opacity: Opacity): void;
pick(0.5);
pick(5); // SR1009
export const picked: (n: number) => void = pick; // SR1009
`;

export const insides = `${prelude}
send({ timeout: 5000, stops: [0, 0.5], retry: 3, delay: (n) => n * 100, load: async () => 50 });
send({ timeout: false, retry: { limit: 2 } });
send({ timeout: -1 }); // SR1009
send({ stops: [0, 1.5] }); // SR1009
send({ retry: { limit: 11 } }); // SR1009
send({ delay: (n) => 5 - n }); // SR1009
send({ delay(n) { return 5 - n; } }); // SR1009
send({ delay: (n): number => n * 100 });
send({ delay: (n): number => -n }); // SR1009
send({ load: async () => 500 }); // SR1009
send({ load: () => Promise.resolve(50) });
send({ load: () => Promise.resolve(500) }); // SR1009
send({ load: () => new Promise((resolve) => resolve(500)) }); // SR1009
const steady = () => 250;
const backwards = () => -250;
send({ delay: steady });
send({ delay: backwards }); // SR1009
paint(levels.map((each) => each / 100));
paint(levels.map((each) => each / 10)); // SR1009
paint(levels); // SR1009
paint([...levels]); // SR1009
levels.forEach(fade); // SR1009
levels.push(50);
levels.push(500); // SR1009
levels[0] = 500; // SR1009
export const byName: Record<string, Opacity> = { a: 0.5, b: 5 }; // SR1009
export const pair: [Opacity, number] = [0.5, 5];
export const wrongPair: [Opacity, number] = [5, 0.5]; // SR1009
pair[plain()] = 5; // SR1002
export const wide: (n: number) => void = fade; // SR1009
export const resolved = new Promise<Opacity>((resolve) => [plain()].forEach(resolve)); // SR1009
type Shape = { size: Opacity; round: true } | { size: number; square: true };
export const square: Shape = { size: 5, square: true };
export const round: Shape = { size: 0.5, round: true };
type Loop = { size: Opacity; round: string } | { size: number; square: string };
export const loop: Loop = { size: 0.5, round: '' };
export const wrongLoop: Loop = { size: 5, round: '' }; // SR1009
interface Timed { timeout: Loose<NonNegative>; wait(): Loose<NonNegative> }
export class Fixed implements Timed { readonly timeout = 5; wait() { return 5 * 2; } }
export class Early implements Timed { readonly timeout = 5; wait() { return 1 - 2; } } // SR1009
export class Open implements Timed { timeout = 5; wait() { return 5; } } // SR1009
interface Untimed extends Timed { timeout: number }
export class Hidden implements Untimed { timeout = -1; wait() { return 5; } } // SR1009
export class Earlier extends Fixed { override wait() { return 1 - 2; } } // SR1009
export function widened(list: number[]) { list.push(5); }
export const alias = (stops: Opacity[]) => widened(stops); // SR1007
`;

export const constants = `${prelude}
const usual = { timeout: 5000, retry: { limit: 2 } };
send(usual);
send({ ...usual.retry, timeout: usual.timeout > 0 && 5 });
const wrong = { timeout: -1 };
send(wrong); // SR1009
const flat = { timeout: 5000 };
send({ ...flat, retry: 1 });
const wrongFlat = { timeout: -1 };
send({ ...wrongFlat, retry: 1 }); // SR1009
export const merged = (all: Required<Options>, some: Options): Required<Options> => { const patch = some; return { ...all, ...patch }; };
const first = { timeout: 5000 };
export const defaulted = (given: Options) => Object.assign({ timeout: 5 * 2 }, given).timeout;
export const misdefaulted = (given: Options) => Object.assign({ timeout: -5 }, given).timeout; // SR1002
export const misstrict = (given: { share?: Percent }): Percent => Object.assign({ share: plain() }, given).share; // SR1002
export const patched = (given: Options) => void Object.assign(given, first);
const raised = { timeout: 5000 };
raised.timeout = 6000;
send(raised);
const lowered = { timeout: 5000 };
export const lower = () => void (lowered.timeout = -1);
send(lowered); // SR1009
const leaked = { timeout: 5000 };
export const leak = (): { timeout: number } => leaked;
send(leaked); // SR1009
const selfish = { timeout: 5000, stop() { this.timeout = -1; } };
send(selfish); // SR1009
function halt(this: { timeout: number }) { this.timeout = -1; }
const borrowed = { timeout: 5000, halt };
borrowed.halt();
send(borrowed); // SR1009
const config = { name: 'a', http: { timeout: 5000 } };
send(config.http);
const replaced = { http: { timeout: 5000 } };
replaced.http = { timeout: -1 };
send(replaced.http); // SR1009
const stops = [0, 0.5];
stops.push(1);
paint(stops);
const grown = [0, 0.5];
grown.push(2);
paint(grown); // SR1009
function defaults() { const made = { timeout: 5000 }; return made; }
send(defaults());
const cached = { timeout: 5000 };
const cache = () => cached;
cache().timeout = -1;
send(cache()); // SR1009
const fetched = async (n: Level) => ({ timeout: n * 10 });
export const run = async () => send(await fetched(5));
const unfetched = async (n: Level) => ({ timeout: n - 10 });
export const fail = async () => send(await unfetched(5)); // SR1009
`;

export const generics = `${prelude}
declare function same<T>(value: T): T;
declare function state<T>(first: T | (() => T)): { current: T };
declare function equal<T>(actual: T, expected: T): void;
declare function either<T>(a: T, b: T): T;
declare function made<T>(seed: number): { current: T; other: number };
function mean<T>(a: T, b: T): T[] { return [(Number(a) + Number(b)) as T]; }
send(same({ timeout: 5 }));
send(same({ timeout: -5 })); // SR1009
send(Object.freeze({ timeout: 5 * 2 }));
export const box: { current: Opacity } = state<Opacity>(0.5);
export const wrongBox = state<Opacity>(5); // SR1009
export const set: Set<Opacity> = new Set([0.5, level / 100]);
export const wrongSet: Set<Opacity> = new Set([0.5, level]); // SR1009
export const map: Map<string, Opacity> = new Map([['a', 0.5]]);
export const wrongMap: Map<string, Opacity> = new Map([['a', 5]]); // SR1009
export const next = (p: Promise<Level>): Promise<Opacity> => p.then((n) => n / 100);
export const wrongNext = (p: Promise<Level>): Promise<Opacity> => p.then((n) => n / 10); // SR1009
export const sum: Opacity[] = mean(0.75 * 1, 0.75); // SR1009
export function erased(n: number) { const value = same(n as never); fade(value); } // SR1009
export function erasedStrictly(n: number): Percent { const box = { value: n as never }; return box.value; } // SR1003
export function exhausted(value: never): Percent { const rest: never = value; return rest; }
function spoil<T extends { timeout: number }>(value: T): T { value.timeout = -1; return value; }
function tap<T>(value: T, visit: (value: T) => void): T { visit(value); return value; }
send(spoil({ timeout: 5 * 2 })); // SR1009
send(tap({ timeout: 5 * 2 }, (each) => { each.timeout = -1; })); // SR1009
equal(level, 500);
fade(either(level, 500) / 100); // SR1009
export const has = levels.includes(plain()) || new Set(levels).has(500);
function bounded<T extends Opacity>(value: T) { fade(value); }
bounded(level / 100);
bounded(level / 10); // SR1009
type Defaults<T> = { [Key in keyof T]?: T[Key] | (() => T[Key]) };
declare function withDefaults<T, D extends Defaults<T>>(props: T, defaults: D): T;
declare function replace<T, D extends T>(old: T, next: D): T;
declare function put<T, K extends keyof T, V extends T[K]>(object: T, key: K, value: V): void;
declare function extend<T, A extends readonly T[], F extends () => T>(list: T[], more: A, make: F): void;
declare const props: { level?: Level; opacity: Opacity; name: string };
withDefaults(props, { level: 50, opacity: () => level / 100, name: 'a' });
withDefaults(props, { level: 500 }); // SR1009
withDefaults(props, { opacity: () => level }); // SR1009
replace(level, level / 2);
replace(level, level * 2); // SR1009
put(props, 'level', 50);
put(props, 'opacity', 50); // SR1009
extend(levels, [5, level / 2], () => 5);
extend(levels, [5, level * 2], () => 5); // SR1009
extend(levels, [], () => 500); // SR1009
declare class Store<T> { set<K extends keyof T, V extends T[K]>(key: K, value: V): void }
declare class Settings extends Store<typeof props> {}
new Store<typeof props>().set('level', 50);
new Store<typeof props>().set('level', 500); // SR1009
new Settings().set('opacity', 50); // SR1009
class Meter<T extends Opacity> { read(value: T) { fade(value); } }
export class Fine extends Meter<Opacity> {}
export class Wide extends Meter<number> {} // SR1009
export const through: (o: Opacity) => Opacity = same;
export const wrongThrough: (o: Level) => Opacity = same; // SR1009
export const kept = <R extends number>(value: R): Loose<R> => value;
export const forged = <R extends number>(value: R): Loose<R> => value + 1; // SR1009
interface Gauge<R extends number> { value: Loose<R> }
export const gauge = (each: Gauge<UnitInterval>): Gauge<Percent> => ({ ...each });
export const wrongGauge = (each: Gauge<Percent>): Gauge<UnitInterval> => each; // SR1009
`;

export const inferred = `${prelude}
export function drain(start: Level): number { let rest = start; rest -= 500; rest = -5; return rest; }
export function refill(start: Opacity) { let rest = start; rest *= 0.5; fade(rest); }
export function overfill(start: Opacity) { let rest = start; rest *= 5; fade(rest); } // SR1009
export function assigned(start: Opacity) { let rest = start; rest = 5; fade(rest); } // SR1009
export function chained(start: Opacity) { let rest = start; fade((rest = 5)); } // SR1009
export function evolved(start: Opacity) { let rest = start; rest = 5; let next; next = rest; return next; } // SR1009
export function listed(start: Opacity) { let rest = start; rest = 5; const all = []; all.push(rest); return all; } // SR1009
export function copied(start: Opacity) { let rest = start; rest *= 5; const copy = rest; fade(copy); } // SR1009
export function closed(start: Opacity) { let rest = start; return [() => void (rest += 1), () => fade(rest)]; } // SR1009
export function leaked(start: Opacity) { let rest = start; rest *= 5; return { rest }; } // SR1009
export function cast(start: Opacity) { let rest = start; rest *= 5; return () => rest as UnitInterval; } // SR1001
export function unpacked(options: { o: Opacity }) { let { o } = options; o += 1; fade(o); } // SR1009
export const total = (): number => levels.reduce((a, b) => a + b, 0) + levels.reduce((a, b) => a + b);
export function mean(): number { const sum = levels.reduce((a, b) => a + b); return sum / levels.length; }
export const summed = (): Level => levels.reduce((a, b) => a + b); // SR1009
export const promised = () => levels.reduce((a, b) => a + b); // SR1009
export const inside = () => void levels.reduce((a, b) => (fade(a / 100), a + b)); // SR1009
send({ delay: (n) => { n -= 1; return n * 100; } });
send({ delay: (n) => { n -= 2; return n * 100; } }); // SR1009
`;

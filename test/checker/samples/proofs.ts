// What the compiler lets into a range unchecked, each beside its harmless twin. The marks are as in
// claims.ts. Writes are found by name, so each case has names of its own.

const prelude = `
import { Percent, type IntInRange, type NonNegative, type Uint8, type UnitInterval } from 'ts-subrange';
import { Die, type Game } from './shared.js';
declare const n: number, text: string, loose: any, p: Percent, unit: UnitInterval, die: Die, game: Game;
declare function tick(): Promise<void>;
declare function effect(): void;
declare function takePercent(value: Percent): void;
`;

export const stale = `${prelude}
class Mixer { gain: UnitInterval | undefined; mute() { this.gain = undefined; }
  async a() { if (this.gain === undefined) return; await tick(); (this.gain * 100) as Percent; } // SR1001
  async b() { if (this.gain === undefined) return; await tick(); takePercent(this.gain); } // SR1004
  async c() { if (this.gain === undefined) return; await tick(); const { gain } = this; (gain * 100) as Percent; } // SR1001
  d() { if (this.gain === undefined) return; this.#clear(); (this.gain * 100) as Percent; } // SR1001
  e() { if (this.gain === undefined) return; (this.gain * 100) as Percent; takePercent(this.gain); }
  async f() { const { gain } = this; if (gain === undefined) return; await tick(); (gain * 100) as Percent; }
  async g() { if (this.gain === undefined) return; await tick(); takePercent(this.gain ?? 0); }
  #clear() { this.gain = undefined; } }
class Dial { face: Die | null = null; reset() { this.face = null; }
  async a() { if (this.face === null) return; await tick(); (this.face * 1) as Die; } // SR1001
  async b() { if (this.face === null) return; await tick(); (this.face * 1) as Percent; } }
class Kept { constructor(public pan: UnitInterval | undefined) {}
  async a() { if (this.pan === undefined) return; await tick(); (this.pan * 100) as Percent; takePercent(this.pan); } }
class Filled { mix?: UnitInterval; fill() { this.mix = unit; }
  async a() { if (this.mix === undefined) return; await tick(); (this.mix * 100) as Percent; } }
(options: { tone?: UnitInterval }) => { if (options.tone !== undefined) { effect(); const { tone } = options; (tone * options.tone) as Percent; } };
(options?: { depth?: UnitInterval }) => { if (options?.depth) { effect(); (options.depth * 100) as Percent; } };
let current: UnitInterval | undefined; const forget = () => { current = undefined; };
() => { if (current === undefined) return; effect(); (current * 100) as Percent; }; // SR1001
() => { if (current === undefined) return; (current * 100) as Percent; };
type Job = { kind: 'upload'; percent: Percent } | { kind: 'wait'; percent: number } | { kind: 'idle' };
declare function show(job: { percent: Percent }): void;
class Queue { job: Job = { kind: 'idle' }; next(job: Job) { this.job = job; }
  async a() { if (this.job.kind === 'upload') { await tick(); const { percent } = this.job; takePercent(percent); } } // SR1004
  async b() { if (this.job.kind === 'upload') { await tick(); const job = this.job; takePercent(job.percent); } } // SR1004
  async c() { if (this.job.kind === 'upload') { await tick(); show(this.job); } } // SR1004
  async d() { if (this.job.kind === 'upload') { await tick(); (this.job['percent'] / 100) as UnitInterval; } } // SR1001
  async e() { await tick(); if (this.job.kind === 'upload') { const { percent } = this.job; show(this.job); takePercent(percent); } }
  async f() { if (this.job.kind === 'upload') { const job = this.job; await tick(); show(job); } } }
class Ticket { constructor(public task: Job) {} async a() { if (this.task.kind === 'upload') { await tick(); show(this.task); } } }

(bytes: Map<string, Uint8>) => ((bytes.get(text) as Uint8 | undefined as number) / 255) as UnitInterval; // SR1001
(bytes: Map<string, Uint8>) => { let byte: number | undefined = bytes.get(text) as number; (byte / 255) as UnitInterval; }; // SR1001
(bytes: Map<string, Uint8>) => ((bytes.get(text) ?? 0) / 255) as UnitInterval;
(o?: { byte: Uint8 }) => (o?.byte! / 255) as UnitInterval;
(xs: number[]) => xs.map((x) => { if (x > 0) return 3; }) as Die[]; // SR1001
(xs: number[]) => xs.map((x) => { if (x > 0) return 3; return 4; }) as Die[];
(mode: 'a' | 'b') => { let x: number; switch (mode) { case 'a': x = 1; break; case 'b': x = 2; } (x * 2) as Die; };
{ function sides(mode: 'a' | 'b') { switch (mode) { case 'a': return 1; case 'b': return 2; } } (mode: 'a' | 'b') => (sides(mode) * 2) as Die; }
interface Sound { loudness: UnitInterval; pitch: UnitInterval }
const silent: Partial<Sound> = { loudness: undefined };
(sound: Sound, patch: Partial<Sound>): Sound => ({ ...sound, ...patch }); // SR1003
(sound: Sound, patch: Partial<Sound>) => Object.assign(sound, patch); // SR1002
(sound: Sound, patch: Partial<Sound>): Sound => ({ ...sound, ...patch, loudness: patch.loudness ?? 1 });
(sound: Sound, patch: Partial<Pick<Sound, 'pitch'>>): Sound => ({ ...sound, ...patch });

class Patched { readonly span: number = n; patch(o: { span: number }) { Object.assign(this, o); }
  f() { if (Percent.is(this.span)) { effect(); takePercent(this.span); } } } // SR1004
class Upper { readonly reach: number = n; async f() { if (Percent.is(this.reach)) { await tick(); takePercent(this.reach); } } } // SR1004
class Lower extends Upper { override readonly reach = 500; }
class Own { #share = n; f() { if (Percent.is(this.#share)) { effect(); takePercent(this.#share); } } }
class Open { #part = n; set() { this.#part = n; } f() { if (Percent.is(this.#part)) { effect(); takePercent(this.#part); } } } // SR1004
class Swap { private shrink(x: number) { return x / 2; } f(other: any) { ({ shrink: this.shrink } = other); this.shrink(p) as Percent; } } // SR1001
class Graft { private halve(x: number) { return x / 2; } f() { Object.assign(this, { halve: () => 500 }); this.halve(p) as Percent; } } // SR1001
class Told { private third(x: number) { return x / 3; } f() { /* this.third = f */ this.third(p) as Percent; } }
Object.defineProperties({}, { serial: { get: () => Math.random() * 500 } });
(o: { serial: number }) => { if (o.serial >= 0 && o.serial <= 1) o.serial as UnitInterval; }; // SR1001
declare global { interface Map<K, V> { getOrMake(key: K, make: () => V): V } }
(o: { x: number }, cache: Map<string, number>) => { o.x = 1; cache.getOrMake(text, () => (o.x = 500)); o.x as Percent; }; // SR1001
(a: NonNegative, b: NonNegative) => (a + (b - a) * unit) as NonNegative; // SR1001
`;

export const meetings = `${prelude}
const START = { hp: 100, mana: 50, steps: 0 } as const;
class Hero { hp = START.hp; mana = START.mana; heal() { this.hp += 5; } }
(hero: Hero) => takePercent(hero.hp); // SR1004
(hero: Hero) => { const { hp } = hero; takePercent(hp); }; // SR1004
(hero: Hero) => (hero.hp / 100) as UnitInterval; // SR1001
(hero: Hero): { hp: Percent } => hero; // SR1003
(hero: Hero) => { takePercent(hero.mana); if (hero.hp >= 0 && hero.hp <= 100) takePercent(hero.hp); };
(hero: Hero, other: Percent, flag: boolean) => { const either = flag ? hero.hp : other; takePercent(either); }; // SR1004
(hero: Hero, other: Percent) => { const both = [hero.hp, other]; takePercent(both[0]); }; // SR1004
(hero: Hero, other: Percent, flag: boolean) => { const either = flag ? hero.mana : other; takePercent(either); };
() => { let steps = START.steps; steps++; return steps; };
class Walker { way: 1 | -1 = 1; turn() { this.way *= -1; } f() { const way: IntInRange<-1, 1> = this.way; } }

(function* (rows: any[]): Generator<Percent> { yield* rows; }); // SR1003
(function* (rows: Generator<any>): Generator<Percent> { yield* rows; }); // SR1003
(async function* (rows: AsyncIterable<any>): AsyncGenerator<Percent> { yield* rows; }); // SR1003
(async function* (rows: Promise<any>[]): AsyncIterable<Percent> { yield* rows; }); // SR1003
(function* (rows: any): Iterable<Percent> { yield* rows; }); // SR1003
(function* (rows: { [Symbol.iterator](): Iterator<any> }): Iterable<Percent> { yield* rows; }); // SR1003
(function* (rows: Set<{ level: any }>): Iterable<{ level: Percent }> { yield* rows; }); // SR1003
(function* (rows: Percent[], more: Generator<Percent>): Generator<Percent> { yield* rows; yield* more; });
(function* (row: any): Generator<Percent> { yield* [row]; }); // SR1003
(function* (rows: any[], ok: Percent[], c: boolean): Generator<Percent> { yield* (c ? rows : ok); }); // SR1003
(function* (rows: Generator<Percent, any>): Generator<Percent, Percent> { return yield* rows; }); // SR1003
(function* (rows: { [Symbol.iterator](): Iterator<Percent> }): Iterable<Percent> { yield* rows; });
(function* (rows: Map<string, any>): Generator<[string, Percent]> { yield* rows; }); // SR1003
(function* (rows: Map<string, Percent>): Generator<[string, Percent]> { yield* rows; });

type Label = { kind: 'label'; level: Percent; owner: string | null };
type Frame = { kind: 'frame'; level: Percent };
(shape: (Label | Frame) & Label) => shape as Label & { owner: string };
(shape: (Label | Frame) & Label) => ({ ...shape, owner: null }) as Label;
(shape: (Label | Frame) & { kind: 'label' }) => shape as Label & { gain: Percent }; // SR1001

(state: { gain: UnitInterval }, name: string) => { const next = { ...state, [name]: 900 }; }; // SR1003
(state: { gain: UnitInterval }, table: Record<string, number>) => ({ ...state, ...table }); // SR1003
(state: { gain: UnitInterval }, name: string) => { const next = { ...state, [name]: 1 }; };
(state: { gain: UnitInterval }) => { const next = { ...state, gain: 900 }; };

class Source { read(): Percent { return p; } get reading(): Percent { return p; } }
class Parsed extends Source { override read() { return JSON.parse(text); } } // SR1003
class Stored extends Source { override get reading() { return JSON.parse(text); } } // SR1003
class Steady extends Source { override read() { return p; } }
{ const o: { reading: Percent } = { get reading() { return JSON.parse(text); } }; } // SR1003
{ const f: (level?: Percent) => void = (level = loose) => {}; } // SR1003
({ health = loose }: Partial<Game>) => health; // SR1003
(rows: any[]) => { let row: Game; for (row of rows) effect(); }; // SR1003
(rows: Set<any>) => { let level: Percent; for (level of rows) effect(); }; // SR1003
(rows: Game[]) => { let row: Game; for (row of rows) effect(); [row] = rows; };
declare function first<T extends Percent>(level: T): T;
first(loose); // SR1003
first(p);
declare function debounce<F extends (...given: any[]) => void>(f: F): F;
debounce(takePercent);
{ const f: () => (use: (level: Percent) => void) => void = () => (use: (level: any) => void) => use(500); } // SR1003
(make: new () => any): (new () => Game) => make; // SR1003
(levels: readonly Percent[] | Percent): readonly Percent[] => (Array.isArray(levels) ? levels : []);

{ const sink: { put(n: number): void } = { put: (n: Uint8) => {} }; } // SR1003
{ const sink: { put(n: Die): void } = { put: (n: Uint8) => {} }; }
{ const bytes = { put(n: Uint8) {} }; const sink: { put(n: number): void } = bytes; } // SR1003
interface Sink { put(n: number): void }
class Field implements Sink { put = (n: Uint8) => {}; } // SR1003
class Wide { set amount(n: number) {} static make(n: number) {} }
class Setter extends Wide { override set amount(n: Percent) {} } // SR1003
class Static extends Wide { static override make(n: Percent) {} } // SR1003
class Sized { constructor(n: Percent) {} } class Unsized { constructor(n: number) {} } const make: typeof Unsized = Sized; // SR1003
class Made { constructor(n: number) {} static big() { return new this(500); } } class Small extends Made { constructor(n: Percent) { super(n); } } // SR1003

(pair: [Die, number], i: number) => pair[i]++; // SR1002
(pair: [Die, number], i: number) => { pair[i] = n; }; // SR1002
(pair: [Die, number]) => pair.reverse(); // SR1002
(pair: [Die, number]) => pair.sort(); // SR1002
(pair: [Die, number]) => pair.shift(); // SR1002
(pair: [Die, number]) => pair.fill(n); // SR1002
(pair: [Die, number], i: number) => { pair[i] = 3; pair[1]++; pair.push(n); pair.toReversed(); };
(pair: [Die, Die]) => pair.reverse();
(either: { face: Die } | { face: number }) => { either.face = n; }; // SR1002

interface Shape { opacity: Percent; data?: any }
(shapes: Map<string, Shape>): Map<string, Shape> => new Map(shapes);
class Shapes extends Map<string, Shape> {} (shapes: Shapes): Map<string, Shape> => shapes;
(shapes: Map<string, any>): Map<string, Shape> => new Map(shapes); // SR1003
class Node2 { parent?: Node2 } class Sprite extends Node2 { alpha: UnitInterval = 1; }
(node: Node2) => node as Sprite;
({}) as Sprite; // SR1001
({}) as { games: Game[] };
`;

export const aliases = `${prelude}
function scale(xs: number[], by: number) { for (let i = 0; i < xs.length; i++) xs[i] *= by; }
function total(xs: number[]) { return xs.reduce((sum, x) => sum + x, 0); }
function append(xs: number[]) { xs.push(500); }
function relay(xs: number[]) { const same = xs; append(same); }
function swap<T>(xs: T[]) { [xs[0], xs[1]] = [xs[1], xs[0]]; }
function close(xs: any[]) { xs[0] = xs[1]; }
(levels: Percent[]) => scale(levels, 2); // SR1007
(levels: Percent[]) => scale(levels, 0.5);
(levels: Percent[]) => relay(levels); // SR1007
(levels: Percent[]) => { total(levels); swap(levels); close(levels); append([...levels]); append(levels.slice()); };
(games: Game[]) => close(games);
(levels: Percent[]) => { const wide: number[] = levels; wide[0] = 500; }; // SR1007
(levels: Percent[]) => { const wide: number[] = levels; wide[0] = 50; };
(levels: Percent[]) => { (levels as number[]).fill(500); }; // SR1007
(rows: Percent[][]) => rows.forEach(append); // SR1007
(levels: Map<string, Percent>) => { const wide: Map<string, number> = levels; wide.set(text, n); }; // SR1007
function heal(o: { health: number }, to: number) { o.health = to; }
heal(game, 500); // SR1007
heal(game, 100);
function boost<T extends { health: number }>(o: T) { o.health += 1; }
boost(game); // SR1007
() => { const copy: any = game; copy.health = 500; }; // SR1007
class Chart { constructor(private values: number[]) {} reset() { this.values[0] = -1; } }
(levels: Percent[]) => new Chart(levels); // SR1007
class Stack<T> { items: T[] = []; put(item: T) { this.items.push(item); } }
(levels: Stack<Percent>) => { const wide: Stack<number> = levels; wide.put(500); }; // SR1007
(levels: Stack<Percent>) => { const wide: Stack<number> = levels; return wide.items; };
class Meter { value = 0; reset() { this.value = -1; } } class Gauge extends Meter { override value: Percent = 0; } // SR1007

const mean = <T extends number>(a: T, b: T) => ((a + b) / 2) as T;
const viaMean = <U extends number>(a: U, b: U): U => mean(a, b);
const larger = <T extends number>(a: T, b: T) => Math.max(a, b) as T;
const doubled = <T extends number>(xs: T[]) => xs.map((x) => x * 2) as T[];
function load<T>(json: string): T { return JSON.parse(json); }
function clone<T>(value: T): T { return JSON.parse(JSON.stringify(value)); }
(a: Uint8, b: Uint8) => mean(a, b); // SR1008
(a: Die, b: Die) => mean(a, b); // SR1008
(a: Uint8, b: Uint8) => viaMean(a, b); // SR1008
(bytes: Uint8[]) => { const f: (a: Uint8, b: Uint8) => Uint8 = mean; }; // SR1008
(levels: Percent[]) => doubled(levels); // SR1008
load<Game>(text); // SR1008
mean(p, p); mean(n, n); viaMean(p, p); larger(die, die); clone(game); load<string>(text);
`;

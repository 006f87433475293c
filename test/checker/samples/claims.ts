// Code to lint. A line that ends in `// !` must get exactly one report, and any other line none.
// `// ?` marks one that the types may refuse by themselves, in place of the checker.

export const shared = `
import { subrange, type Infer, type IntInRange, type Percent } from 'ts-subrange';
export type { Uint8 as Byte } from 'ts-subrange';
export const Die = subrange('1..6');
export type Die = Infer<typeof Die>;
export type Month = IntInRange<1, 12>;
export type Plain = 1 | 2 | 3 | 4 | 5 | 6;
export enum Level { Low = 1, High = 2 }
export interface Game { die: Die; plain: Plain; score: number; health: Percent; spare?: Die }
export interface Box<T> { value: T; size: 1 | 2 }
`;

const prelude = `
import * as lib from 'ts-subrange';
import { isInRange, lit, Percent, Port, Range, Sequence, subrange, Uint8, Uint64 } from 'ts-subrange';
import type { InRange, IntInRange, IntUnion, Subrange } from 'ts-subrange';
import { Die, Level, type Box, type Byte, type Game, type Month, type Plain } from './shared.js';
declare const n: number, data: unknown, loose: any, die: Die, plain: Plain, game: Game;
`;

export const updates = `${prelude}
{ let x: Percent = 100; x++; } // !
{ let x: Percent = 0; --x; } // !
{ let x: Percent = 5; x += 96; } // !
{ let x: Port = 5; x <<= 14; } // !
{ let x: Uint64 = Uint64(0n); x--; } // !
{ let x: Uint8 = 5; x **= 4; } // !
{ let x: IntInRange<1, 6> = 6; x++; } // !
{ let x: Subrange<'1..4 | 9'> = 4; x++; } // !
{ let x: lib.Int8 = 127; x++; } // !
{ let x: import('ts-subrange').Int8 = 127; x++; } // !
{ let x: Byte = 255; x++; } // !
{ let x: Die = 6; x++; } // !
{ let x: Month = 4; x %= 2; } // !
{ let x: Die | 0 = 6; x++; } // !
{ let x: Exclude<Die, 1> = 6; x++; } // !
{ let x: Game['die'] = 6; x++; } // !
{ let x: typeof die = 6; x++; } // !
{ let x: ReturnType<typeof Die.parse> = 6; x++; } // !
{ let x = Die.parse(JSON.parse('1')); x++; } // !
{ let x = Die(6); x++; } // !
{ let x = subrange('1..3').named('Rank').parse(JSON.parse('1')); x++; } // !
{ let x = die; let y = n ? x : die; y++; } // !
{ const result = Die.safeParse(JSON.parse('1')); if (result.success) { let x = result.data; x++; } } // !
{ const roll = () => Die.random(); let x = roll(); x++; } // !
{ function roll() { return Die.random(); } let x = roll(); x++; } // !
{ async function f(roll: () => Promise<Die>) { let x = await roll(); x++; } } // !
{ let { die: x } = game; x++; } // !
{ let [x] = [die]; x++; } // !
{ let x = new Map<string, Die>().get('a')!; x++; } // !
for (let x of Sequence.to(1, 4)) x++; // !
Sequence.to(1, 4).forEach((x) => x++); // !
[die].forEach((x) => x++); // !
{ const f: (x: Die) => void = (x) => { x++; }; } // !
{ let x = n; if (isInRange(x, 1000, 2000)) { x++; x satisfies InRange<1000, 2000>; } } // !
{ let x = lib.add(die, die); x++; } // !
{ let x = lib.negate(die); x--; } // !
{ let x = lib.clamp(n, 0, 10); x += 1; } // !
{ const state = { total: lib.add(die, die) }; state.total++; } // !
{ let x = lit(5); x++; } // !
{ let x = lit(8080); x++; } // !
{ let x = lib.matchRange(die, { '..3': () => Die.random(), '4..': () => die }); x++; } // !
lib.matchRange(die, { '..3': (x) => x++, '4..': () => 0 }); // !
<const N extends number>(x: lib.Checked<N, Percent>) => x++; // !
<const N extends number>(x: lib.Checked<N, Percent>) => { x = 7; return x; }; // !
<const N extends number>(x: lib.Checked<N, Percent>): Percent => { x = 7; return x; };
<const N extends number>(x: lib.Checked<N, Percent> = 7) => ({ list: [x] }); // !
<const N extends number>(x: lib.Checked<N, Percent> = 7) => x / 100;
<const N extends number>({ x = 7 }: { x?: lib.Checked<N, Percent> }) => x; // !
<const N extends number>({ x = 7 }: { x?: lib.Checked<N, Percent> }) => [x + 1];
<const N extends number>(x: lib.Checked<N, Percent>): typeof x => 7; // !
<const N extends number>(x: lib.Checked<N, Percent>): typeof x | undefined => (x > 5 ? x : undefined);
<const N extends number>(x: lib.Checked<N, Percent>) => { let y = x; y = 7; return async () => y; }; // !
<const N extends number>(x: lib.Checked<N, Percent>) => { const y: typeof x = x; return y; };
<const N extends number>(x?: lib.Checked<N, Percent>) => { x ??= 7; return x; }; // !
<const N extends number>(x?: lib.Checked<N, Percent>) => x ?? 7;
{ function own<const N extends number>(x: lib.Checked<N, Percent> = 7) { return x; } } // !
({ own<const N extends number>(x: lib.Checked<N, Percent> = 7) { return x; } }); // !
{ class Dial<const N extends number> { constructor(public x: lib.Checked<N, Percent>) {} reset() { this.x = 0; } } } // !
{ class Dial<const N extends number> { x: Percent; constructor(x: lib.Checked<N, Percent> = 0) { this.x = x; } } }
<const N extends number>(x: lib.Checked<N, Die>) => x++; // !
<const N extends number>(x: lib.Checked<N, Die>) => { let y = x; y++; }; // !
game.die++; // !
game.health -= 1; // !
game['die']++; // !
game.spare!++; // !
(game.die as number)++; // !
{ const state = { die, n }; state.die++; } // !
{ class A { #die: Die = 1; f() { this.#die++; } } } // !
{ class A { die = Die.random(); f() { this.die++; } } } // !
{ class A { constructor(public die: Die) {} f() { this.die++; } } } // !
{ class A { get die(): Die { return 1; } set die(x: Die) {} f() { this.die++; } } } // !
{ interface A extends Box<Die> {} (a: A) => a.value++; } // !
(box: Box<Die>) => box.value++; // !
(game: Required<Game>) => game.spare++; // !
(dice: Die[]) => dice[n]++; // !
(levels: Percent[]) => levels[0]++; // !
(pair: [Die, number]) => pair[0]++; // !
(dice: Record<string, Die>) => dice.ann++; // !
(dice: Record<'a' | 'b', Die>, key: 'a' | 'b') => dice[key]++; // !
(dice: { [name: string]: Die }, key: string) => dice[key]++; // !
<T extends Percent>(x: T) => x++; // !
<T extends Die>(x: T) => x++; // !
<T extends Game>(x: T) => x.die++; // !
<T extends Die>(x: T[]) => x[0]++; // !

{ let x = 5; x++; x += 2; }
{ let x = 5n; x++; }
{ let x = ''; x += die; }
{ let x: number = die; x++; x += die; }
{ let x: Plain = 6; x++; }
{ let x: 0 | 1 = 0; x ^= 2; }
{ let x = plain; x++; }
{ let x: Level = Level.High; x++; }
{ let x: IntUnion<1, 6> = 6; x++; }
{ let x: Game['plain'] = 6; x++; }
{ let x: Die | undefined; x ??= 1; x ||= 2; x &&= 3; x = 4; }
{ let x = n; if (Die.is(x)) x++; }
{ let x = n; if (Percent.is(x)) x++; }
{ let x = Range.closed(0, 1).locate(n); x++; }
{ let x = Sequence.to(1, 6).size; x++; }
{ let x = Sequence.to(1, 6).map(() => game.score as 7 | 8)[0]; x++; }
{ const f = (x: Die): Plain => x; let x = f(die); x++; }
{ let { plain: x } = game; x++; }
{ let x = n as number & { unit: 'm' }; x++; }
{ let x: number = lib.add(die, die); x++; }
{ let x = die + die; x += lib.add(die, die); }
{ let x = lib.matchRange(die, { '..3': () => 7 as const, '4..': () => 9 as const }); x++; }
<const N extends number>(x: lib.Checked<N, Percent>) => { let y: number = x; y++; };
game.plain++;
game.score++;
loose.die++;
(box: Box<Uint8>) => box.size++;
(pair: [Uint8, 1 | 2]) => pair[1]++;
(bytes: Uint8Array) => bytes[0]++;
<T extends Plain>(x: T) => x++;
`;

export const casts = `${prelude}
n as Percent; // !
7 as Die; // !
n as Uint8; // !
n as IntInRange<1, 6>; // !
n as InRange<0, 1>; // !
BigInt(n) as Uint64; // !
80800 as Port; // !
<Month>n; // !
<Percent>n; // !
'a' as unknown as Die; // !
n as any as Percent; // !
data as Die | undefined; // !
loose as Percent; // !
game.spare as Die; // !
n as Game['die']; // !
n as typeof die; // !
Port.parse(JSON.parse('1')) as Percent; // !
lib.add(die, die) as Die; // !
n as lib.Lit<8080>; // !
<const N extends number>(x: N) => x as unknown as lib.Checked<N, Die>; // !
[n] as Die[]; // !
[n] as ReadonlyArray<Percent>; // !
[n, n] as [number, Die]; // !
[loose] as Die[]; // !
loose as Game; // !
({}) as Game; // !
({ value: n, size: 1 }) as Box<Die>; // !
({ a: n }) as { a: Month }; // !
({ a: loose }) as { a: Month }; // !
({ a: n }) as Record<string, Die>; // !
data as Pick<Game, 'die'>; // !
data as { games: Game[] }; // !
data as Promise<Die>; // !
new Map<string, number>([['a', n]]) as Map<string, Percent>; // !
Sequence.from(n) as Sequence<Die>; // !
(() => n) as () => Die; // !
{ interface Tree { children: Tree[]; depth: Uint8 } data as Tree; } // !
<T extends Percent>(x: Percent) => x as T; // !
<T extends Die>(x: number) => x as T; // !

3 as Die;
8080 as Port;
new Map<string, number>() as Map<string, Percent>;
50 as Percent;
lit(8080) as Port;
lib.add(die, die) as Month;
<const N extends number>(x: lib.Checked<N, Percent>) => x as Percent;
die as Percent;
die as unknown as Uint8;
<Month>die;
game.spare! as Die;
[1, 2] as Die[];
[] as Percent[];
[die] as Iterable<Percent>;
[die, n] as [Die, number];
({ a: 3 }) as { a: Month; b: string };
({ a: 3 }) as Record<string, Die>;
({}) as Partial<Game>;
game as Game & { name: string };
(x: Game | string) => x as Game;
(x: Game | { other: 1 }) => x as Game;
if (isInRange(n, 0, 100)) n as Percent;
[die, 7] as const;
die as number;
die as unknown;
n as Plain;
n as 1 | 2;
n as Level;
n as IntUnion<1, 6>;
n as Game['plain'];
n as number & { unit: 'm' };
data as Box<Plain>;
data as Pick<Game, 'plain' | 'score'>;
data as Uint8Array;
data as Range<number>;
data as Sequence<number>;
{ interface Nest<T> { inner: Nest<T[]>; other: Nest<[T]>; value: T } data as Nest<Plain>; }
<T extends Percent>(x: T) => x as Percent;
<T extends number>(x: number) => x as T;
`;

export const narrowings = `${prelude}
declare const port: Port, wide: InRange<1, 400>, unit: lib.UnitInterval, big: bigint;
declare function coin(): boolean;
declare function byte(value: Uint8): void;
const isPercent = (value: number) => Percent.is(value);
{ let x: Die = 1; for (let i = 0; i < n; i++) x = lib.add(x, 1); } // !
{ let x: Uint8 = 1; while (coin()) { const y: Uint8 = lib.multiply(x, 2); x = y; } } // !
{ let x: IntInRange<0, 23> = 0; do x = lib.modulo(lib.add(x, 1), 24); while (coin()); }
{ let x: IntInRange<0, 23> = 0; do x = lib.modulo(lib.add(x, 1), 24); while (coin()); x satisfies 0 | 1 | 2; } // ?
for (let x: Die = 1; coin(); x = lib.add(x, 1)); // !
{ game.die = 1; while (coin()) game.die = lib.add(game.die, 1); } // !
{ let x: lib.NonZero = lib.Positive(1); while (coin()) { if (lib.isNegative(x)) byte(x); if (n > 1) x = -1; } } // ?
{ let x: Die = Die(1); while (coin()) x = lib.min(lib.add(x, 1), 6); }
{ let x: Die = 1; while (coin()) x = Die.wrap(lib.add(x, 1)); }
{ let x = 0; while (coin()) x = lib.add(x, 1); }
{ let x: Die = 1; x = lib.add(x, 1); }
{ while (coin()) { let x: Die = 1; x = lib.add(x, 1); } }
{ let x: Die = 1; while (coin()) { lib.add(x, 1); x = 2; } }
{ let x: number | null = null; while (coin()) if (!Port.is(x)) x = n; }
{ let x: Percent = 0; while (coin()) if (!isInRange(x, 50, 100)) x = 7; }
(x: number) => { if (x === port) byte(x); }; // !
(x: number) => { if (port !== x) return; return lib.add(x, 1); }; // !
(x: number) => { switch (x) { case unit: return (['a', 'b'] as const)[x]; } return ''; }; // !
(x: bigint) => (x === Uint64.parse(big) ? x : undefined); // !
(x: number) => { if (x === port) Math.abs(x + 1); };
(x: number): number => (x === port ? x : 0);
(x: number) => { if (x === die) byte(x); };
(x: number) => { if (x === port) lib.add(port, 1); };
(x: number) => { if (Object.is(x, port)) lib.add(x, 1); };
if (isPercent(wide)) byte(wide); // !
isPercent(wide);
isPercent(n);
isPercent(unit);
isPercent(die);
Percent.is(wide);
`;

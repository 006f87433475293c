// Code to lint. A line that ends in a code must get exactly that report, and any other line none.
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
{ let x: Percent = 100; x++; } // SR1002
{ let x: Percent = 0; --x; } // SR1002
{ let x: Percent = 5; x += 96; } // SR1002
{ let x: Port = 5; x <<= 14; } // SR1002
{ let x: Uint64 = Uint64(0n); x--; } // SR1002
{ let x: Uint8 = 5; x **= 4; } // SR1002
{ let x: IntInRange<1, 6> = 6; x++; } // SR1002
{ let x: Subrange<'1..4 | 9'> = 4; x++; } // SR1002
{ let x: lib.Int8 = 127; x++; } // SR1002
{ let x: import('ts-subrange').Int8 = 127; x++; } // SR1002
{ let x: Byte = 255; x++; } // SR1002
{ let x: Die = 6; x++; } // SR1002
{ let x: Month = 4; x %= 2; } // SR1002
{ let x: Die | 0 = 6; x++; } // SR1002
{ let x: Exclude<Die, 1> = 6; x++; } // SR1002
{ let x: Game['die'] = 6; x++; } // SR1002
{ let x: typeof die = 6; x++; } // SR1002
{ let x: ReturnType<typeof Die.parse> = 6; x++; } // SR1002
{ let x = Die.parse(JSON.parse('1')); x++; } // SR1002
{ let x = Die(6); x++; } // SR1002
{ let x = subrange('1..3').named('Rank').parse(JSON.parse('1')); x++; } // SR1002
{ let x = die; let y = n ? x : die; y++; } // SR1002
{ const result = Die.safeParse(JSON.parse('1')); if (result.success) { let x = result.data; x++; } } // SR1002
{ const roll = () => Die.random(); let x = roll(); x++; } // SR1002
{ function roll() { return Die.random(); } let x = roll(); x++; } // SR1002
{ async function f(roll: () => Promise<Die>) { let x = await roll(); x++; } } // SR1002
{ let { die: x } = game; x++; } // SR1002
{ let [x] = [die]; x++; } // SR1002
{ let x = new Map<string, Die>().get('a')!; x++; } // SR1002
for (let x of Sequence.to(1, 4)) x++; // SR1002
Sequence.to(1, 4).forEach((x) => x++); // SR1002
[die].forEach((x) => x++); // SR1002
{ const f: (x: Die) => void = (x) => { x++; }; } // SR1002
{ let x = n; if (isInRange(x, 1000, 2000)) { x++; x satisfies InRange<1000, 2000>; } } // SR1004
{ let x = lib.add(die, die); x++; } // SR1002
{ let x = lib.negate(die); x--; } // SR1002
{ let x = lib.clamp(n, 0, 10); x += 1; } // SR1002
{ const state = { total: lib.add(die, die) }; state.total++; } // SR1002
{ let x = lit(5); x++; } // SR1002
{ let x = lit(8080); x++; } // SR1002
{ let x = lib.matchRange(die, { '..3': () => Die.random(), '4..': () => die }); x++; } // SR1002
lib.matchRange(die, { '..3': (x) => x++, '4..': () => 0 }); // SR1002
<const N extends number>(x: lib.Checked<N, Percent>) => x++; // SR1002
<const N extends number>(x: lib.Checked<N, Percent>) => { x = 7; return x; }; // SR1002
<const N extends number>(x: lib.Checked<N, Percent>): Percent => { x = 7; return x; };
<const N extends number>(x: lib.Checked<N, Percent> = 7) => ({ list: [x] }); // SR1002
<const N extends number>(x: lib.Checked<N, Percent> = 7) => x / 100;
<const N extends number>({ x = 7 }: { x?: lib.Checked<N, Percent> }) => x; // SR1002
<const N extends number>({ x = 7 }: { x?: lib.Checked<N, Percent> }) => [x + 1];
<const N extends number>(x: lib.Checked<N, Percent>): typeof x => 7; // SR1002
<const N extends number>(x: lib.Checked<N, Percent>): typeof x | undefined => (x > 5 ? x : undefined);
<const N extends number>(x: lib.Checked<N, Percent>) => { let y = x; y = 7; return async () => y; }; // SR1002
<const N extends number>(x: lib.Checked<N, Percent>) => { const y: typeof x = x; return y; };
<const N extends number>(x?: lib.Checked<N, Percent>) => { x ??= 7; return x; }; // SR1002
<const N extends number>(x?: lib.Checked<N, Percent>) => x ?? 7;
{ function own<const N extends number>(x: lib.Checked<N, Percent> = 7) { return x; } } // SR1002
({ own<const N extends number>(x: lib.Checked<N, Percent> = 7) { return x; } }); // SR1002
{ class Dial<const N extends number> { constructor(public x: lib.Checked<N, Percent>) {} reset() { this.x = 0; } } } // SR1002
{ class Dial<const N extends number> { x: Percent; constructor(x: lib.Checked<N, Percent> = 0) { this.x = x; } } }
<const N extends number>(x: lib.Checked<N, Die>) => x++; // SR1002
<const N extends number>(x: lib.Checked<N, Die>) => { let y = x; y++; }; // SR1002
game.die++; // SR1002
game.health -= 1; // SR1002
game['die']++; // SR1002
game.spare!++; // SR1002
(game.die as number)++; // SR1002
{ const state = { die, n }; state.die++; } // SR1002
{ class A { #die: Die = 1; f() { this.#die++; } } } // SR1002
{ class A { die = Die.random(); f() { this.die++; } } } // SR1002
{ class A { constructor(public die: Die) {} f() { this.die++; } } } // SR1002
{ class A { get die(): Die { return 1; } set die(x: Die) {} f() { this.die++; } } } // SR1002
{ interface A extends Box<Die> {} (a: A) => a.value++; } // SR1002
(box: Box<Die>) => box.value++; // SR1002
(game: Required<Game>) => game.spare++; // SR1002
(dice: Die[]) => dice[n]++; // SR1002
(levels: Percent[]) => levels[0]++; // SR1002
(pair: [Die, number]) => pair[0]++; // SR1002
(dice: Record<string, Die>) => dice.ann++; // SR1002
(dice: Record<'a' | 'b', Die>, key: 'a' | 'b') => dice[key]++; // SR1002
(dice: { [name: string]: Die }, key: string) => dice[key]++; // SR1002
<T extends Percent>(x: T) => x++; // SR1002
<T extends Die>(x: T) => x++; // SR1002
<T extends Game>(x: T) => x.die++; // SR1002
<T extends Die>(x: T[]) => x[0]++; // SR1002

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
n as Percent; // SR1001
7 as Die; // SR1001
n as Uint8; // SR1001
n as IntInRange<1, 6>; // SR1001
n as InRange<0, 1>; // SR1001
BigInt(n) as Uint64; // SR1001
80800 as Port; // SR1001
<Month>n; // SR1001
<Percent>n; // SR1001
'a' as unknown as Die; // SR1001
n as any as Percent; // SR1001
data as Die | undefined; // SR1001
loose as Percent; // SR1001
game.spare as Die; // SR1001
n as Game['die']; // SR1001
n as typeof die; // SR1001
Port.parse(JSON.parse('1')) as Percent; // SR1001
lib.add(die, die) as Die; // SR1001
n as lib.Lit<8080>; // SR1001
<const N extends number>(x: N) => x as unknown as lib.Checked<N, Die>; // SR1001
[n] as Die[]; // SR1001
[n] as ReadonlyArray<Percent>; // SR1001
[n, n] as [number, Die]; // SR1001
[loose] as Die[]; // SR1001
loose as Game; // SR1001
({}) as Game; // SR1001
({ value: n, size: 1 }) as Box<Die>; // SR1001
({ a: n }) as { a: Month }; // SR1001
({ a: loose }) as { a: Month }; // SR1001
({ a: n }) as Record<string, Die>; // SR1001
data as Pick<Game, 'die'>; // SR1001
data as { games: Game[] }; // SR1001
data as Promise<Die>; // SR1001
new Map<string, number>([['a', n]]) as Map<string, Percent>; // SR1001
Sequence.from(n) as Sequence<Die>; // SR1001
(() => n) as () => Die; // SR1001
{ interface Tree { children: Tree[]; depth: Uint8 } data as Tree; } // SR1001
<T extends Percent>(x: Percent) => x as T; // SR1001
<T extends Die>(x: number) => x as T; // SR1001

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
{ let x: Die = 1; for (let i = 0; i < n; i++) x = lib.add(x, 1); } // SR1004
{ let x: Uint8 = 1; while (coin()) { const y: Uint8 = lib.multiply(x, 2); x = y; } } // SR1004
{ let x: IntInRange<0, 23> = 0; do x = lib.modulo(lib.add(x, 1), 24); while (coin()); }
{ let x: IntInRange<0, 23> = 0; do x = lib.modulo(lib.add(x, 1), 24); while (coin()); x satisfies 0 | 1 | 2; } // ?
for (let x: Die = 1; coin(); x = lib.add(x, 1)); // SR1004
{ game.die = 1; while (coin()) game.die = lib.add(game.die, 1); } // SR1004
{ let x: lib.NonZero = lib.Positive(1); while (coin()) { if (lib.isNegative(x)) byte(x); if (n > 1) x = -1; } } // ?
{ let x: Die = Die(1); while (coin()) x = lib.min(lib.add(x, 1), 6); }
{ let x: Die = 1; while (coin()) x = Die.wrap(lib.add(x, 1)); }
{ let x = 0; while (coin()) x = lib.add(x, 1); }
{ let x: Die = 1; x = lib.add(x, 1); }
{ while (coin()) { let x: Die = 1; x = lib.add(x, 1); } }
{ let x: Die = 1; while (coin()) { lib.add(x, 1); x = 2; } }
{ let x: number | null = null; while (coin()) if (!Port.is(x)) x = n; }
{ let x: Percent = 0; while (coin()) if (!isInRange(x, 50, 100)) x = 7; }
(x: number) => { if (x === port) byte(x); }; // SR1004
(x: number) => { if (port !== x) return; return lib.add(x, 1); }; // SR1004
(x: number) => { switch (x) { case unit: return (['a', 'b'] as const)[x]; } return ''; }; // SR1004
(x: bigint) => (x === Uint64.parse(big) ? x : undefined); // SR1004
(x: number) => { if (x === port) Math.abs(x + 1); };
(x: number): number => (x === port ? x : 0);
(x: number) => { if (x === die) byte(x); };
(x: number) => { if (x === port) lib.add(port, 1); };
(x: number) => { if (Object.is(x, port)) lib.add(x, 1); };
if (isPercent(wide)) byte(wide); // SR1004
isPercent(wide);
isPercent(n);
isPercent(unit);
isPercent(die);
Percent.is(wide);
`;

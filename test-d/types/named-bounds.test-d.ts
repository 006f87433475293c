// To the compiler, a named bound is the widest range that the type of the named value allows. The
// relation itself is the checker's to prove.
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import type {
  Above,
  AtLeast,
  Finite,
  Index,
  InRange,
  Int,
  IntInRange,
  Loose,
  NonNegativeInt,
  Percent,
  PositiveInt,
  Subtract,
  Uint8,
} from 'ts-subrange';

declare function of<T>(): T;

// A parameter
declare function share(done: IntInRange<0, typeof total>, total: PositiveInt): Percent;
share(3, 4);
share(5, 4);
share(of<NonNegativeInt>(), of<PositiveInt>());
expectError(share(-1, 4));
expectError(share(of<Int>(), 4));
expectError(share(of<number>(), 4));

// A function passes for one without the bound, and the reverse.
expectAssignable<(done: NonNegativeInt, total: PositiveInt) => Percent>(share);
expectAssignable<typeof share>(of<(done: NonNegativeInt, total: PositiveInt) => Percent>());
expectNotAssignable<(done: number, total: PositiveInt) => Percent>(share);

// The type of the bound limits the range.
declare function ofByte(part: IntInRange<0, typeof whole>, whole: Uint8): void;
ofByte(255, 1);
expectError(ofByte(256, 255));
declare function last(at: IntInRange<0, Subtract<typeof count, 1>>, count: IntInRange<1, 4>): void;
last(3, 1);
expectError(last(4, 4));

// A result
declare function clamp(
  x: Finite,
  low: Percent,
  high: AtLeast<typeof low>,
): InRange<typeof low, typeof high>;
expectAssignable<AtLeast<0>>(clamp(1, 2, 3));
expectNotAssignable<InRange<2, 3>>(clamp(1, 2, 3));
expectError(clamp(1, 2, -1));

// A bound that is a plain number leaves any finite number, and a Loose range takes a plain one.
declare function after(start: number, end: Above<typeof start>): void;
after(2, 1);
expectError(after(1, of<number>()));
declare function looselyAfter(start: number, end: Loose<Above<typeof start>>): void;
looselyAfter(1, of<number>());
expectError(looselyAfter(1, '2'));

// A constant that is one number is enforced in full.
declare const MAX: 10;
declare const limit: PositiveInt;
expectAssignable<IntInRange<0, typeof MAX>>(10 as const);
expectNotAssignable<IntInRange<0, typeof MAX>>(11 as const);
expectAssignable<IntInRange<0, typeof limit>>(11 as const);

// A length and an index
declare function cut(list: readonly string[], end: IntInRange<0, typeof list.length>): void;
cut([], 1);
expectError(cut([], of<string[]>().length));
declare function item<T>(list: readonly T[], at: Index<typeof list>): T;
expectType<string>(item(['a'], 5));
item(['a'], of<number>());
expectError(item(['a'], '0'));
expectType<Loose<NonNegativeInt>>(of<Index<string>>());
expectNotAssignable<NonNegativeInt>(of<Index<string>>());

// A field of the same object
interface Progress {
  readonly total: PositiveInt;
  readonly done: IntInRange<0, Progress['total']>;
}
expectAssignable<Progress>({ total: 4, done: 5 } as const);
expectNotAssignable<Progress>({ total: 4, done: -1 } as const);

interface ByThis {
  readonly total: PositiveInt;
  readonly done: IntInRange<0, this['total']>;
}
expectAssignable<ByThis>({ total: 4, done: 5 } as const);
expectNotAssignable<ByThis>({ total: 4, done: -1 } as const);

// Inside a class, `this['total']` is generic and takes no number, so a class says `typeof this.total`.
export class Pager {
  readonly total: PositiveInt = 4;
  page: IntInRange<0, typeof this.total> = 5;
  // @ts-expect-error
  other: IntInRange<0, this['total']> = 0;
}
expectError((new Pager().page = -1));

export const handovers = `
type Plain = (a: NonNegativeInt, b: PositiveInt) => Percent;
type Share = (a: IntInRange<0, typeof b>, b: PositiveInt) => Percent;
declare const other: Plain;
declare const looser: (a: NonNegativeInt, b: PositiveInt) => number;
declare const flag: boolean;
export const plain: Plain = share; // unproved
export const renamed: Share = share;
export const weaker: Share = other;
export const byRanges: (a: IntInRange<0, 1>, b: PositiveInt) => Percent = share;
export const swapped: (a: PositiveInt, b: IntInRange<1, typeof a>) => Percent = share; // unproved
export const wrapped: Plain = (a, b) => (a <= b ? share(a, b) : 100);
export const contextual: Share = (a, b) => share(a, b);
export const written: Plain = (a: IntInRange<0, typeof b>, b: PositiveInt) => 0; // unproved
export const satisfying = ((a, b) => share(a, b)) satisfies Share;
satisfying(5, 4); // breaks
export const alias = share;
alias(5, 4); // breaks
export const asAny: any = share; // unproved
export const asUnknown: unknown = share; // unproved
export const asFunction: Function = share; // unproved
export const cast = share as Plain; // unproved
export const doubleCast = share as unknown as (a: 5, b: 4) => Percent; // unproved
export const throughAny = () => (share as any)(5, 4); // unproved
console.log(share, share.name);
export const merged = (flag ? looser : share)(5, 4); // unproved
export const inList = [looser, share]; // unproved
export const onlyShares = [share, share];
export const listed: Plain[] = onlyShares; // unproved
export const inObject: { f: Plain } = { f: share }; // unproved
const holder = { share };
export const held: { share: Plain } = holder; // unproved
export const spreadOut: { share: Plain } = { ...holder }; // unproved
export const hiddenInAny: any = holder; // unproved
export const inRecord: Record<string, Plain> = holder; // unproved
export const inMap = new Map<string, Plain>([['a', share]]); // unproved
export const promised: Promise<Plain> = Promise.resolve(share); // unproved
export const returned = (): Plain => share; // unproved
export function inferred() { if (flag) return looser; return share; } // unproved
export function* yielded(): Generator<Plain> { yield share; } // unproved
export const giver: () => Plain = () => share; // unproved
export const taker: (f: Share) => void = (f: Plain) => {}; // unproved
let slot: Plain = other;
slot = share; // unproved
[slot] = [share]; // unproved
({ share: slot } = holder); // unproved
for (slot of onlyShares); // unproved
export const thrown = () => { throw share; }; // unproved
export const evolving = () => { let f; f = share; return f; }; // unproved
export const keyed = (key: 'f'): { f?: Plain } => ({ [key]: share }); // unproved
export const values: Plain[] = Object.values({ share }); // unproved
export const entries: Iterable<[string, Plain]> = new Map([['a', share]]) as Map<string, Share>; // unproved
export const byGetter: { readonly f: Plain } = { get f() { return share; } }; // unproved
export const later = () => setTimeout(share, 0, 5, 4); // unproved
export const defaulted = (f: Plain = share) => f; // unproved
declare function debounce<A extends unknown[]>(f: (...all: A) => unknown): (...all: A) => void;
declare function memo<F extends (...all: any[]) => unknown>(f: F): F;
declare function identity<T>(value: T): T;
debounce(share); // unproved
memo(share); // unproved
identity(share)(5, 4); // breaks

type Raise = (x: Finite, low: Finite) => AtLeast<typeof low>;
declare const anyResult: (x: Finite, low: Finite) => Finite;
declare const raise: (a: Finite, b: Finite) => Above<typeof b>;
export const promising: Raise = anyResult; // unproved
export const stronger: Raise = raise;
export const forgetting: typeof anyResult = raise;
export const inPlace: Raise = (x, low) => (x > low ? x : low);
export const wrongInPlace: Raise = (x, low) => x; // breaks
export const blind: Raise = (x) => x; // unproved
export const methods: { raise: Raise } = { raise(x, low) { return x; } }; // breaks
const raisers: Raise[] = [];
export const wider: (typeof anyResult)[] = raisers; // unproved
export const readOnly: readonly (typeof anyResult)[] = raisers;

class Base {
  plain(a: NonNegativeInt, b: PositiveInt) {}
  bounded(a: IntInRange<0, typeof b>, b: PositiveInt) {}
  raise(x: Finite, low: Finite): AtLeast<typeof low> { return low; }
  static make(a: NonNegativeInt, b: PositiveInt) {}
}
export class Adds extends Base {
  override plain(a: IntInRange<0, typeof b>, b: PositiveInt) {} // unproved
  override raise(x: Finite, low: Finite): Finite { return x; } // unproved
  static override make(a: IntInRange<0, typeof b>, b: PositiveInt) {} // unproved
}
export class Keeps extends Base {
  override bounded(done: IntInRange<0, typeof total>, total: PositiveInt) { super.bounded(done, total); }
}
export class Drops extends Base {
  override bounded(a: NonNegativeInt, b: PositiveInt) { super.bounded(a, b); } // unproved
}
interface Meter { bounded(a: NonNegativeInt, b: PositiveInt): void }
export const meter: Meter = new Base(); // unproved
export class Implements implements Meter { bounded(a: IntInRange<0, typeof b>, b: PositiveInt) {} } // unproved
class Pair { constructor(a: IntInRange<0, typeof b>, b: PositiveInt) {} }
class Inherits extends Pair {}
new Pair(3, 4);
new Inherits(5, 4); // breaks
export class Calls extends Pair { constructor(a: NonNegativeInt) { super(a, 4); } } // breaks
export const maker: new (a: NonNegativeInt, b: PositiveInt) => Pair = Pair; // unproved
class Factory { constructor(a: NonNegativeInt, b: PositiveInt) {} static make() { return new this(5, 4); } }
export class Made extends Factory { constructor(a: IntInRange<0, typeof b>, b: PositiveInt) { super(a, b); } } // unproved
`;

export const objects = `
export const read = (p: Progress) => ((p.done / p.total) * 100) as Percent;
export const unpacked = ({ done, total }: Progress) => share(done, total);
export const frozen = (p: Readonly<Progress>) => share(p.done, p.total);
export const generic = <T extends Progress>(p: T) => share(p.done, p.total);
export const inList = (all: Progress[]) => all.map((p) => share(p.done, p.total));
export const twoObjects = (p: Progress, q: Progress) => share(p.done, q.total); // breaks
export const partial = (p: Required<Partial<Progress>>) => share(p.done, p.total); // breaks
export const copied = (p: Progress) => { const q = { ...p, total: 1 as const }; return share(q.done, q.total); }; // breaks
export const good: Progress = { total: 4, done: 3 };
export const bad: Progress = { total: 4, done: 5 }; // breaks
export const made = (done: IntInRange<0, typeof total>, total: PositiveInt): Progress => ({ done, total });
export const unrelated = (done: NonNegativeInt, total: PositiveInt): Progress => ({ done, total }); // breaks
export const copy = (p: Progress): Progress => ({ ...p });
export const finished = (p: Progress): Progress => ({ ...p, done: p.total });
export const shrunk = (p: Progress): Progress => ({ ...p, total: 1 }); // breaks
export const patched = (p: Progress, patch: Partial<Progress>): Progress => ({ ...p, ...patch }); // unproved
export const shrunkGeneric = <T extends Progress>(p: T) => ({ ...p, total: 1 as const }); // breaks
export const assigned = (p: Progress) => Object.assign({}, p, { total: 1 as const }); // unproved
export const cast = () => ({ total: 4, done: 5 }) as Progress; // breaks
export const fromAny = (text: string): Progress => JSON.parse(text); // SR1003
interface Dial { readonly most: PositiveInt; readonly shown: IntInRange<0, this['most']> }
export const getter: Dial = { most: 4, get shown() { return 5 as const; } }; // unproved
export const nested: { all: Progress[] } = { all: [good, { total: 1, done: 2 }] }; // breaks
export const mapped = (totals: PositiveInt[]): Progress[] => totals.map((total) => ({ total, done: 1 }));
export const mappedBadly = (totals: PositiveInt[]): Progress[] => totals.map((total) => ({ total, done: 2 })); // breaks
export const pushed = (all: Progress[]) => all.push({ total: 1, done: 2 }); // breaks
export const awaited = async (): Promise<Progress> => ({ total: 1, done: 2 }); // breaks
export const sealed: Progress = Object.freeze({ total: 4, done: 3 });
export const satisfying = { total: 1, done: 2 } satisfies Progress; // breaks
export const byApply = () => read.apply(null, [{ total: 1, done: 2 }]); // unproved
export const promised = (): Promise<Progress> => Promise.resolve({ total: 2, done: 2 });
export const summed = (all: Progress[]) => all.reduce((sum, p) => ({ ...sum, total: p.total })); // breaks
export const stored = (all: Record<string, Progress>) => { all.a = { total: 1, done: 2 }; }; // breaks
export const sorted = (all: readonly Progress[]): Progress[] => [...all].sort((a, b) => a.done - b.done).filter((p) => p.done > 0);
export const shown = (p: Progress) => console.log(p, JSON.stringify(p), read(structuredClone(p)));
export function* yielded(): Generator<Progress> { yield { total: 1, done: 2 }; } // unproved
function* taking(): Generator<0, void, Progress> { read(yield 0); }
export const fed: Generator<0, void, Counts> = taking(); // unproved
interface Counts { readonly total: PositiveInt; readonly done: NonNegativeInt }
export const fromCounts = (counts: Counts): Progress => counts; // breaks
export const fromTested = (counts: Counts): Progress => (counts.done <= counts.total ? counts : good);
export const fromLists = (all: Counts[]): readonly Progress[] => all; // unproved
export const toCounts = (p: Progress): Counts => p;
export const toLists = (all: Progress[]): Counts[] => all; // unproved
export const reduced = (p: Progress, counts: Counts & { extra: 1 }, flag: boolean) => read(flag ? p : counts); // breaks
type Tagged = ({ kind: 'bar' } & Progress) | { kind: 'spinner'; total: PositiveInt; done: NonNegativeInt };
export const spinner: Tagged = { kind: 'spinner', total: 1, done: 2 };
export const bar: Tagged = { kind: 'bar', total: 1, done: 2 }; // breaks
export const narrowed = (t: Tagged) => t.kind === 'bar' && share(t.done, t.total);
export const notNarrowed = (t: Tagged) => share(t.done, t.total); // breaks
declare function merge<T>(whole: T, patch: Partial<T>): T;
declare function set<T, K extends keyof T>(whole: T, key: K, value: T[K]): T;
declare function decode<T>(text: string): T;
merge(good, { total: 1 }); // unproved
set(good, 'total', 1); // unproved
decode<Progress>(''); // unproved

type Span = { readonly start: Finite; readonly end: AtLeast<Span['start']> };
export const span: Span = { start: 2, end: 1 }; // breaks
export const inSpan = (x: Finite, { start, end }: Span) => clamp(x, start, end);
interface Token { readonly text: string; readonly caret: Index<this['text']> }
export const token = (text: string): Token => ({ text, caret: 0 }); // breaks

interface Cursor { readonly size: PositiveInt; at: IntInRange<0, this['size']> }
export const rewind = (c: Cursor) => { c.at = 0; };
export const skip = (c: Cursor) => { c.at = 2; }; // breaks
export const step = (c: Cursor) => { if (c.at < c.size) c.at++; };
export const stepBlindly = (c: Cursor) => { if (c.at < 9) c.at++; }; // breaks
export const swap = (c: Cursor, d: Cursor) => { [c.at] = [d.at]; }; // unproved
export const byKey = (c: Cursor, key: 'at') => { c[key] = 2; }; // breaks
export const resize = (c: Cursor) => { (c as { size: PositiveInt }).size = 1; }; // unproved
export const assign = (c: Cursor) => Object.assign(c, { at: 2 as const }); // unproved

interface Gauge { readonly limit: PositiveInt; readonly level: IntInRange<0, this['limit']> }
function lower(box: { limit: PositiveInt }) { box.limit = 1; }
export const lowered = (g: Gauge) => lower(g); // unproved
export function aliased(): Gauge {
  const g: { limit: PositiveInt; level: NonNegativeInt } = { limit: 4, level: 3 };
  setTimeout(() => (g.level = 5));
  return g; // unproved
}
`;

export const classes = `
export class ByParameters {
  constructor(readonly total: PositiveInt, readonly done: IntInRange<0, typeof total>) {}
  get percent() { return share(this.done, this.total); }
}
new ByParameters(4, 5); // breaks
export const asProgress: Progress = new ByParameters(4, 3);
export class ByStores {
  readonly total: PositiveInt;
  readonly done: IntInRange<0, typeof this.total>;
  constructor(done: NonNegativeInt, total: PositiveInt) {
    if (done > total) throw new RangeError();
    this.done = done;
    tick();
    this.total = total;
  }
}
export class IfItFits {
  readonly total: PositiveInt;
  done: IntInRange<0, typeof this.total> = 0;
  constructor(done: NonNegativeInt, total: PositiveInt) { if (done <= total) this.done = done; this.total = total; }
}
export class InLoop {
  readonly total: PositiveInt;
  done: IntInRange<0, typeof this.total> = 0;
  constructor(all: NonNegativeInt[]) { for (const each of all) this.done = each; this.total = 1; } // unproved
}
export class Unchecked {
  readonly total: PositiveInt;
  readonly done: IntInRange<0, typeof this.total>;
  constructor(done: NonNegativeInt, total: PositiveInt) {
    this.total = total;
    this.done = done; // breaks
  }
}
export class Branches {
  readonly total: PositiveInt;
  readonly done: IntInRange<0, typeof this.total>;
  constructor(isLarge: boolean) {
    if (isLarge) { this.total = 9; this.done = 8; } else { this.total = 2; this.done = 1; }
  }
}
export class Constants { readonly total: PositiveInt = 4; done: IntInRange<0, typeof this.total> = 3; all: IntInRange<0, typeof this.total> = this.total; }
export class BadConstants { readonly total: PositiveInt = 4; done: IntInRange<0, typeof this.total> = 5; } // breaks
export class Replaced extends Constants { override readonly total: PositiveInt = 1; } // unproved
export class Widened extends Constants { override done: NonNegativeInt = 9; } // unproved
abstract class Sized { abstract readonly size: PositiveInt; filled: IntInRange<0, typeof this.size> = 1; }
export class Three extends Sized { readonly size = 3; percent() { return share(this.filled, this.size); } }
export class Twice { constructor(readonly total: PositiveInt, readonly done: IntInRange<0, typeof total>) { this.total = 1; } } // breaks
export class Seen {
  readonly total: PositiveInt;
  done: IntInRange<0, typeof this.total> = 0;
  constructor() {
    this.total = 9;
    this.fill();
    this.total = 1; // unproved
  }
  fill() { this.done = this.total; }
}
export class Pager {
  #page: IntInRange<0, typeof this.pages> = 0;
  constructor(readonly pages: PositiveInt) {}
  next() { if (this.#page < this.pages) this.#page++; }
  go(page: IntInRange<0, typeof this.pages>) { this.#page = page; }
  jump(page: NonNegativeInt) { this.#page = page; } // breaks
  last(): IntInRange<0, typeof this.pages> { return this.pages; }
  get page(): IntInRange<0, typeof this.pages> { return this.#page; }
  get second(): IntInRange<0, typeof this.pages> { return 2; } // breaks
  percent() { tick(); return share(this.#page, this.pages); }
}
export const toLast = (pager: Pager) => pager.go(pager.last());
export const stay = (pager: Pager) => pager.go(pager.page);
export const across = (a: Pager, b: Pager) => a.go(b.last()); // breaks
export const detached = (pager: Pager) => { const { go } = pager; go(1); }; // unproved
export const rebound = (pager: Pager) => pager.go.bind(pager); // unproved
export class Shelf {
  constructor(readonly books: string[]) {}
  take(at: Index<typeof this.books>) { return item(this.books, at); }
}
export const fromShelf = (shelf: Shelf) => shelf.books.length > 0 && shelf.take(0);
export const fromEmpty = (shelf: Shelf) => shelf.take(0); // breaks
export class Loosely implements Progress { readonly total: PositiveInt = 1; readonly done: NonNegativeInt = 2; } // unproved
`;

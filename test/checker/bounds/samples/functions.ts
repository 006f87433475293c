export const calls = `
share(3, 4);
share(4, 4);
share(5, 4); // breaks
share(7, 6); // breaks
export const passOn = (a: IntInRange<0, typeof b>, b: PositiveInt) => share(a, b);
export const unrelated = (a: NonNegativeInt, b: PositiveInt) => share(a, b); // breaks
export const tested = (a: NonNegativeInt, b: PositiveInt) => (a <= b ? share(a, b) : 100);
export const testedWrongly = (a: NonNegativeInt, b: PositiveInt) => (a >= b ? share(a, b) : 100); // breaks
export const byRanges = (a: IntInRange<0, 5>, b: IntInRange<5, 9>) => share(a, b);
export const least = (a: NonNegativeInt, b: PositiveInt) => share(Math.min(a, b) as NonNegativeInt, b);
export const chained = (a: IntInRange<0, typeof b>, b: IntInRange<0, typeof c>, c: PositiveInt) => share(a, c);
export const stale = (a: IntInRange<0, typeof b>, b: PositiveInt) => { b = 1; return share(a, b); }; // breaks
export const fromAny = (a: any) => share(a, 4); // SR1003
export const upsideDown = () => clamp(1, 3, 2); // breaks
export const notAssumed = (a: NonNegativeInt, b: PositiveInt) => ((a / b) * 100) as Percent; // SR1001

declare function below(x: Below<typeof limit>, limit: Finite): void;
declare function above(x: Above<typeof limit>, limit: Finite): void;
declare function atMost(x: Loose<AtMost<typeof limit>>, limit: number): void;
declare function halfOpen(x: InRange<typeof low, typeof high, '[)'>, low: Finite, high: Finite): void;
declare function big(x: IntInRange<0n, typeof limit>, limit: bigint): void;
declare function last(at: IntInRange<0, Subtract<typeof count, 1>>, count: PositiveInt): void;
declare function checked<const N extends number>(x: Checked<N, InRange<0, typeof limit>>, limit: Percent): void;
below(1, 2);
below(2, 2); // breaks
above(3, 2);
above(2, 2); // breaks
halfOpen(1, 1, 2);
halfOpen(2, 1, 2); // breaks
halfOpen(0, 1, 2); // breaks
big(1n, 2n);
big(3n, 2n); // breaks
last(3, 4);
last(4, 4); // breaks
checked(0.5, 1);
checked(1.5, 1); // breaks
export const limitIsNaN = (x: Finite, limit: number) => x > limit || atMost(x, limit); // breaks
export const limitIsNot = (x: Finite, limit: number) => x <= limit && atMost(x, limit);
export const oneLess = (at: IntInRange<0, Subtract<typeof count, 1>>, count: PositiveInt) => below(at, count);

share(...([3, 4] as const));
share(...([5, 4] as const)); // breaks
export const spread = (pair: [NonNegativeInt, PositiveInt]) => share(...pair); // breaks
export const spreadTested = (pair: [NonNegativeInt, PositiveInt]) => pair[0] <= pair[1] && share(...pair);
export const forwarded = (...all: Parameters<typeof share>) => share(...all); // breaks
share.call(null, 3, 4);
share.call(null, 5, 4); // breaks
share.apply(null, [3, 4]);
share.apply(null, [5, 4]); // breaks
export const applied = (pair: [NonNegativeInt, PositiveInt]) => share.apply(null, pair); // unproved
export const ofOne = share.bind(null, 1);
export const ofTwo = share.bind(null, 2); // unproved
export const same = share.bind(null);
same(5, 4); // breaks
export const reflected = () => Reflect.apply(share, null, [5, 4]); // unproved
export const either = (f: typeof share | ((a: number, b: number, c?: string) => 0)) => f(5, 4); // breaks
export const maybe = (f?: typeof share) => f?.(5, 4); // breaks
declare function tag(texts: TemplateStringsArray, done: IntInRange<0, typeof total>, total: PositiveInt): string;
tag\`\${3} of \${4}\`;
export const tagged = () => tag\`\${5} of \${4}\`; // unproved

function outOfTen(done: IntInRange<0, typeof total>, total: PositiveInt = 10) { return share(done, total); }
outOfTen(10);
outOfTen(11); // breaks
outOfTen(11, undefined); // breaks
export const eitherWay = (total?: IntInRange<20, 30>) => outOfTen(11, total); // breaks
export function fromZero(total: PositiveInt, done: IntInRange<0, typeof total> = 0) { return share(done, total); }
export function fromTwo(total: PositiveInt, done: IntInRange<0, typeof total> = 2) { return share(done, total); } // unproved
export function toTheEnd(total: PositiveInt, done: IntInRange<0, typeof total> = total) { return share(done, total); }
export function optional(total: PositiveInt, done?: IntInRange<0, typeof total>) { return share(done ?? 0, total); }
export function nullable(total: PositiveInt, done: IntInRange<0, typeof total> | null) { return done === null ? 0 : share(done, total); }
export function absent(list: string[], at?: Index<typeof list>) { return at === undefined ? item(list, 0) : item(list, at); } // breaks
optional(4);
optional(4, undefined);
optional(4, 5); // breaks
nullable(4, null);
export function reassigned(done: IntInRange<0, typeof total>, total: Uint8) { if (done < total) done++; }
export function overrun(done: IntInRange<0, typeof total>, total: PositiveInt) { done = 2; } // breaks

function unpacked({ done = 0, total }: { done?: IntInRange<0, typeof total>; total: PositiveInt }) { return share(done, total); }
unpacked({ total: 4 });
unpacked({ done: 3, total: 4 });
unpacked({ done: 5, total: 4 }); // breaks
export const fromProgress = (progress: Progress) => unpacked(progress);
export const withOther = (progress: Progress) => unpacked({ ...progress, total: 1 }); // breaks
function options(total: PositiveInt, given: { done?: IntInRange<0, typeof total> } = {}) { return given.done === undefined ? 0 : share(given.done, total); }
options(4);
options(4, { done: 5 }); // breaks
function nth(at: Index<typeof items>, ...items: string[]) { return item(items, at); }
nth(1, 'a', 'b');
nth(2, 'a', 'b'); // breaks

function over(text: string): Percent;
function over(done: IntInRange<0, typeof total>, total: PositiveInt): Percent;
function over(a: string | number, b?: number): Percent { return 0; }
over(5, 4); // breaks
function hidden(a: IntInRange<0, typeof b>, b: PositiveInt): Percent;
function hidden(a: NonNegativeInt, b: PositiveInt, c: string): Percent; // unproved
function hidden(done: IntInRange<0, typeof total>, total: PositiveInt) { return share(done, total); }

export function inner(total: PositiveInt) {
  const of = (done: IntInRange<0, typeof total>) => share(done, total);
  of(1);
  of(2); // breaks
  return of;
}
export const escaped = () => inner(4)(3); // unproved
function each(list: readonly string[], visit: (at: Index<typeof list>) => void) { for (let i = 0; i < list.length; i++) visit(i); }
export function tooFar(list: readonly string[], visit: (at: Index<typeof list>) => void) { visit(list.length); } // breaks
export const visited = (names: readonly string[]) => each(names, (at) => item(names, at));
export const mixedUp = (names: readonly string[], others: readonly string[]) => each(names, (at) => item(others, at)); // breaks
export const annotated = (names: readonly string[], others: readonly string[]) => each(names, (at: Index<typeof others>) => {}); // unproved
export function onward(list: readonly string[], visit: (at: Index<typeof list>) => void, more: readonly string[]) {
  onward(list, visit, more);
  onward(more, visit, list); // unproved
}
`;

export const results = `
export const raised = (x: Finite, low: Finite): AtLeast<typeof low> => Math.max(x, low) as Finite;
export const lowered = (x: Finite, low: Finite): AtLeast<typeof low> => Math.min(x, low) as Finite; // breaks
export function halfClamp(x: Finite, low: Finite, high: AtLeast<typeof low>): InRange<typeof low, typeof high> {
  if (x < low) return low;
  return x; // breaks
}
export function unordered(low: Finite, high: Finite): InRange<typeof low, typeof high> { return low; } // breaks
export function atEntry(x: Finite, low: Finite): AtLeast<typeof low> { low = x; return low; } // breaks
export const width = (x: Finite, low: Percent, high: InRange<typeof low, 100>) => (clamp(x, low, high) - low) as Percent;
declare function pick(total: PositiveInt): IntInRange<0, typeof total>;
export const picked = (total: PositiveInt) => share(pick(total), total);
export const pickedElsewhere = (total: PositiveInt, other: PositiveInt) => share(pick(other), total); // breaks
export const pickedSmall = () => pick(100) as Percent;
declare function find(list: readonly string[], text: string): Index<typeof list> | -1;
export const found = (list: string[]) => { const at = find(list, 'a'); return at === -1 ? '' : item(list, at); };
export const emptyList = (list: string[]) => (find(list, 'a') === -1 ? item(list, 0) : ''); // unproved
export function search(list: readonly string[], text: string): Index<typeof list> | undefined {
  for (let i = 0; i < list.length; i++) if (list[i] === text) return i;
  return undefined;
}
export const lastOf = (list: readonly string[]): Index<typeof list> | -1 => list.length - 1;
export const pastLast = (list: readonly string[]): Index<typeof list> | -1 => list.length; // breaks
export const parts = (total: PositiveInt): { done: IntInRange<0, typeof total> } => ({ done: 1 });
export const badParts = (total: PositiveInt): { done: IntInRange<0, typeof total> } => ({ done: 2 }); // breaks
export const fromParts = (total: PositiveInt) => share(badParts(total).done, total);
export async function later(total: PositiveInt): Promise<IntInRange<0, typeof total>> { await tick(); return total; }
export async function tooMany(total: PositiveInt): Promise<IntInRange<0, typeof total>> { return 2; } // breaks
declare function load(total: PositiveInt): Promise<IntInRange<0, typeof total>>;
export const loaded = async (total: PositiveInt) => share(await load(total), total);

export function local(a: NonNegativeInt, total: PositiveInt) {
  const none: IntInRange<0, typeof total> = 0;
  const some: IntInRange<0, typeof total> = a; // breaks
  let done: IntInRange<0, typeof total> = 0;
  return () => {
    share(done, total);
    done = total;
    done = 2; // breaks
  };
}
export const cast = (a: NonNegativeInt, total: PositiveInt) => share(a as IntInRange<0, typeof total>, total); // breaks
export const castTested = (a: Int, total: PositiveInt) => a >= 0 && a <= total && (a as IntInRange<0, typeof total>);
export function vouched(a: NonNegativeInt, total: PositiveInt) {
  // ts-subrange-expect-error: the server never counts more than there are
  const done = a as IntInRange<0, typeof total>;
  return share(done, total);
}
const DAYS = ['Su', 'Mo', 'Tu'] as const;
type Day = Index<typeof DAYS>;
const today: Day = 2;
export const never: Day = 3; // breaks
export const nameOf = (day: Day = today) => item(DAYS, day);
export const turn = (angle: Loose<InRange<0, typeof Math.PI>>) => angle as InRange<0, 4>;
turn(3);
turn(3.5); // breaks
`;

export const shrinking = `
export const first = (list: string[]) => item(list, 0); // breaks
export const firstIfAny = (list: string[]) => list.length > 0 && item(list, 0);
export const every = (list: readonly string[]) => { for (let i = 0; i < list.length; i++) item(list, i); };
export const oneTooMany = (list: readonly string[]) => { for (let i = 0; i <= list.length; i++) item(list, i); }; // breaks
export const literal = () => item(['a', 'b'], 1);
export const pastLiteral = () => item(['a', 'b'], 2); // breaks
export const atEntry = (list: string[], at: Index<typeof list>) => item(list, at);
export const popped = (list: string[], at: Index<typeof list>) => (list.pop(), item(list, at)); // breaks
export const byAlias = (list: string[], other: string[], at: Index<typeof list>) => (other.pop(), item(list, at)); // unproved
export const cut = (list: string[], at: Index<typeof list>) => ((list.length = 0), item(list, at)); // breaks
export const afterCall = (list: string[], at: Index<typeof list>) => (tick(), item(list, at)); // unproved
export const afterAwait = async (list: string[], at: Index<typeof list>) => (await 0, item(list, at)); // unproved
export const inClosure = (list: string[], at: Index<typeof list>) => () => item(list, at); // unproved
export function* generated(list: string[], at: Index<typeof list>) { yield item(list, at); } // unproved
export const inDefault = (at: Index<typeof list>, _: unknown = tick(), list: string[]) => item(list, at); // unproved
declare function three(list: string[], at: Index<typeof list>, more: unknown): void;
export const inArgument = (list: string[], at: Index<typeof list>) => three(list, at, list.pop()); // breaks
export const bound = (list: string[], at: Index<typeof list>) => three.bind(null, list, at); // unproved
export function held(list: string[]) {
  if (list.length === 0) return;
  const at: Index<typeof list> = 0;
  list.shift();
  item(list, at); // breaks
}
export function atExit(list: string[], at: Index<typeof list>): Index<typeof list> { list.pop(); return at; } // breaks
export function inFinally(list: string[], at: Index<typeof list>): Index<typeof list> { try { return at; } finally { list.pop(); } } // unproved
declare function add(list: string[]): Index<typeof list>;
export const added = (list: string[]) => { const at = add(list); return item(list, at); };
export const addedToEmpty = () => add([]) as IntInRange<0, 0>; // SR1001
declare function letter(text: string, at: Index<typeof text>): string;
declare function byte(bytes: Uint8Array, at: Index<typeof bytes>): Uint8;
declare function slice(list: readonly string[], end: Loose<IntInRange<0, typeof list.length>>): void;
export const ofText = (text: string, at: Index<typeof text>) => (tick(), letter(text, at));
export const ofBytes = (bytes: Uint8Array, at: Index<typeof bytes>) => (tick(), byte(bytes, at));
export const ofReadonly = (list: readonly string[], at: Index<typeof list>) => (tick(), item(list, at));
export const whole = (list: string[]) => slice(list, list.length);
export const beyond = (list: string[]) => slice(list, list.length + 1); // breaks
`;

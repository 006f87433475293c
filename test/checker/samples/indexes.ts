// Index reads. Each is proved to be in bounds, but for those that have /*?*/ after them.

const prelude = `
import type { Int, NonNegativeInt, Uint16, Uint8 } from 'ts-subrange';
declare function effect(): void;
declare function hand(list: unknown): void;
declare function later(action: () => void): void;
declare function coin(): boolean;
type List = number[];
`;

const loops = `
(xs: List) => { for (let i = 0; i < xs.length; i++) xs[i]; };
(xs: List) => { for (let i = 0; i <= xs.length; i++) xs[i]/*?*/; };
(xs: List) => { for (let i = 0; i <= xs.length - 1; i++) xs[i]; };
(xs: List) => { for (let i = 0, n = xs.length; i < n; i++) xs[i]; };
(xs: List) => { for (let i = 0; i !== xs.length; i++) xs[i]; };
(xs: List) => { for (let i = 0; i !== xs.length; i += 2) xs[i]/*?*/; };
(xs: List) => { for (let i = 1; i < xs.length; i++) xs[i] + xs[i - 1] + xs[i - 2]/*?*/ + xs[i + 1]/*?*/; };
(xs: List) => { for (let i = xs.length - 1; i >= 0; i--) xs[i]; };
(xs: List) => { for (let i = xs.length; i >= 0; i--) xs[i]/*?*/; };
(xs: List) => { for (let i = xs.length; i > 0; i--) xs[i - 1] + xs[i]/*?*/; };
(xs: List) => { let i = xs.length; while (i--) xs[i]; };
(xs: List) => { let i = xs.length; while (--i) xs[i]/*?*/; };
(xs: List) => { for (let i = xs.length; i-- > 0; ) xs[i]; };
(xs: List) => { for (let i = 0; i + 1 < xs.length; i += 2) xs[i] + xs[i + 1] + xs[i + 2]/*?*/; };
(xs: List) => { for (let i = 0; i < xs.length; i += 2) xs[i] + xs[i + 1]/*?*/; };
(xs: List) => { for (let i = 0; i < xs.length; i += 0.5) xs[i]/*?*/; };
(xs: Uint8Array) => { for (let i = 0; i + 4 <= xs.length; i += 4) xs[i + 3] + xs[i + 4]/*?*/; };
(xs: Uint8Array) => { for (let i = 0; i < xs.byteLength - 2; i++) xs[i + 2] + xs[i + 3]/*?*/; };
(xs: Uint16Array) => { for (let i = 0; i < xs.byteLength; i++) xs[i]/*?*/; };
(xs: List) => { for (let i = 0, j = xs.length - 1; i < j; i++, j--) [xs[i], xs[j]] = [xs[j], xs[i]]; };
(xs: List) => { for (let i = 0, j = xs.length; i < j; i++, j--) xs[i] + xs[j]/*?*/; };
(s: string) => { let [lo, hi] = [0, s.length - 1]; while (lo <= hi) if (s[lo++] !== s[hi--]) return; };
(xs: List) => { for (let i = 0; i < xs.length; i++) xs[xs.length - 1 - i] + xs[xs.length - i]/*?*/; };
(xs: List) => { for (let i = 0; i < xs.length / 2; i++) xs[i] + xs[xs.length - i - 1]; };
(xs: List) => { for (let i = 0, j = xs.length - 1; i < xs.length; j = i++) xs[i] + xs[j]; };
(xs: List) => { for (let i = 0; i < xs.length; i++) for (let j = 0; j < xs.length - i - 1; j++) xs[j] + xs[j + 1] + xs[j + 2]/*?*/; };
(xs: List) => { for (let i = 0; i < xs.length; i++) { let least = i; for (let j = i + 1; j < xs.length; j++) if (xs[j] < xs[least]) least = j; xs[least]; } };
(xs: List) => { for (let i = 1; i < xs.length; i++) { let j = i - 1; while (j >= 0 && xs[j] > 0) xs[j + 1] = xs[j--]; xs[j + 1]; xs[j]/*?*/; } };
(xs: List) => { let kept = 0; for (let i = 0; i < xs.length; i++) if (xs[i]) { xs[kept]; kept++; } xs[kept]/*?*/; };
(xs: List) => { let found = -1; for (let i = 0; i < xs.length; i++) if (xs[i]) found = i; if (found >= 0) xs[found]; xs[found]/*?*/; };
(xs: List) => { let best = 0; for (let i = 1; i < xs.length; i++) if (xs[i] > xs[best]) best = i; xs[best]/*?*/; };
(xs: List) => { let i = 0; while (i < xs.length && xs[i]) i++; if (i > 0) xs[i - 1]; xs[i]/*?*/; };
(xs: List) => { if (xs.length === 0) return; let i = 0; do xs[i]; while (++i < xs.length); };
(xs: List) => { let i = 0; do xs[i]/*?*/; while (++i < xs.length); };
(xs: List) => { for (let j = 0; j < xs.length + 1; j++) if (j !== 0 && j !== xs.length) xs[j - 1] + xs[j]; };
(a: List, b: List) => { let [i, j] = [0, 0]; while (i < a.length && j < b.length) if (a[i] < b[j]) i++; else j++; while (i < a.length) a[i++] + b[j]/*?*/; };
(text: string, word: string) => { for (let i = 0; i <= text.length - word.length; i++) for (let j = 0; j < word.length; j++) text[i + j] === word[j] || text[i + j + 1]/*?*/; };
(xs: List, count: number) => { for (let i = 0; i < Math.min(count, xs.length); i++) xs[i]; };
(xs: List, count: number) => { for (let i = 0; i < Math.max(count, xs.length); i++) xs[i]/*?*/; };
(xs: List, count: number) => { if (count > xs.length) return; for (let i = 0; i < count; i++) xs[i]; };
(xs: List) => { for (let i = 0; i < Math.floor(xs.length / 3); i++) xs[i * 3 + 2] + xs[i * 3 + 3]/*?*/; };
(xs: List) => { for (let i = 0; i < xs.length / 3; i++) xs[i * 3] + xs[i * 3 + 1]/*?*/; };
`;

const arithmetic = `
(xs: List, i: NonNegativeInt) => i + 1 < xs.length && xs[i + 1] + xs[i] + xs[i + 2]/*?*/;
(xs: List, i: Int) => i < xs.length && xs[i]/*?*/;
(xs: List, i: number) => i >= 0 && i < xs.length && xs[i]/*?*/;
(xs: List, i: number) => Number.isInteger(i) && i >= 0 && i < xs.length && xs[i];
(xs: List, i: number) => i >= 0 && i < xs.length && xs[Math.floor(i)] + xs[Math.round(i)]/*?*/;
(xs: List, i: NonNegativeInt) => xs[i % xs.length]/*?*/;
(xs: List, i: NonNegativeInt) => xs.length > 0 && xs[i % xs.length] + xs[(i + 1) % xs.length];
(xs: List, i: Int) => xs.length > 0 && xs[i % xs.length]/*?*/ + xs[((i % xs.length) + xs.length) % xs.length];
(xs: List) => { for (let i = 0; i < xs.length; i++) xs[(i - 1 + xs.length) % xs.length] + xs[(i - 1) % xs.length]/*?*/; };
(xs: List, hash: number) => xs.length > 0 && xs.length < 1e9 && xs[hash & (xs.length - 1)] + xs[hash & xs.length]/*?*/;
(xs: List) => xs.length > 0 && xs[Math.floor(Math.random() * xs.length)] + xs[(Math.random() * xs.length) >>> 0];
(xs: List) => xs[Math.floor(Math.random() * xs.length)]/*?*/;
(xs: List) => xs.length > 0 && xs[Math.round(Math.random() * xs.length)]/*?*/ + xs[Math.round(Math.random() * (xs.length - 1))];
(xs: List) => { for (let i = xs.length - 1; i > 0; i--) { const j = Math.floor(Math.random() * (i + 1)); [xs[i], xs[j]] = [xs[j], xs[i]]; } };
(xs: List, i: Int) => xs.length > 0 && xs[Math.max(0, Math.min(i, xs.length - 1))] + xs[Math.min(Math.max(i, 0), xs.length - 1)];
(xs: List, i: Int) => xs[Math.max(0, Math.min(i, xs.length - 1))]/*?*/;
(xs: List, i: Int) => xs.length > 0 && xs[Math.max(0, Math.min(i, xs.length))]/*?*/;
(xs: List, i: NonNegativeInt) => { if (!xs.length) return; if (i >= xs.length) i = (xs.length - 1) as NonNegativeInt; xs[i]; };
(xs: List, i: NonNegativeInt) => i < xs.length && xs[i === xs.length - 1 ? 0 : i + 1] + xs[i === xs.length ? 0 : i + 1]/*?*/;
(xs: List) => xs.length > 0 && xs[xs.length - 1] + xs[0] + xs[Math.floor(xs.length / 2)] + xs[Math.ceil(xs.length / 2)]/*?*/;
(xs: List) => { for (let i = xs.length - 1; i > 0; ) { const parent = (i - 1) >>> 1; xs[parent]; i = parent; } };
(xs: List) => { let [lo, hi] = [0, xs.length - 1]; while (lo <= hi) { const mid = (lo + hi) >>> 1; if (xs[mid]) lo = mid + 1; else hi = mid - 1; } };
(xs: List) => { let [lo, hi] = [0, xs.length]; while (lo <= hi) { const mid = (lo + hi) >>> 1; if (xs[mid]/*?*/) lo = mid + 1; else hi = mid - 1; } };
(xs: List) => { let [lo, hi] = [0, xs.length]; while (lo < hi) { const mid = Math.floor((lo + hi) / 2); if (xs[mid]) lo = mid + 1; else hi = mid; } if (lo > 0) xs[lo - 1]; xs[lo]/*?*/; };
(xs: List) => { let [lo, hi] = [0, xs.length]; while (lo < hi) { const mid = Math.ceil((lo + hi) / 2); if (xs[mid]/*?*/) lo = mid; else hi = mid - 1; } };
(xs: Float64Array) => { let [lo, hi] = [0, xs.length]; while (lo < hi) { const mid = (lo + hi) >>> 1; if (xs[mid]) lo = mid + 1; else hi = mid; } };
(xs: string) => { let [lo, hi] = [0, xs.length]; while (lo < hi) { const mid = lo + Math.floor((hi - lo) / 2); if (xs[mid]) lo = mid + 1; else hi = mid; } };
// The sum of two indexes of a long array does not fit in 31 bits.
(xs: List) => { let [lo, hi] = [0, xs.length - 1]; while (lo <= hi) { const mid = (lo + hi) >> 1; if (xs[mid]/*?*/) lo = mid + 1; else hi = mid - 1; } };
(xs: Uint8Array, at: NonNegativeInt, size: NonNegativeInt) => { if (at + size > xs.length) return; for (let i = 0; i < size; i++) xs[at + i] + xs[at + i + 1]/*?*/; };
(w: Uint16, h: Uint16) => { const cells = new Uint8Array(w * h); for (let y = 0; y < h; y++) for (let x = 0; x < w; x++) cells[y * w + x] + cells[y * h + x]/*?*/; };
(n: Uint16) => { const pairs = new Float32Array(n * 2); for (let i = 0; i < n; i++) pairs[i * 2 + 1] + pairs[i * 2 + 2]/*?*/; };
(a: List, b: List) => { if (a.length !== b.length) return; for (let i = 0; i < a.length; i++) a[i] + b[i]; };
(a: List, b: List) => { if (a.length < b.length) return; for (let i = 0; i < a.length; i++) b[i]/*?*/; };
(a: List, b: List) => a.length === b.length && a.every((each, i) => each === b[i]);
(a: List, b: List) => a.length >= b.length && a.every((each, i) => each === b[i]/*?*/);
(xs: List | undefined) => xs?.length && xs[0] + xs[1]/*?*/;
(xs: List | undefined, i: NonNegativeInt) => xs && i < (xs?.length ?? 0) && xs[i];
(pair: [number, number], most: [number, ...number[]], i: Uint8) => pair[i & 1] + pair[i & 3]/*?*/ + most[most.length - 1] + most[i & 1]/*?*/;
(day: Uint8) => ['a', 'b', 'c'][day % 3] + ['a', 'b', 'c'][day % 4]/*?*/ + 'abcd'[day & 3] + 'abc'[day & 3]/*?*/;
`;

const builtIns = `
(xs: List) => { const at = xs.indexOf(1); xs[at]/*?*/; if (at !== -1) xs[at] + xs[at + 1]/*?*/; };
(xs: List, ys: List) => { const at = xs.lastIndexOf(1); if (at > 0) xs[at - 1] + ys[at]/*?*/; };
(xs: List, sorted: boolean) => { let at = -1; if (sorted) at = xs.indexOf(1); if (at >= 0) xs[at]; };
(s: string, word: string) => { const [a, b] = [s.indexOf(':'), s.indexOf(word)]; if (a >= 0 && b >= 0) s[a] + s[b]/*?*/; };
(xs: List) => { const at = xs.findIndex((each) => each > 1); if (at >= 0) xs[at]; };
(xs: List) => { const at = xs.findIndex(() => xs.pop()); if (at >= 0) xs[at]/*?*/; };
(xs: List) => { const at = xs.findIndex(coin); if (at >= 0) xs[at]/*?*/; };
(xs: List) => xs.forEach((_, i) => xs[i] + xs[i + 1]/*?*/);
(xs: List) => xs.map((_, i, all) => (i > 0 ? all[i - 1] : all[i - 1]/*?*/));
(xs: List) => xs.forEach((_, i) => { effect(); xs[i]/*?*/; });
(xs: List) => xs.find((_, i) => xs[i]);
(xs: List) => xs.find((_, i) => xs[i]/*?*/ + xs.pop()!);
(xs: List) => { for (const [i] of xs.entries()) xs[i] + xs[i + 1]/*?*/; for (const i of xs.keys()) xs[i]; };
(xs: List) => { for (const i of xs.keys()) { xs.pop(); xs[i]/*?*/; } };
(xs: List) => { const ys = xs.map((x) => x * 2); for (let i = 0; i < xs.length; i++) ys[i]; };
(xs: List) => { const ys = xs.map((x) => xs.push(x)); for (let i = 0; i < xs.length; i++) ys[i]/*?*/; };
(xs: List) => { const ys = xs.filter((x) => x > 2); for (let i = 0; i < ys.length; i++) xs[i]; for (let i = 0; i < xs.length; i++) ys[i]/*?*/; };
(xs: List) => { const [all, rest] = [xs.slice(), xs.slice(1)]; for (let i = 1; i < xs.length; i++) all[i] + rest[i - 1] + rest[i]/*?*/; };
(xs: List) => { const ys = [0, ...xs].sort((a, b) => a - b); for (let i = 0; i <= xs.length; i++) ys[i] + ys[i + 1]/*?*/; };
(s: string) => { const points = [...s]; for (let i = 0; i < s.length; i++) points[i]/*?*/; };
(s: string, by: string) => s.split('/')[0] + s.split('/')[1]/*?*/ + s.split(by)[0]/*?*/ + s.split('/', 0)[0]/*?*/;
(s: string) => { const found = /a(b)?/.exec(s); return found && found[0] + found[2]/*?*/; };
(s: string) => s.padStart(2, '0')[1] + s.padStart(2, s)[1]/*?*/;
(n: number) => { const xs = new Array<number>(n).fill(0); for (let i = 0; i < n; i++) xs[i] + xs[i + 1]/*?*/; };
(n: NonNegativeInt) => { const xs = Array.from({ length: n }, () => 0); for (let i = 0; i < n; i++) xs[i]; xs[n]/*?*/; };
(xs: List) => Array.from({ length: xs.length }, (_, i) => xs[i] + xs[i + 1]/*?*/);
(n: NonNegativeInt) => { const xs = new Float32Array(n + 1); effect(); xs[n] + xs[0] + xs[1]/*?*/; };
(n: number) => { const xs = new Float32Array(n); for (let i = 0; i < n; i++) xs[i]/*?*/; };
(xs: List) => { const bytes = new Uint8Array(xs); for (let i = 0; i < xs.length; i++) bytes[i]; };
(xs: Uint8Array) => { if (xs.length < 8) return; const head = xs.subarray(4, 8); head[3] + head[4]/*?*/; };
(xs: List) => { xs.push(1); xs[0] + xs[xs.length - 1] + xs[1]/*?*/; };
(xs: List) => { const at = xs.push(1) - 1; xs[at] + xs[at + 1]/*?*/; };
(n: Uint16) => { const xs: List = []; for (let i = 0; i < n; i++) xs.push(i); for (let i = 0; i < n; i++) xs[i]; };
(n: Uint16) => { const xs: List = []; for (let i = 0; i < n; i++) if (i % 2) xs.push(i); for (let i = 0; i < n; i++) xs[i]/*?*/; };
(n: Uint16) => { const fib = [0, 1]; for (let i = 2; i <= n; i++) fib[i] = fib[i - 1] + fib[i - 2]; fib[n]; };
(xs: List) => { const out = [0]; for (const each of xs) { effect(); out.push(out[out.length - 1] + each); } };
(xs: List) => { while (xs.length > 0) { xs[xs.length - 1]; xs.pop(); xs[xs.length - 1]/*?*/; } };
(xs: List) => { for (let i = xs.length - 1; i >= 0; i--) if (xs[i]) xs.splice(i, 1); };
(xs: List) => { for (let i = xs.length - 1; i >= 0; i--) if (xs[i]/*?*/) xs.splice(i, 2); };
(xs: List) => { xs.length = 3; xs[2] + xs[3]/*?*/; };
(wide: boolean) => { const xs = wide ? [1, 2, 3] : [1, 2]; xs[1] + xs[2]/*?*/; };
`;

const shrinking = `
(xs: List) => { if (xs.length > 0) { effect(); xs[0]/*?*/; } };
(xs: List, ys: List) => { if (xs.length > 0) { ys.push(1); ys[5] = 1; xs[0]; ys.pop(); xs[0]/*?*/; } };
(xs: List, ys: List) => { if (xs.length > 0) { ys.length = 0; xs[0]/*?*/; } };
(xs: List, other: any, key: string) => { if (xs.length > 0) { other[key] = 0; xs[0]/*?*/; } };
(xs: List, other: { length: number }) => { if (xs.length > 0) { other.length = 0; xs[0]/*?*/; } };
(xs: List, ys: List) => { if (xs.length !== ys.length) return; ys.push(1); for (let i = 0; i < xs.length; i++) ys[i]/*?*/; };
(xs: List) => { const same = xs; if (xs.length > 0) { same.shift(); xs[0]/*?*/; } };
(xs: List) => { for (let i = 0, n = xs.length; i < n; i++) { xs[i]/*?*/; effect(); } };
(xs: List) => { for (let i = 0; i < xs.length; i++) { xs[i]; effect(); } };
async (xs: List) => { if (xs.length > 0) { xs[0]; await 0; xs[0]/*?*/; } };
(function* (xs: List) { if (xs.length > 0) { yield xs[0]; xs[0]/*?*/; } });
(xs: List) => { const box = { get drained() { return xs.pop(); } }; if (xs.length > 0) { box.drained; xs[0]/*?*/; } };
(xs: List) => { if (xs.length > 0) later(() => xs[0]/*?*/); };
(xs: List, ys: List) => xs.length > 0 && ys.map(() => xs[0]);
(xs: List, ys: List) => xs.length > 0 && ys.map(() => xs[0]/*?*/ + xs.pop()!);
(xs: List, ys: List) => xs.length > 0 && ys.map(async () => { await 0; xs[0]/*?*/; });
(xs: List) => { if (xs.length > 0) try { xs.pop(); effect(); } catch { xs[0]/*?*/; } };
(xs: readonly number[], s: string, bytes: Uint8Array) => { if (xs.length && s.length && bytes.length) { effect(); xs[0] + s[0] + bytes[0]; } };
(xs: readonly number[]) => { for (let i = xs.length - 1; i >= 0; i--) hand(xs[i]); };
(xs: readonly number[], ys: List) => { if (xs.length > 0) { ys.pop(); xs[0]/*?*/; } };
(xs: List) => { const view: readonly number[] = xs; if (view.length > 0) { hand(xs); view[0]/*?*/; } };
(xs: readonly number[], s: string) => xs.length && s.length && later(() => xs[0]/*?*/ + s[0]);
(ys: List) => { const xs = [1, 2]; effect(); ys.pop(); xs[1]; hand(xs); xs[1]/*?*/; };
() => { const xs = [1, 2]; while (coin()) { xs[1]/*?*/; hand(xs); } };
() => { const xs = [1, 2]; later(() => xs.push(xs[1])); xs[1]; };
() => { const xs = [1, 2]; later(() => xs.pop()); xs[1]/*?*/; };
() => { const xs = [1, 2]; later(() => xs[1]/*?*/); xs.pop(); xs[0]; };
() => { const xs = [1, 2], box = { xs }; box.xs.pop(); xs[1]/*?*/; };
() => { const xs = [1, 2]; xs.forEach((_, i, all) => all.pop()); xs[1]/*?*/; };
() => { const xs = [1, 2], same = xs.reverse(); later(() => same.pop()); xs[1]/*?*/; };
() => { const xs = [1, 2]; (xs.pop as () => void)(); xs[1]/*?*/; };
() => { const xs = [1, 2]; try { xs.pop(); effect(); } catch { xs[1]/*?*/; } };
(...xs: List) => { for (let i = xs.length - 1; i >= 0; i--) hand(xs[i]); if (xs.length) { hand(xs); xs[0]/*?*/; } };
function fill(list: List, n: number): void { list.push(n); if (n > 0) fill(list, n - 1); }
function spill(list: List, n: number): void { if (n > 0) spill(list, n - 1); else list.pop(); }
() => { const xs = [1], ys = [1]; fill(xs, 3); spill(ys, 3); effect(); xs[0] + ys[0]/*?*/; };
const total = (list: List) => list.length;
const drain = (list: List) => later(() => list.pop());
const numbered = (n: number) => { const made: List = []; while (made.length < n) made.push(0); return made; };
const shared: List = [];
const borrowed = () => shared;
() => { const xs = [1, 2]; total(xs); effect(); xs[1]; drain(xs); xs[1]/*?*/; };
(n: number) => { const [a, b] = [0, 0], xs = numbered(n), ys = borrowed(); if (xs.length && ys.length) { effect(); xs[a] + ys[b]/*?*/; } };
`;

const holders = `
const DAYS = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'], DIGITS = '0123456789abcdef';
const CRC = new Uint32Array(256), ZEROS = new Array<number>(16).fill(0), LOG = [0], QUEUE = [1, 2];
export const OPEN = [1, 2], SEALED: readonly number[] = [1, 2], ROWS = [[1, 2], [3]] as const;
export function tables(n: Uint8) {
  effect();
  DAYS[n % 7] + DAYS[n % 8]/*?*/ + DAYS[n % DAYS.length] + DIGITS[n >> 4] + DIGITS[n >> 3]/*?*/;
  CRC[n] + CRC[n + 1]/*?*/ + ZEROS[n & 15] + LOG[LOG.length - 1] + LOG[1]/*?*/ + QUEUE[0]/*?*/;
  OPEN[0]/*?*/ + SEALED[1] + ROWS[n & 1][n & 0];
  for (let i = DAYS.length - 1; i >= 0; i--) hand(DAYS[i]);
  LOG.push(QUEUE.shift()!);
}
export class Store {
  items: List = [];
  private readonly grown: List = [0];
  private readonly shrunk: List = [0];
  private readonly lent: List = [0];
  #box = new Uint8Array(256);
  #swapped = new Uint8Array(256);
  sum() { for (let i = 0; i < this.items.length; i++) hand(this.items[i] + this.items[i + 1]/*?*/); }
  back() { for (let i = this.items.length - 1; i >= 0; i--) this.items[i]; }
  find(item: number) { const at = this.items.findIndex((each) => each === item); return at < 0 ? 0 : this.items[at]; }
  pairs() { this.items.forEach((_, i) => this.items[i]); }
  replaced() { if (this.items.length > 0) { this.items = []; this.items[0]/*?*/; } }
  called() { if (this.items.length > 0) { this.sum(); this.items[0]/*?*/; } }
  own(byte: Uint8) { const box = this.#box; effect(); this.grown[0] + this.shrunk[0]/*?*/ + this.lent[0]/*?*/ + box[byte] + this.#swapped[byte]/*?*/; }
  change() { this.grown.push(this.shrunk.pop()!); this.#swapped = new Uint8Array(255); return this.lent; }
}
`;

export const indexFiles = Object.fromEntries(
  Object.entries({ loops, arithmetic, builtIns, shrinking, holders }).map(([name, text]) => [
    `${name}.ts`,
    prelude + text,
  ]),
);

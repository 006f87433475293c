// Each line says what becomes of its implicit claims:
// - a code: it is a warning, and an error under strict;
// - `strict` and a code: it is counted apart, and an error under strict;
// - nothing: it is proved, or makes no claim.

const header = `import type { Finite, InRange, Int, IntInRange, NonNegativeInt, Percent, PositiveInt, Uint8, Uint16, Uint32, UnitInterval } from 'ts-subrange';
declare function use(value: unknown): void;
declare function setVolume(level: Percent): void;
`;

const named = (lines: string) =>
  lines.replace(/^(?=\(|async \()/gm, (_, at) => `export const f${at} = `);

const arguments_ = `import { setTimeout as sleep } from 'node:timers/promises';
import { createServer, type ServerResponse } from 'node:http';
(width: Uint16, label: string) => '-'.repeat(width - label.length); // SR2001
(width: Uint16, label: string) => '-'.repeat(Math.max(0, width - label.length));
(width: Uint16, label: string) => (label.length < width ? '-'.repeat(width - label.length) : '');
(tries: NonNegativeInt, run: () => void) => setTimeout(run, 1000 * 2 ** tries); // SR2001
(tries: NonNegativeInt, run: () => void) => setTimeout(run, Math.min(1000 * 2 ** tries, 60_000));
(price: InRange<0, 1000>) => BigInt(price * 100); // SR2001
(price: InRange<0, 1000>) => BigInt(Math.round(price * 100));
() => 'x'.repeat(-1); // SR2001
(n: number) => 'x'.repeat(n); // strict SR2001
(n: any) => 'x'.repeat(n); // strict SR2001
(n: number) => (n >= 0 && n < 80 ? 'x'.repeat(n) : '');
(label: string) => '0'.repeat(20 - label.length); // SR2001
(list: string[]) => 'x'.repeat(list.length - 1); // strict SR2001
(mode: number, n: Int) => (mode > 3 ? 'x'.repeat(n) : ''); // SR2001
export class Pool { private all: string[] = []; private gone: string[] = []; add(x: string) { this.all.push(x); this.gone.push(x); } left() { return new Array(this.all.length - this.gone.length); } } // strict SR2001
(text: string) => BigInt(text);
(text: string) => new Array(text);
(n: Int) => new Array(n, n);
(n: Int) => new Array(n); // SR2001
(n: NonNegativeInt) => new Array(n); // strict SR2001
(n: Uint8) => new Array(n / 2); // SR2001
(n: Uint8) => new Uint8Array(n / 2);
(list: number[], n: Uint8) => void (list.length = n - 1); // SR2001
(list: number[]) => void (list.length = 0);
(list: number[]) => void (list.length -= 2); // SR2001
(list: number[]) => list.length > 0 && list.length--;
(x: number, digits: Uint8) => x.toFixed(digits); // SR2001
(x: number, digits: Percent) => x.toFixed(digits);
(x: number, digits?: IntInRange<0, 9>) => x.toPrecision(digits); // SR2001
(x: number, radix: IntInRange<1, 36>) => x.toString(radix); // SR2001
(text: string, radix: IntInRange<1, 36>) => parseInt(text, radix); // SR2001
(x: number, digits: Uint8) => x.toLocaleString('en', { maximumFractionDigits: digits }); // SR2001
(digits: Uint8) => new Intl.NumberFormat('en', { maximumFractionDigits: digits }); // SR2001
(code: Uint32) => String.fromCodePoint(65, code); // SR2001
(codes: number[]) => String.fromCodePoint(...codes); // strict SR2001
(delay: Uint32, run: () => void) => window.setInterval(run, delay); // SR2001
(delay: NonNegativeInt, run: () => void) => setTimeout(run, delay); // strict SR2001
(run: () => void) => setTimeout(run, 30 * 24 * 3600 * 1000); // SR2001
(days: IntInRange<1, 31>) => sleep(days * 86_400_000); // SR2001
(days: IntInRange<1, 31>) => AbortSignal.timeout(days * 86_400_000); // SR2001
(days: Uint32) => new Date(days * 86_400_000).toISOString(); // SR2001
(days: Uint16) => new Date(days * 86_400_000).toISOString();
(date: Date) => date.toISOString(); // strict SR2001
(date: Date) => (Number.isNaN(date.getTime()) ? '' : date.toISOString());
(level: Percent) => new DataView(new ArrayBuffer(4)).setUint8(3, level * 3); // SR2001
(word: Uint32) => new DataView(new ArrayBuffer(4)).setUint8(3, word >> 8);
(at: IntInRange<0, 5>) => new DataView(new ArrayBuffer(8)).getUint32(at); // SR2001
(at: IntInRange<0, 4>) => new DataView(new ArrayBuffer(8)).getUint32(at);
(view: DataView) => view.getUint32(4); // strict SR2001
(view: DataView, at: Uint16) => (at + 4 <= view.byteLength ? view.getUint32(at) : 0);
(view: DataView) => view.getUint32(view.byteLength - 3); // SR2001
(n: Uint32) => { const bytes = Buffer.alloc(2); bytes.writeUInt16BE(n, 0); }; // SR2001
(n: Uint16) => { const bytes = Buffer.alloc(2); bytes.writeUInt16BE(n, 1); }; // SR2001
(n: Uint16) => { const bytes = Buffer.alloc(2); bytes.writeUInt16BE(n, 0); };
(bytes: Buffer) => bytes.readUInt16LE(bytes.length - 1); // SR2001
(base: Uint16) => createServer().listen(base + 1); // SR2001
(base: Uint16) => createServer().listen({ port: base + 1 }); // SR2001
(port: Uint16) => createServer().listen({ port });
(response: ServerResponse, code: Uint8) => response.writeHead(code); // SR2001
(response: ServerResponse, code: Uint8) => void (response.statusCode = code); // SR2001
(status: IntInRange<100, 599>) => new Response('', { status }); // SR2001
(status: IntInRange<200, 599>) => Response.json({}, { status });
(first: Response) => new Response('', { status: first.status }); // SR2001
(video: HTMLVideoElement, level: Percent) => void (video.volume = level); // SR2001
(video: HTMLVideoElement, level: Percent) => void (video.volume = level / 100);
(audio: HTMLAudioElement) => void (audio.volume += 0.1); // SR2001
(audio: HTMLAudioElement) => void (audio.volume /= 2);
(pen: CanvasRenderingContext2D, size: Uint8) => pen.arc(0, 0, size - 2, 0, 7); // SR2001
(own: { repeat(n: number): void; volume: number }) => { own.repeat(-1); own.volume = 5; };
(n: Int) => { const make = BigInt; return make(n / 2); }; // SR2001
(n: Int) => { const BigInt = (x: number) => x; return BigInt(n / 2); };
(n: Finite) => { try { return BigInt(n); } catch { return 0n; } };
`;

const nan = `(hits: Uint32, misses: Uint32) => hits / (hits + misses); // SR2002
(hits: Uint32, misses: Uint32) => (hits + misses > 0 ? hits / (hits + misses) : 0);
(hits: Uint32, misses: Uint32) => hits / (hits + misses) || 0;
(hits: Uint32, misses: Uint32) => Math.round((100 * hits) / (hits + misses)) || 0;
(hits: Uint32, all: Uint32) => { const rate = hits / all; return Number.isNaN(rate) ? 0 : rate; };
(hits: Uint32, all: Uint32) => { const rate = hits / all; return rate > 1 ? 1 : rate; }; // SR2002
(hits: Uint32, all: Uint32) => hits / all > 0.5;
(hits: Uint32, all: Uint32) => { const rate = hits / all; return all > 0 ? rate : 0; }; // strict SR2002
(hits: Uint32, all: Uint32) => (hits / all) as UnitInterval; // SR1001
(hits: PositiveInt, all: Uint32) => hits / all;
(a: number, b: number) => a / b; // strict SR2002
(a: number, b: number) => (b === 0 ? 0 : a / b);
(a: number, b: PositiveInt) => a / b;
(a: number) => a / 2 + (a % 7) + a ** 2 + 2 ** a + 1 / a;
(a: number, n: Uint8) => a % n; // SR2002
(n: Uint8) => { let rest = 9; rest %= n; return rest; }; // SR2002
(total: number, list: string[]) => total / list.length; // strict SR2002
(at: Uint8, list: string[]) => at % list.length; // strict SR2002
(list: string[]) => list.map((_, i) => i / (list.length - 1)); // SR2002
(list: string[]) => list.map((_, i) => i / list.length);
(x: UnitInterval) => Math.acos(x * 1.01); // SR2002
(x: UnitInterval) => Math.acos(x * 2 - 1);
(x: InRange<-1, 1>) => Math.sqrt(x); // SR2002
(x: InRange<-1, 1>) => Math.sqrt(1 - x * x);
(x: number, y: number) => Math.sqrt(x * x + y * y);
(x: InRange<-1, 1>) => x ** 2.2; // SR2002
const { log } = Math;
(x: Int) => log(x); // SR2002
() => Math.sqrt(Math.random() - 0.5); // SR2002
(a: bigint, n: Uint8) => a % BigInt(n); // SR2002
(a: bigint, b: bigint) => a / b; // strict SR2002
(done: Uint32, file: File) => done / file.size; // SR2002
`;

const indexes = `const DAYS = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];
export const SHARED = ['a', 'b', 'c'];
(day: IntInRange<1, 7>) => ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'][day]; // SR2003
(day: IntInRange<1, 7>) => ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'][day - 1];
(day: IntInRange<1, 7>) => DAYS[day]; // SR2003
(day: IntInRange<1, 7>) => DAYS[day % 7];
(day: IntInRange<1, 7>) => DAYS[day] ?? '';
(day: IntInRange<1, 7>) => DAYS[day]?.length;
(day: IntInRange<1, 7>): string | undefined => DAYS[day];
(day: IntInRange<1, 7>) => { const name = DAYS[day]; return name === undefined ? '' : name; };
(day: IntInRange<1, 7>) => { const name = DAYS[day]; return name === 'Su' ? '' : name; }; // SR2003
(at: IntInRange<0, 3>) => SHARED[at]; // SR2003
(at: Uint8) => '0123456789abcdef'[at >> 3]; // SR2003
(at: Uint8) => '0123456789abcdef'[at >> 4];
(date: Date) => DAYS[date.getDay()]; // strict SR2003
(date: Date) => DAYS[date.getMonth()]; // SR2003
(at: number) => DAYS[at]; // strict SR2003
(n: number) => { for (let i = 0; i < n; i++) use(DAYS[i]); }; // strict SR2003
() => DAYS[Math.round(Math.random() * DAYS.length)]; // SR2003
() => DAYS[Math.floor(Math.random() * DAYS.length)];
(list: string[]) => list[0]; // strict SR2003
(list: string[]) => list[3]; // strict SR2003
(list: string[]) => list[list.length - 1]; // strict SR2003
(list: string[]) => list[list.length]; // SR2003
(list: string[]) => list[list.length / 2]; // SR2003
(list: string[], at: Uint8) => list[at]; // strict SR2003
(list: string[], at: Int) => list[at]; // SR2003
(list: string[], at: Uint8) => (at < list.length ? list[at] : '');
(list: string[], at: Uint8) => list[at] && list[at].length;
(list: string[], item: string) => list[list.indexOf(item)]; // SR2003
(list: number[]) => { for (let i = 0; i <= list.length; i++) use(list[i]); }; // SR2003
(list: number[]) => { for (let i = 0; i < list.length; i++) use(list[i]); };
(list: number[]) => { for (let i = 0; i < list.length; i++) use(list[i + 1]); }; // SR2003
(list: number[]) => { for (let i = 0; i < list.length; i++) use(list[i - 1]); }; // SR2003
(list: number[]) => { for (let i = 0; i < list.length; i += 2) use(list[i + 1]); }; // strict SR2003
(list: number[]) => { for (let i = 0; i < list.length; i++) { const before = list[i - 1]; if (i > 0) use(before); } }; // strict SR2003
(list: number[]) => { for (let i = 0; i < list.length; i++) { const before = list[i - 1]; use(before); } }; // SR2003
(text: string) => { const parts = text.split('.'); return parts[parts.length - 2]; }; // strict SR2003
(byName: Record<string, string>, day: string) => DAYS.includes(day) && Object.keys(byName)[DAYS.indexOf(day)].length; // strict SR2003
(list: string[], other?: string) => (other ?? list[0]).length; // strict SR2003
(list: string[]) => { const head: string | undefined = list[0]; return head.length; }; // strict SR2003
(list: number[]) => (list[0]! === 0 ? 1 : list[0]!); // strict SR2003
(wanted: string) => DAYS.filter((day) => day === wanted)[0]; // strict SR2003
(bytes: Uint8Array) => bytes.length > 0 && DAYS[bytes[0]]; // strict SR2003
(a: number[], b: number[]) => { for (let i = 0; i < a.length; i++) use(b[i]); }; // strict SR2003
(text: string) => { for (let i = 0; i < text.length; i++) if (text[i + 1] === '/') return i; };
(text: string) => text.split(',')[1]; // strict SR2003
(at: Uint8) => { const counts = new Uint32Array(255); counts[at]++; }; // SR2003
(at: Uint8) => { const counts = new Uint32Array(256); counts[at]++; };
(list: number[], at: Int) => void (list[at] = 0);
(pair: [number, number]) => pair[1];
(byName: Record<string, number>, name: string) => byName[name];
(byName: Record<string, Percent>, name: string) => setVolume(byName[name]); // only strict SR2003
(byName: Record<string, Percent>) => setVolume(byName.main); // only strict SR2003
(byName: Record<string, Percent>, name: string) => setVolume(byName[name] ?? 0);
(byName: Record<'a' | 'b', Percent>, name: 'a' | 'b') => setVolume(byName[name]);
(byName: Map<string, Percent>) => setVolume(byName.get('main')!); // only strict SR2003
(byName: Map<string, Percent>) => Math.abs(byName.get('main')!);
(level: Percent | undefined) => level !== undefined && setVolume(level!);
`;

const helpers = `import { pad, ratio } from './library.js';
import * as library from './library.js';
const item = (list: readonly string[], at: number) => list[at]; // strict SR2003
const twice = (n: number) => pad(n) + pad(n);
const broken = (n: Int) => 'x'.repeat(n); // SR2001
const breaking = (n: Int) => pad(n); // SR2001
(width: Uint16, label: string) => pad(width - label.length); // SR2001
(width: Uint16) => pad(width);
(width: number) => pad(width);
(width: Int) => library.pad(width); // SR2001
(width: Int) => twice(width); // SR2001
(width: Int) => broken(width);
(width: Int) => breaking(width);
(done: Uint8, all: Uint8) => ratio({ done, all }); // SR2002
(list: string[]) => item(list, list.length); // SR2003
(day: IntInRange<0, 2>) => item(['a', 'b'], day); // SR2003
(day: IntInRange<0, 1>) => item(['a', 'b'], day);
export class Table {
  #rule(n: number) { return '-'.repeat(n); } // strict SR2001
  head(title: string) { return this.#rule(8 - title.length); } // SR2001
}
`;

const library = `export const pad = (n: number) => ' '.repeat(n); // strict SR2001
export const ratio = ({ done, all }: { done: number; all: number }) => done / all; // strict SR2002
`;

export const implicitSamples = {
  ...Object.fromEntries(
    Object.entries({ arguments: arguments_, nan, indexes, helpers }).map(([name, lines]) => [
      `${name}.ts`,
      header + named(lines),
    ]),
  ),
  'library.ts': library,
};

/** The lines of a report that the marks call for, as `file:line code`. */
export const marksOf = (pattern: RegExp) =>
  Object.entries(implicitSamples).flatMap(([file, text]) =>
    text.split('\n').flatMap((line) => {
      const code = pattern.exec(line)?.[1];
      return code ? `${file} ${code}: ${line}` : [];
    }),
  );

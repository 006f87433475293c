// The numbers that built-ins take and give, by ECMAScript, ECMA-402, the web's standards and Node's
// documentation. A test tries each entry at its ends on the real function.
import { integersBetween, numbersBetween, withBothZeros, type Value } from '../values/value.js';
import { TYPED_ARRAYS } from './built-ins.js';
import {
  passing,
  real,
  truncated,
  whole,
  type Limit,
  type Numbers,
  type Outcome,
  type Span,
} from './limits.js';

/** The owners, or none for a global; the members; and their limits. Names stand apart by spaces. */
type Row = readonly [owners: string, members: string, ...limits: Limit[]];

const limit = (
  at: Limit['at'],
  role: string,
  taken: Numbers,
  outcome: Outcome = 'throws',
): Limit => ({
  ...taken,
  at,
  role,
  outcome,
});

const option = (at: number, name: string, role: string, taken: Numbers): Limit => ({
  ...limit(at, role, taken),
  option: name,
});

const SAFE = Number.MAX_SAFE_INTEGER;
const ANY: Span = [-Infinity, Infinity];
const INT32: Span = [-(2 ** 31), 2 ** 31 - 1];

const ARRAY_LENGTH = whole([0, 2 ** 32 - 1]);
const PORT = whole([0, 65_535]);
/** A browser wraps a delay to 32 bits, and Node takes any that is too long for 1. */
const DELAY = passing(real(INT32), -Infinity);
const FINITE_SIZE = real([0, Infinity]);
/** A path passes over any call with a number that is not finite. */
const RADIUS = passing(FINITE_SIZE, NaN, Infinity, -Infinity);

const digitOptions = (at: number): Limit[] => [
  option(at, 'minimumIntegerDigits', 'a digit count', real([1, 21])),
  option(at, 'minimumFractionDigits', 'a digit count', real([0, 100])),
  option(at, 'maximumFractionDigits', 'a digit count', real([0, 100])),
  option(at, 'minimumSignificantDigits', 'a digit count', real([1, 21])),
  option(at, 'maximumSignificantDigits', 'a digit count', real([1, 21])),
];

/** Each kind of number in binary data: its names in a DataView and in a Buffer, its size and its values. */
// prettier-ignore
const FIELDS: readonly (readonly [view: string, buffer: string, bytes: number, values?: Span])[] = [
  ['Int8', 'Int8', 1, [-128, 127]],
  ['Uint8', 'UInt8 Uint8', 1, [0, 255]],
  ['Int16', 'Int16', 2, [-32_768, 32_767]],
  ['Uint16', 'UInt16 Uint16', 2, [0, 65_535]],
  ['Int32', 'Int32', 4, INT32],
  ['Uint32', 'UInt32 Uint32', 4, [0, 2 ** 32 - 1]],
  ['BigInt64', 'BigInt64', 8, [-(2n ** 63n), 2n ** 63n - 1n]],
  ['BigUint64', 'BigUInt64 BigUint64', 8, [0n, 2n ** 64n - 1n]],
  ['Float32', 'Float', 4],
  ['Float64', 'Double', 8],
];

const BINARY_ROWS = FIELDS.flatMap(([view, buffer, bytes, span]): Row[] => {
  const inView = { ...limit(0, 'an offset', truncated([0, SAFE])), bytes };
  const inBuffer = { ...limit(0, 'an offset', whole([0, SAFE])), bytes };
  const names = (verb: string): string =>
    buffer
      .split(' ')
      .flatMap((name) => (bytes === 1 ? [''] : ['BE', 'LE']).map((order) => verb + name + order))
      .join(' ');
  const isBig = typeof span?.[0] === 'bigint';
  const set = span ? [limit(1, 'a value', truncated(span), 'wraps')] : [];
  const written = span ? [limit(0, 'a value', isBig ? real(span) : passing(real(span), NaN))] : [];
  return [
    ['DataView#', `get${view}`, inView],
    ['DataView#', `set${view}`, inView, ...set],
    ['Buffer#', names('read'), inBuffer],
    ['Buffer#', names('write'), ...written, { ...inBuffer, at: 1 }],
  ];
});

// prettier-ignore
const ROWS: readonly Row[] = [
  ['String#', 'repeat', limit(0, 'a count', truncated([0, Infinity]))],
  ['String.', 'fromCodePoint', limit('each', 'a code point', whole([0, 0x10ffff]))],
  ['String.', 'fromCharCode', limit('each', 'a code unit', truncated([0, 0xffff]), 'wraps')],
  ['Number#', 'toFixed toExponential', limit(0, 'a digit count', truncated([0, 100]))],
  ['Number#', 'toPrecision', limit(0, 'a digit count', truncated([1, 100]))],
  ['Number# BigInt#', 'toString', limit(0, 'a radix', truncated([2, 36]))],
  [' Number.', 'parseInt', limit(1, 'a radix', passing(truncated([0, 0], [2, 36]), Infinity, -Infinity), 'gives NaN')],
  ['Number# BigInt#', 'toLocaleString', ...digitOptions(1)],
  ['Intl.', 'NumberFormat', ...digitOptions(1)],
  ['', 'BigInt', limit(0, 'a number', whole(ANY))],
  ['BigInt.', 'asIntN asUintN', limit(0, 'a width', truncated([0, SAFE]))],
  ['', 'Array', limit('only', 'a length', ARRAY_LENGTH)],
  ['Array#', 'length', limit('assigned', 'a length', ARRAY_LENGTH)],
  ['', 'ArrayBuffer SharedArrayBuffer', limit(0, 'a length', truncated([0, SAFE]))],
  ['', [...TYPED_ARRAYS.keys()].join(' '), limit('only', 'a length', truncated([0, SAFE]))],
  ['Date#', 'toISOString', limit('time', 'a time', real([-8.64e15, 8.64e15]))],

  [' WindowOrWorkerGlobalScope#', 'setTimeout setInterval', limit(1, 'a delay', DELAY, 'fires at once')],
  ['timers/promises.', 'setTimeout setInterval', limit(0, 'a delay', passing(real([-Infinity, INT32[1]]), -Infinity), 'fires at once')],
  ['AbortSignal.', 'timeout', limit(0, 'a delay', whole([0, 2 ** 31 - 1]), 'throws or fires at once')],

  ['Buffer.', 'alloc allocUnsafe allocUnsafeSlow', limit(0, 'a size', real([0, SAFE]))],
  ['crypto.', 'randomBytes', limit(0, 'a size', real([0, 2 ** 31 - 1]))],
  ...BINARY_ROWS,

  ['net.Server#', 'listen', limit(0, 'a port', PORT), option(0, 'port', 'a port', PORT)],
  ['net. net.Socket#', 'connect', limit(0, 'a port', PORT), option(0, 'port', 'a port', PORT)],
  ['net.', 'createConnection', limit(0, 'a port', PORT), option(0, 'port', 'a port', PORT)],
  ['http.ServerResponse#', 'writeHead', limit(0, 'a status', truncated([100, 999]))],
  ['http.ServerResponse#', 'statusCode', limit('assigned', 'a status', truncated([100, 999]), 'throws later')],
  ['', 'Response', option(1, 'status', 'a status', truncated([200, 599]))],
  ['Response.', 'json', option(1, 'status', 'a status', truncated([200, 599]))],
  ['Response.', 'redirect', limit(1, 'a status', truncated([301, 303], [307, 308]))],
  ['WebSocket#', 'close', limit(0, 'a code', real([1000, 1000], [3000, 4999]))],

  ['HTMLMediaElement#', 'volume', limit('assigned', 'a volume', real([0, 1]))],
  ['HTMLMediaElement#', 'currentTime', limit('assigned', 'a finite time', real(ANY))],
  ['HTMLProgressElement#', 'value', limit('assigned', 'a finite value', real(ANY))],
  ['AudioParam#', 'setValueAtTime linearRampToValueAtTime', limit(1, 'a time', FINITE_SIZE)],
  ['CanvasPath#', 'arc', limit(2, 'a radius', RADIUS)],
  ['CanvasPath#', 'arcTo roundRect', limit(4, 'a radius', RADIUS)],
  ['CanvasPath#', 'ellipse', limit(2, 'a radius', RADIUS), limit(3, 'a radius', RADIUS)],
  ['CanvasFillStrokeStyles#', 'createRadialGradient', limit(2, 'a radius', FINITE_SIZE), limit(5, 'a radius', FINITE_SIZE)],
  ['CanvasGradient#', 'addColorStop', limit(0, 'an offset', real([0, 1]))],
  ['CanvasCompositing#', 'globalAlpha', limit('assigned', 'an alpha', real([0, 1]), 'is ignored')],
];

/** By a name such as `BigInt`, `String#repeat` or `net.Server#listen`. */
export const LIMITS: ReadonlyMap<string, readonly Limit[]> = new Map(
  ROWS.flatMap(([owners, members, ...limits]) =>
    owners
      .split(' ')
      .flatMap((owner) => members.split(' ').map((name) => [owner + name, limits] as const)),
  ),
);

/** The host's properties that hold less than any number, by the interfaces that have them. */
// prettier-ignore
const RESULT_ROWS: readonly (readonly [owners: string, member: string, values: Value])[] = [
  ['Blob File', 'size', integersBetween(0, SAFE)],
  ['Response XMLHttpRequest', 'status', integersBetween(0, 999)],
  ['CloseEvent', 'code', integersBetween(0, 65_535)],
  ['HTMLMediaElement HTMLAudioElement HTMLVideoElement', 'volume', withBothZeros(numbersBetween(0, 1))],
  ['NodeList NodeListOf HTMLCollection HTMLCollectionOf FileList', 'length', integersBetween(0, 2 ** 32 - 1)],
];

/** By a name such as `Blob#size`. */
export const RESULTS: ReadonlyMap<string, Value> = new Map(
  RESULT_ROWS.flatMap(([owners, member, values]) =>
    owners.split(' ').map((owner) => [`${owner}#${member}`, values] as const),
  ),
);

import { RangeSet } from '../../runtime/range/range-set.js';
import { Range } from '../../runtime/range/range.js';
import { show } from '../../runtime/text/show.js';
import { fromBounds, limitGrowth, toBounds, type Bounds } from './bounds.js';
import type { Element } from './elements/element.js';
import { encodeInt32 } from './elements/fixed-width.js';

// A range is a byte of flags, then each bound that it has. A multirange is a count, then its ranges.
// Each bound, and each range of a multirange, follows its length. Counts and lengths take 4 bytes.

const EMPTY = 1;
const INCLUDES_LOWER = 2;
const INCLUDES_UPPER = 4;
const NO_LOWER = 8;
const NO_UPPER = 16;
const ALL_FLAGS = 31;

/** The part of a message that is still to be read. */
interface Unread {
  readonly view: DataView;
  position: number;
  readonly end: number;
}

/** Passes over some bytes, and gives the place of the first. */
function skip(unread: Unread, length: number, what: string): number {
  const { position, end } = unread;
  if (length > end - position) {
    throw new RangeError(
      `${what} at byte ${position} needs ${length} bytes, with ${end - position} left`,
    );
  }
  unread.position += length;
  return position;
}

function readPart(unread: Unread, what: string): Unread {
  const length = unread.view.getUint32(skip(unread, 4, `the length of ${what}`));
  return { view: unread.view, position: skip(unread, length, what), end: unread.position };
}

function finish({ position, end }: Unread): void {
  if (position < end) throw new RangeError(`${end - position} extra bytes at byte ${position}`);
}

function readRange<T>(
  unread: Unread,
  element: Element<T>,
  check?: (bounds: Bounds<T>) => void,
): Range<T> {
  const flags = unread.view.getUint8(skip(unread, 1, 'the flags field'));
  if (flags > ALL_FLAGS) throw new RangeError(`unknown flags 0x${flags.toString(16)}`);
  const readBound = (missing: number, what: string): T | undefined => {
    if (flags & (missing | EMPTY)) return undefined;
    const { view, position, end } = readPart(unread, what);
    return element.decode(view, position, end - position);
  };
  const bounds = {
    lower: readBound(NO_LOWER, 'the lower bound'),
    upper: readBound(NO_UPPER, 'the upper bound'),
    includesLower: (flags & INCLUDES_LOWER) !== 0,
    includesUpper: (flags & INCLUDES_UPPER) !== 0,
  };
  finish(unread);
  check?.(bounds);
  return flags & EMPTY ? Range.empty(element.domain) : fromBounds(element, bounds);
}

function decode<Value>(bytes: Uint8Array, type: string, read: (unread: Unread) => Value): Value {
  if (!ArrayBuffer.isView(bytes)) {
    throw new TypeError(`expected the ${type} bytes in a Uint8Array, got ${show(bytes)}`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    return read({ view, position: 0, end: view.byteLength });
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new RangeError(`invalid binary ${type}: ${cause.message}`, { cause });
  }
}

export const decodeRange = <T>(bytes: Uint8Array, type: string, element: Element<T>): Range<T> =>
  decode(bytes, type, (unread) => readRange(unread, element));

export const decodeMultirange = <T>(
  bytes: Uint8Array,
  type: string,
  element: Element<T>,
): RangeSet<T> =>
  decode(bytes, type, (unread) => {
    const count = unread.view.getUint32(skip(unread, 4, 'the count'));
    // The shortest range is a length and the flags.
    if (count * 5 > unread.end - unread.position) {
      throw new RangeError(`${count} ranges cannot fit in ${unread.end - unread.position} bytes`);
    }
    const builder = RangeSet.builder(element.domain);
    const check = limitGrowth(unread.end);
    for (let index = 0; index < count; index++) {
      builder.add(readRange(readPart(unread, 'a range'), element, check));
    }
    finish(unread);
    return builder.build();
  });

/** `head`, then each part after its length. */
function join(head: Uint8Array, parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + 4 + part.length, head.length));
  bytes.set(head);
  let position = head.length;
  for (const part of parts) {
    bytes.set(encodeInt32(part.length), position);
    bytes.set(part, position + 4);
    position += 4 + part.length;
  }
  return bytes;
}

export function encodeRange<T>(range: Range<T>, element: Element<T>): Uint8Array {
  if (range.isEmpty) return Uint8Array.of(EMPTY);
  const { lower, upper, includesLower, includesUpper } = toBounds(element, range);
  const flags =
    (lower === undefined ? NO_LOWER : includesLower ? INCLUDES_LOWER : 0) |
    (upper === undefined ? NO_UPPER : includesUpper ? INCLUDES_UPPER : 0);
  return join(
    Uint8Array.of(flags),
    [lower, upper].flatMap((bound) => (bound === undefined ? [] : [element.encode(bound)])),
  );
}

export const encodeMultirange = <T>({ ranges }: RangeSet<T>, element: Element<T>): Uint8Array =>
  join(
    encodeInt32(ranges.length),
    ranges.map((range) => encodeRange(range, element)),
  );

// The encodings of source files, read as the compilers read them.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { SetupError } from './backend.js';

interface Encoding {
  readonly mark: readonly number[];
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** Those that the compiler reads. The last is the one with no mark. */
const ENCODINGS: readonly Encoding[] = [
  {
    mark: [0xff, 0xfe],
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
  },
  {
    mark: [0xfe, 0xff],
    decode: (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
  { mark: [0xef, 0xbb, 0xbf], decode: String, encode: (text) => Buffer.from(text) },
  { mark: [], decode: String, encode: (text) => Buffer.from(text) },
];

export function readEncoded(fileName: string): { encoding: Encoding; body: Buffer } {
  const bytes = readBytes(fileName);
  const encoding = ENCODINGS.find(({ mark }) =>
    mark.every((byte, index) => bytes[index] === byte),
  )!;
  return { encoding, body: bytes.subarray(encoding.mark.length) };
}

export function readText(fileName: string): string {
  const { encoding, body } = readEncoded(fileName);
  return encoding.decode(body);
}

function readBytes(fileName: string): Buffer {
  try {
    return readFileSync(fileName);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'it was deleted during the check' : message;
    throw new SetupError(`could not read ${fileName}: ${cause}`);
  }
}

/** Whether a file is valid UTF-8, with one byte-order mark at most. */
export function isPlainUtf8(fileName: string): boolean {
  const { encoding, body } = readEncoded(fileName);
  return encoding.mark.length !== 2 && isUtf8(body) && body.toString('utf8', 0, 3) !== '\uFEFF';
}

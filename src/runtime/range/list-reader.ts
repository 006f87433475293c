import { toDigits } from '../text/numeral.js';
import { Scanner } from '../text/scanner.js';
import { show } from '../text/show.js';
import { withoutNegativeZero } from '../text/zero.js';
import { toListMarks, type ListMarks, type Marks, type RangeListOptions } from './list-marks.js';

const MAX_LENGTH = 50_000_000;

/** One item of a list, with an infinity for a missing end. */
export interface Item {
  readonly low: number;
  readonly high: number;
  readonly position: number;
}

const INTEGER = /(\( *)?[+-]?\ufeff?\d+/y;
const SPACED_BULLET = /^[ \t\ufeff]*([-*•·◦▪]) +\d/gm;
const BULLET_CAUSE =
  'the lines look like a list with bullets: remove those, or write ..5 for "up to 5"';

// Each of these is tried at the start of a number.
/** The second group of `1,200`. */
const AFTER_THOUSANDS_COMMA = /(?<=(?:^|\D)[1-9]\d{0,2},)\d{3}(?!\d)/y;
/** The first group of `1,200`. */
const BEFORE_THOUSANDS_COMMA = /[1-9]\d{0,2},\d{3}(?!\d)/y;
/** The second group of `1 200`. */
const AFTER_THOUSANDS_SPACE = /(?<=(?:^|\D)[1-9]\d{0,2} )\d{3}(?!\d)/y;

/** Reads the items of a list in the order in which they were written. */
export class ListReader {
  readonly #scanner: Scanner;
  readonly #marks: ListMarks;
  /** Matches white space that does not end an item. */
  readonly #space: RegExp;
  readonly #break: RegExp;
  #firstSeparator = '';
  /** Whether only a line end or a tab has come since an item that was one number. */
  #mayContinueLast = false;
  /** Whether the item starts the text, or a line with no separator before it. */
  #isAtLineStart = true;
  /** How many lines have begun with a dash that means "up to". */
  #dashedLines = 0;

  constructor(text: string, options: RangeListOptions) {
    this.#marks = toListMarks(options);
    this.#scanner = new Scanner(text, MAX_LENGTH);
    this.#space = new RegExp(`[^\\S${this.#marks.breaks}]*`, 'y');
    this.#break = new RegExp(`[${this.#marks.breaks}]`);
    this.#refuseBullets();
    this.#scanner.skipSpace();
  }

  /** The next item, or `undefined` at the end. */
  next(): Item | undefined {
    const scanner = this.#scanner;
    if (scanner.isAtEnd) return undefined;
    const position = scanner.position;
    const first = this.#readInteger();
    const afterFirst = scanner.position;
    let item: Item;
    if (this.#take(this.#marks.rangeSeparators)) item = this.#readRange(first, position);
    else if (first === undefined) {
      if (!this.#take(this.#marks.wildcard)) scanner.expected('a number');
      item = { low: -Infinity, high: Infinity, position };
    } else item = this.#toSingle(first, position);

    const isUpTo = item.low === -Infinity && item.high < Infinity;
    if (isUpTo) this.#checkUpTo(position);
    const isOneNumber = !isUpTo && scanner.position === afterFirst;
    this.#readSeparator(item.high === Infinity, isOneNumber);
    return item;
  }

  fail(cause: string, position: number): never {
    return this.#scanner.fail(cause, position);
  }

  #refuseBullets(): void {
    const [first, second] = this.#scanner.plain.matchAll(SPACED_BULLET);
    if (first && second) this.fail(BULLET_CAUSE, first.index + first[0].indexOf(first[1]!));
  }

  #take({ pattern, isOwn }: Marks): string {
    const scanner = this.#scanner;
    return scanner.scan(pattern, isOwn ? scanner.written : scanner.plain);
  }

  /** Skips white space up to any that ends an item. */
  #skipSpace(): void {
    const scanner = this.#scanner;
    do scanner.scan(this.#space, scanner.written);
    while (scanner.scan(/\ufeff+/y));
  }

  #readInteger(): number | undefined {
    const scanner = this.#scanner;
    const start = scanner.position;
    const token = scanner.scan(INTEGER);
    if (!token) return undefined;
    const isBracketed = token.startsWith('(');
    if (isBracketed && !scanner.scan(/ *\)/y)) scanner.expected('")"');
    const isOnlyDigits = !isBracketed && !token.includes('\ufeff');
    const value = Number(isOnlyDigits ? token : toDigits(token.replace('(', '')));
    if (!Number.isSafeInteger(value)) this.fail(`${show(token)} is not a safe integer`, start);
    // Nobody lists page 1 and then page 000.
    if (token.startsWith('0') && scanner.sees(AFTER_THOUSANDS_COMMA, start)) {
      this.fail('the comma could be a thousands separator', start - 1);
    }
    this.#skipSpace();
    return withoutNegativeZero(value);
  }

  /** What follows the mark between two ends. */
  #readRange(low: number | undefined, position: number): Item {
    const scanner = this.#scanner;
    this.#skipSpace();
    const highPosition = scanner.position;
    const high = this.#readInteger();
    if (high === undefined) {
      if (low === undefined) scanner.expected('a number');
      if (scanner.sees(/\s+\d/y)) {
        this.fail('the range could go on to the next number: join them or add a comma', position);
      }
    } else if (low !== undefined && low > high) {
      const hasComma =
        scanner.sees(AFTER_THOUSANDS_COMMA, position) ||
        scanner.sees(BEFORE_THOUSANDS_COMMA, highPosition);
      const backward = `the range runs backward, from ${low} to ${high}`;
      this.fail(
        hasComma ? `a comma could be a thousands separator: as a list, ${backward}` : backward,
        position,
      );
    }
    return { low: low ?? -Infinity, high: high ?? Infinity, position };
  }

  /** A number on its own, whose sign means "up to" if that is also the mark between two ends. */
  #toSingle(value: number, position: number): Item {
    const { plain, written } = this.#scanner;
    const { list, isOwn } = this.#marks.rangeSeparators;
    if (!list.includes((isOwn ? written : plain)[position]!)) {
      return { low: value, high: value, position };
    }
    const high = Math.abs(value);
    if (written[position] === '−') {
      this.fail(`write (-${high}) for a negative, or -${high} for "up to"`, position);
    }
    return { low: -Infinity, high, position };
  }

  /** Refuses an item such as `-5` where the text could mean something else by its dash. */
  #checkUpTo(position: number): void {
    const isDash = this.#scanner.plain[position] === '-';
    if (isDash && this.#isAtLineStart && ++this.#dashedLines > 1) {
      this.fail(`${BULLET_CAUSE} and (-5) for a negative`, position);
    }
    if (this.#mayContinueLast) {
      this.fail('the range could start at the number before: join them or add a comma', position);
    }
  }

  #readSeparator(isOpenEnded: boolean, isOneNumber: boolean): void {
    const scanner = this.#scanner;
    const { separators } = this.#marks;
    const start = scanner.position;
    const before = scanner.written.slice(start, scanner.skipSpace());
    const mark = this.#take(separators);
    if (!mark && !scanner.isAtEnd && !this.#break.test(before)) this.#refuseNext(isOpenEnded);
    if (mark && !separators.isOwn && mark !== (this.#firstSeparator ||= mark)) {
      this.fail('"," could be a decimal comma in a list with ";"', scanner.position - 1);
    }
    scanner.skipSpace();
    this.#isAtLineStart = !mark && (before.includes('\n') || before.includes('\r'));
    // White space that the caller has named as a separator is taken at its word.
    this.#mayContinueLast = isOneNumber && (this.#isAtLineStart || (!mark && !separators.isOwn));
  }

  #refuseNext(isOpenEnded: boolean): never {
    const scanner = this.#scanner;
    if (scanner.sees(AFTER_THOUSANDS_SPACE)) {
      this.fail('the space could be a thousands separator, or a missing comma', scanner.position);
    }
    const visible = this.#marks.separators.list.filter((mark) => mark.trim());
    const separators = visible.map(show).join(' or ') || 'a line end';
    return scanner.expected(isOpenEnded ? `a number or ${separators}` : separators);
  }
}

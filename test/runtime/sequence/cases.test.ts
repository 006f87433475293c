import { describe, expect, test } from 'vitest';
import { bigints, max, min, ParseError, Range, Sequence } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';

const MAX = Number.MAX_SAFE_INTEGER;
const all = (sequence: Iterable<number | bigint>): unknown[] => [...sequence];

describe('constructors', () => {
  test.each<[Sequence<number | bigint>, unknown[]]>([
    [Sequence.until(0, 8, 2), [0, 2, 4, 6]],
    [Sequence.until(3, 5, -1), []],
    [Sequence.until(-3, -5, -1), [-3, -4]],
    [Sequence.to(5, 1), []],
    [Sequence.between(5, 1), [5, 4, 3, 2, 1]],
    [Sequence.between(1, 5, -2), [1, 3, 5]],
    [Sequence.between(5n, 1n, 2n), [5n, 3n, 1n]],
    [Sequence.count(3, 3, -1), [3, 2, 1]],
    [Sequence.count(3n, 0), []],
    [Sequence.until(1, 1.3, 0.1), [1, 1.1, 1.2]],
    [Sequence.to(1, 2.5), [1, 2]],
    [Sequence.between(2.5, 1), [2.5, 1.5]],
    [Sequence.to(-0, 0), [0]],
    [Sequence.to(0.2, -0.2, -0.2), [0.2, 0, -0.2]],
    [Sequence.to(0, 3e-30, 1e-30), [0, 1e-30, 2e-30, 3e-30]],
    [Sequence.to(-1.5e308, 1.5e308, 1.5e308), [-1.5e308, 0, 1.5e308]],
    [Sequence.to(-MAX, MAX, MAX), [-MAX, 0, MAX]],
    [Sequence.to(0, -Infinity), []],
    [Sequence.to(1e20, 0), []],
    [Sequence.linspace(0, 0.3, 4), [0, 0.1, 0.2, 0.3]],
    [Sequence.linspace(1, 0, 4), [1, 2 / 3, 1 / 3, 0]],
    [Sequence.linspace(0, 2e18, 3), [0, 1e18, 2e18]],
    [Sequence.linspace(0n, 10n, 3), [0n, 5n, 10n]],
    [Sequence.linspace(2, 9, 1), [2]],
    [Sequence.linspace(2, 2, 1), [2]],
    [Sequence.linspace(2, 9, 0), []],
  ])('case %#', (sequence, elements) => {
    expect(all(sequence)).toEqual(elements);
    expect(sequence.toArray()).toEqual(elements);
    expect(sequence.size).toBe(elements.length);
    expect(all(Sequence.parse(`${sequence}`))).toEqual(elements);
  });

  test('decimal steps do not drift', () => {
    expect(Sequence.until(0, 0.6, 0.1).at(3)).toBe(0.3);
    const { size, last } = Sequence.to(9.474, 49.474, 1);
    expect([size, last]).toEqual([41, 49.474]);
    expect(Sequence.to(0.000001, 1e12, 1e6).at(1001)).toBe(1001000000.000001);
  });

  test('an element within rounding error of the end is the end', () => {
    const step = 9.5 / 11;
    const { size, last } = Sequence.to(21.5 + step, 40.5 - step, step);
    expect([size, last]).toEqual([21, 40.5 - step]);
    expect(Sequence.until(0, 7 / 3, 1 / 3).size).toBe(7);
    expect(Sequence.to(-1.7e308, 1.7e308, 1.7e308 / 3).size).toBe(7);
  });

  test('a computed step that looks short still reaches its end', () => {
    for (let end = 1; end <= rounds(8, 120); end++) {
      for (let parts = 1; parts <= 120; parts++) {
        const { size, last } = Sequence.to(0, end, end / parts);
        expect([end, parts, size, last]).toEqual([end, parts, parts + 1, end]);
      }
    }
  });
});

describe('members', () => {
  const odd = Sequence.to(1, 9, 2);

  test('cost nothing at the largest size', () => {
    const huge = Sequence.to(1, MAX);
    expect([huge.size, huge.at(-2), huge.indexOf(MAX)]).toEqual([MAX, MAX - 1, MAX - 1]);
    expect(all(huge.reverse().by(3).slice(1, 3))).toEqual([MAX - 3, MAX - 6]);
    expect(huge.equals(huge.reverse().reverse())).toBe(true);
    expect(huge.equals(Sequence.to(0, MAX - 1))).toBe(false);
    expect(huge.split(2).map(({ size }) => size)).toEqual([2 ** 52, 2 ** 52 - 1]);
    expect(Sequence.from(0n, 7n).includes(7n ** 99n)).toBe(true);
    expect(Sequence.from(-MAX).includes(MAX - 1)).toBe(true);
  });

  test('includes takes anything and never coerces', () => {
    for (const value of ['3', 3n, NaN, Infinity, null, undefined, [3], 4, 11, 1e300]) {
      expect([odd.includes(value), odd.indexOf(value)]).toEqual([false, -1]);
    }
    expect(Sequence.to(-1, 1).indexOf(-0)).toBe(1);
    expect(Sequence.to(1n, 3n).includes(2)).toBe(false);
  });

  test('bounds', () => {
    const halves = Sequence.to(1.5, 3);
    expect([halves.includes(2), halves.bounds.contains(2)]).toEqual([false, true]);
    expect(Sequence.between(5, 1).bounds.equals(Range.closed(1, 5))).toBe(true);
    expect(Sequence.from(3n, -1n).bounds.equals(Range.atMost(3n))).toBe(true);
    expect(Sequence.to(3n, 1n).bounds.domain).toBe(bigints);
    expect(Sequence.to(3, 1).bounds.isEmpty).toBe(true);
  });

  test('pages', () => {
    expect(Sequence.between(10, 1).nextPage().equals(Sequence.between(0, -9))).toBe(true);
    expect(all(Sequence.to(0.1, 0.3, 0.1).previousPage())).toEqual([-0.2, -0.1, 0]);
  });

  test('callbacks get each element and its index', () => {
    const seen: number[] = [];
    odd.forEach((element, index) => seen.push(element, index));
    expect(seen).toEqual([1, 0, 3, 1, 5, 2, 7, 3, 9, 4]);
    expect(odd.map((element, index) => element * index)).toEqual([0, 3, 10, 21, 36]);
    expect([...odd.take(2).entries()].flat()).toEqual([0, 1, 1, 3]);
    expect(odd.reduce((text, element, index) => `${text} ${index}:${element}`, '')).toBe(
      ' 0:1 1:3 2:5 3:7 4:9',
    );
    expect(odd.reduceRight((text, element, index) => `${text} ${index}:${element}`, '')).toBe(
      ' 4:9 3:7 2:5 1:3 0:1',
    );
    expect(odd.reduce((a, b) => a * 10 + b)).toBe(13579);
    expect([odd.reduce(min), Sequence.to(-5, -1).reduceRight(max)]).toEqual([1, -1]);
    expect(odd.reduceRight((a, b) => a * 10 + b)).toBe(97531);
    expect(odd.take(0).reduce(() => undefined, undefined)).toBe(undefined);
  });

  test('cycle, chunks and split', () => {
    const [a, b, c, d, e] = odd.take(2).cycle();
    expect([a, b, c, d, e]).toEqual([1, 3, 1, 3, 1]);
    expect(all(odd.take(0).cycle())).toEqual([]);
    expect([...odd.chunks(2)].map(all)).toEqual([[1, 3], [5, 7], [9]]);
    const [, second] = Sequence.from(0).chunks(3);
    expect(all(second!)).toEqual([3, 4, 5]);
    expect(odd.split(3).map(all)).toEqual([[1, 3], [5, 7], [9]]);
    expect(odd.take(2).split(3).map(all)).toEqual([[1], [3], []]);
  });

  test('pick', () => {
    const items = ['a', 'b', 'c', 'd', 'e'];
    expect(Sequence.to(-3, -1).pick(items)).toEqual(['c', 'd', 'e']);
    expect(Sequence.between(3, 1).pick(items)).toEqual(['d', 'c', 'b']);
    expect(Sequence.from(1, 2).pick('abcde')).toBe('bd');
    expect(Sequence.from(-2).pick('abcde')).toBe('de');
    expect(Sequence.from(-1, -1).pick('abcde')).toBe('edcba');
    expect(Sequence.from(2, -1).pick('abcde')).toBe('cba');
    expect(Sequence.from(-1, -1).pick('')).toBe('');
    expect(Sequence.from(-1, -1).pick('abc'.repeat(30_000))).toBe('cba'.repeat(30_000));
    expect(Sequence.from(9).pick(Uint8Array.of(1))).toEqual([]);
  });

  test('is immutable, and iterators are independent', () => {
    expect(() => Object.assign(odd, { size: 1 })).toThrow(TypeError);
    const [first, second] = [odd[Symbol.iterator](), odd[Symbol.iterator]()];
    first.next();
    expect([second.next().value, ...first]).toEqual([1, 3, 5, 7, 9]);
    expect(first.next()).toEqual({ value: undefined, done: true });
  });
});

describe('text', () => {
  test.each<[string, Sequence<number | bigint>]>([
    ['0..1 by 0.1', Sequence.to(0, 1, 0.1)],
    ['0..6 by 2', Sequence.until(0, 8, 2)],
    ['43..42 by 1', Sequence.to(43, 42, 1)],
    ['5n..1n by -2n', Sequence.between(5n, 1n, 2n)],
    ['1.. by -0.5', Sequence.from(1, -0.5)],
    ['0..2e-30 by 1e-30', Sequence.count(0, 3, 1e-30)],
    ['0..1 by ~0.3333333333333333', Sequence.to(0, 1, 1 / 3)],
    ['0..1 in 3 steps', Sequence.linspace(0, 1, 4)],
    ['0..1 in 3 steps at 3..0 by -1', Sequence.linspace(0, 1, 4).reverse()],
    ['0..1 in 3 steps at 0..1 by 1', Sequence.linspace(0, 1, 4).take(2)],
    ['0.. by ~0.3333333333333333', Sequence.from(0, 1 / 3)],
    ['0..1 by ~0.3333333333333333 at 3..0 by -1', Sequence.to(0, 1, 1 / 3).reverse()],
    ['100000000000000001e-6.. by 1000000', Sequence.from(0.000001, 1e6).slice(1e5)],
  ])('%s', (text, sequence) => {
    expect(`${sequence}`).toBe(text);
    expect(JSON.stringify(sequence)).toBe(`"${text}"`);
    const parsed = Sequence.parse(text);
    expect([parsed.equals(sequence), parsed.step]).toEqual([true, sequence.step]);
  });

  test.each([
    [' 1 .. 3 ', [1, 2, 3]],
    ['1..=3', [1, 2, 3]],
    ['0..<0.3 by 0.1', [0, 0.1, 0.2]],
    ['1n..<3n', [1n, 2n]],
    ['.5..1 by .25', [0.5, 0.75, 1]],
    ['0..<1 in 2 steps', [0, 0.5]],
  ])('reads %j', (text, elements) => expect(all(Sequence.parse(text))).toEqual(elements));

  test.each([
    ['', 0],
    ['1', 1],
    ['..3', 0],
    ['1..<', 3],
    ['1..3 by', 5],
    ['1..3 junk', 5],
    ['1n..3', 4],
    ['1n..3n by ~1n', 7],
    ['1..3 by 1 at 0..1 by 1', 10],
    [`1..${'9'.repeat(1e6)}`, 40_000],
  ])('refuses case %#', (text, position) => {
    expect(() => Sequence.parse(text)).toThrow(ParseError);
    expect(() => Sequence.parse(text)).toThrow(`at position ${position} `);
  });
});

test.each([
  ['1..5 by 0', 8, 'the step must not be 0'],
  ['1n..5n by 0n', 10, 'the step must not be 0'],
  ['0..1 by 1e-999', 8, 'the step must not be 0'],
  ['0..1 by ~0', 9, 'the step must not be 0'],
  ['0..1 by ~0.3 at 0..2 by 0', 24, 'the step must not be 0'],
  ['0..1 by ~0.3 at 0.5..2 by 1', 16, 'an index must be a safe integer'],
  ['0..1e999 by ~0.3', 3, 'would be rounded to Infinity'],
  ['0..1e300', 0, 'too many to index'],
  ['1e16..10000000000000002', 0, 'not a safe integer'],
  ['1n..3', 4, 'cannot mix numbers and bigints'],
  ['1...5', 3, 'three dots'],
  ['1..inf', 3, 'expected the end, found "i"'],
  ['0..1 in 0 steps', 8, 'of at least 1, got 0'],
  ['0..1 in 3', 9, 'expected "steps"'],
  ['0.. in 3 steps', 0, 'two numbers'],
  ['1..1 in 3 steps', 8, 'no step gives 4 distinct elements'],
])('parse(%j) is a ParseError that names the cause', (text, position, cause) => {
  expect(() => Sequence.parse(text)).toThrow(ParseError);
  expect(() => Sequence.parse(text)).toThrow(cause);
  expect(() => Sequence.parse(text)).toThrow(`at position ${position} `);
});

describe('errors', () => {
  const loose: any = Sequence;
  const some: any = Sequence.to(1, 3);
  const endless = Sequence.from(0);

  test.each<[string, ErrorConstructor, () => unknown]>([
    ['the step must not be 0', RangeError, () => loose.to(0, 1, 0)],
    ['the step must not be 0', RangeError, () => loose.between(0n, 1n, 0n)],
    ['the step must not be 0', RangeError, () => some.by(0)],
    ['the step must be a finite number, got NaN', RangeError, () => loose.from(0, NaN)],
    ['the start must be a finite number, got "1"', TypeError, () => loose.to('1', 2)],
    ['the end must be a finite number, got undefined', TypeError, () => loose.to(5)],
    ['the end must be a finite number, got NaN', RangeError, () => loose.between(5, NaN)],
    [
      'the end must be a finite number, got Infinity',
      RangeError,
      () => loose.linspace(0, 1 / 0, 3),
    ],
    ['the end must be a bigint, got 2', TypeError, () => loose.to(1n, 2)],
    ['the size must be a safe integer of at least 0, got -1', RangeError, () => loose.count(0, -1)],
    ['9007199254740992 elements are too many', RangeError, () => Sequence.to(0, MAX)],
    ['1e+30 elements are too many', RangeError, () => Sequence.until(0n, 10n ** 30n)],
    ['1e+300 elements are too many', RangeError, () => Sequence.to(0, 1e300)],
    ['10000000000000000 is not a safe integer', RangeError, () => Sequence.to(0, 1e16, 1e15)],
    ['9007199254740992 is not a safe integer', RangeError, () => [...Sequence.from(MAX - 1)]],
    ['is too large for a step of 0.1', RangeError, () => Sequence.count(1e15, 3, 0.1)],
    ['Infinity is too large', RangeError, () => Sequence.count(1e308, 2, 1e308)],
    ['no step gives 3 distinct elements from 5 to 5', RangeError, () => Sequence.linspace(5, 5, 3)],
    ['no step gives 4 distinct', RangeError, () => Sequence.linspace(0n, 10n, 4)],
    ['cannot collect Infinity elements', RangeError, () => endless.toArray()],
    ['cannot collect 1000000000000 elements', RangeError, () => Sequence.to(1, 1e12).map(String)],
    ['0.. by 1 is endless', RangeError, () => endless.reverse()],
    ['0.. by 1 is endless', RangeError, () => endless.slice(-1)],
    ['0.. by 1 is endless', RangeError, () => endless.forEach(String)],
    ['0.. by 1 is endless', RangeError, () => endless.reduce(Math.max)],
    ['0.. by 1 is endless', RangeError, () => endless.split(2)],
    ['the index must be a safe integer, got 1.5', RangeError, () => some.at(1.5)],
    ['the index must be a safe integer, got "1"', TypeError, () => some.slice('1')],
    ['at least 1, got 0', RangeError, () => some.chunks(0)],
    ['the index 3 is outside a length of 3', RangeError, () => some.pick('abc')],
    ['the index must be a safe integer, got 0.5', RangeError, () => Sequence.to(0.5, 1).pick('ab')],
    ['needs an initial value', TypeError, () => some.take(0).reduce(Math.max)],
    ['must be a Sequence, got an object', TypeError, () => some.intersection([1])],
    ['numbers with bigints', TypeError, () => some.intersection(Sequence.from(0n))],
    ['not short decimals', RangeError, () => some.isDisjointFrom(Sequence.from(0, 1 / 3))],
  ])('%s (%#)', (message, type, act) => {
    expect(act).toThrow(message);
    expect(act).toThrow(type);
  });
});

test('slice and take accept infinities, as arrays do', () => {
  const three = Sequence.to(1, 3);
  expect(all(three.slice(-Infinity))).toEqual([1, 2, 3]);
  expect(all(three.slice(0, -Infinity))).toEqual([]);
  expect(all(three.take(Infinity))).toEqual([1, 2, 3]);
});

test('an infinity serves as an index, a size or a count', () => {
  const three = Sequence.to(1, 3);
  expect([three.at(Infinity), three.at(-Infinity)]).toEqual([undefined, undefined]);
  expect([...three.chunks(Infinity)].map(all)).toEqual([[1, 2, 3]]);
  expect([...three.take(0).chunks(Infinity)]).toEqual([]);
  expect(`${Sequence.count(1, Infinity, 2)}`).toBe('1.. by 2');
});

test('what is not a sequence is not equal to one', () => {
  for (const other of [[0, 1], '0..1 by 1', { size: 2 }, Range.closed(0, 1), null, undefined]) {
    expect(Sequence.to(0, 1).equals(other)).toBe(false);
  }
});

test('new names the constructors', () => {
  expect(() => Reflect.construct(Sequence, [1, 5])).toThrow('use Sequence.to');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Sequence } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';

const runs = { numRuns: rounds(40, 400) };
const nonZero = (max: bigint): fc.Arbitrary<bigint> => fc.bigInt(-max, max).filter(Boolean);

/** The model: repeated addition, which is exact in bigints. */
function walk(start: bigint, end: bigint, step: bigint, isInclusive: boolean): bigint[] {
  const ticks: bigint[] = [];
  for (let tick = start; step > 0 ? tick <= end : tick >= end; tick += step) ticks.push(tick);
  return isInclusive ? ticks : ticks.filter((tick) => tick !== end);
}

const ticks = fc
  .tuple(
    fc.bigInt(-(10n ** 11n), 10n ** 11n),
    nonZero(10n ** 6n),
    fc.bigInt(-3n, 40n),
    fc.bigInt(-1n, 1n),
  )
  .map(([start, step, count, miss]) => [start, start + step * count + miss, step] as const);

const computed = fc
  .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 1, max: 999 }))
  .map(([a, b]) => (a * Math.PI) / b);

const anySequence = fc.oneof(
  ticks.map(([start, end, step]): Sequence<number | bigint> => Sequence.to(start, end, step)),
  fc.tuple(ticks, fc.integer({ min: -30, max: 3 })).map(([values, exponent]) => {
    const [start, end, step] = values.map((tick) => +`${tick}e${exponent}`);
    return Sequence.until(start!, end!, step!);
  }),
  fc
    .tuple(computed, computed, fc.nat(40))
    .filter(([start, end]) => start !== end)
    .map((parts) => Sequence.linspace(...parts)),
  fc.tuple(computed, fc.nat(40), computed.filter(Boolean)).map((parts) => Sequence.count(...parts)),
);

test('bigint and decimal sequences match exact arithmetic', () => {
  const exponents = fc.integer({ min: -40, max: 4 });
  fc.assert(
    fc.property(ticks, exponents, fc.boolean(), ([start, end, step], exponent, isInclusive) => {
      const make = isInclusive ? Sequence.to : Sequence.until;
      const expected = walk(start, end, step, isInclusive);
      const scale = (tick: bigint): number => +`${tick}e${exponent}`;
      expect([...make(start, end, step)]).toEqual(expected);
      expect([...make(scale(start), scale(end), scale(step))]).toEqual(expected.map(scale));
    }),
    { numRuns: rounds(200, 2000) },
  );
});

test('far elements are the doubles nearest to their decimals', () => {
  const places = fc.nat(25);
  fc.assert(
    fc.property(ticks, places, fc.bigInt(0n, 10n ** 15n), ([start, , step], place, index) => {
      const scale = (tick: bigint): number => +`${tick}e-${place}`;
      const expected = scale(start + index * step);
      fc.pre(Math.abs(expected) <= Number.MAX_SAFE_INTEGER);
      const sequence = Sequence.from(scale(start), scale(step));
      expect(sequence.at(Number(index))).toBe(expected);
      expect(sequence.indexOf(expected)).toBe(Number(index));
      expect(Sequence.parse(`${sequence.slice(Number(index))}`).first).toBe(expected);
    }),
    runs,
  );
});

test('a computed step lands on the end and never passes it', () => {
  fc.assert(
    fc.property(computed, computed, fc.integer({ min: 1, max: 200 }), (start, end, gaps) => {
      fc.pre(Math.abs(end - start) > 1e-3);
      const step = (end - start) / gaps;
      const inner = Array.from({ length: gaps }, (_, index) => start + index * step);
      for (const sequence of [
        Sequence.to(start, end, step),
        Sequence.linspace(start, end, gaps + 1),
      ]) {
        expect([sequence.size, sequence.first, sequence.last]).toEqual([gaps + 1, start, end]);
        inner.forEach((value, index) => expect(sequence.at(index)).toBeCloseTo(value, 8));
      }
      expect(Sequence.until(start, end, step).size).toBe(gaps);
      expect(Sequence.to(start, end - step / 2, step).size).toBe(gaps);
    }),
    runs,
  );
});

test('any three doubles give ordered elements inside the bounds, or a RangeError', () => {
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  let accepted = 0;
  fc.assert(
    fc.property(
      double,
      double,
      double,
      fc.nat(9),
      fc.boolean(),
      (start, end, free, gaps, isOpen) => {
        const step = gaps ? (end - start) / gaps : free;
        let sequence: Sequence;
        try {
          sequence = (isOpen ? Sequence.until : Sequence.to)(start, end, step);
        } catch (error) {
          expect(error).toBeInstanceOf(RangeError);
          expect(`${error}`).toMatch(/the step must|too many|too large|not a safe/);
          return;
        }
        accepted++;
        for (const part of [sequence.take(12), sequence.slice(-12)]) {
          const rising = part.map((element) => element * Math.sign(step));
          for (const [index, element] of part.entries()) {
            expect(element >= Math.min(start, end) && element <= Math.max(start, end)).toBe(true);
            expect(index === 0 || rising[index]! > rising[index - 1]!).toBe(true);
            expect((isOpen && element === end) || Object.is(element, -0)).toBe(false);
            expect(part.indexOf(element)).toBe(index);
          }
          expect(Sequence.parse(`${part}`).toArray()).toEqual(part.toArray());
        }
      },
    ),
    { numRuns: rounds(200, 2000) },
  );
  expect(accepted).toBeGreaterThan(rounds(100, 1000));
});

test('derived sequences match the same operations on arrays', () => {
  const index = fc.integer({ min: -45, max: 45 });
  fc.assert(
    fc.property(anySequence, index, index, nonZero(5n).map(Number), (sequence, from, to, every) => {
      const items = [...sequence];
      const ordered = every < 0 ? items.toReversed() : items;
      const size = Math.abs(every);
      expect(sequence.at(from)).toBe(items.at(from));
      expect(sequence.split(size).flatMap((part) => [...part])).toEqual(items);
      expect([...sequence.chunks(size)].flatMap((part) => [...part])).toEqual(items);

      for (const [derived, expected] of [
        [sequence, items],
        [sequence.slice(from, to), items.slice(from, to)],
        [sequence.reverse().slice(from), items.toReversed().slice(from)],
        [sequence.by(every), ordered.filter((_, place) => place % size === 0)],
        [sequence.nextPage().previousPage(), items],
      ] as const) {
        expect([...derived]).toEqual(expected);
        expect([derived.first, derived.last]).toEqual([expected[0], expected.at(-1)]);
        expect(items.map((item) => derived.indexOf(item))).toEqual(
          items.map((item) => expected.indexOf(item)),
        );
        expect(derived.equals(sequence)).toBe(`${expected}` === `${items}`);
        const parsed = Sequence.parse(`${derived}`);
        expect([[...parsed], parsed.step]).toEqual([expected, derived.step]);
      }
    }),
    runs,
  );
});

test('intersection matches filtering', () => {
  const small = fc
    .tuple(
      fc.integer({ min: -60, max: 60 }),
      nonZero(12n),
      fc.nat(40),
      fc.constantFrom(1, 1, 4, 10),
    )
    .map(([start, step, size, divisor]) =>
      Sequence.count(start / divisor, size, Number(step) / divisor),
    );
  fc.assert(
    fc.property(small, small, (left, right) => {
      const shared = [...left].filter((element) => [...right].includes(element));
      expect([...left.intersection(right)]).toEqual(shared);
      expect(left.isDisjointFrom(right)).toBe(shared.length === 0);

      const endless = Sequence.from(right.first ?? 0, right.step);
      const reach = new Set(endless.take(7000));
      const inReach = [...left].filter((element) => reach.has(element));
      expect([...left.intersection(endless)]).toEqual(inReach);
      expect(new Set(endless.intersection(left))).toEqual(new Set(inReach));
    }),
    { numRuns: rounds(40, 1000) },
  );
  expect(`${Sequence.from(2n, 3n).intersection(Sequence.from(3n, 5n))}`).toBe('8n.. by 15n');
  expect(`${Sequence.from(0, 4).intersection(Sequence.from(30, -6))}`).toBe('0..24 by 12');
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { ParseError, subrange } from '../../../src/index.js';
import { parseNotation } from '../../../src/runtime/text/notation.js';
import {
  bigintBound,
  holds,
  integerBound,
  modelOf,
  realBound,
  sample,
  source,
  witnesses,
} from '../../support/model.js';
import { rounds } from '../../support/rounds.js';
import { expectVerdicts } from '../../support/verdicts.js';
import { accepted, readAtRunTime, refused } from './notation-cases.js';

function attempt(text) {
  try {
    return subrange(text);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

const token = fc.constantFrom(
  ...'0 1 5 12 000 300 0.5 1e3 e - + . .. .. .. < = [ ] ( ) , | _ n inf x'.split(' '),
  ' ',
  ...'\u00a0\u200e−５',
);
const soup = fc.array(token, { maxLength: 7, size: 'max' }).map((tokens) => tokens.join(''));
const mutated = fc
  .tuple(fc.constantFrom(...accepted.map(([text]) => text)), fc.nat(12), fc.nat(1), token)
  .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));

describe('at run time', () => {
  test.each([...accepted, ...readAtRunTime])('%j is %s', (text, canonical) => {
    expect(`${subrange(text)}`).toBe(canonical);
  });

  test.each(refused)('%j is refused at %i', (text, position, words) => {
    expect(attempt(text)).toMatchObject({
      name: 'ParseError',
      text,
      position,
      message: expect.stringContaining(words),
    });
  });

  test('a union holds exactly what its pieces hold, and reads back from its own text', () => {
    const numbers = fc.oneof(
      modelOf('real', realBound),
      modelOf('integer', integerBound),
      modelOf('real', fc.integer({ min: -9, max: 9 })),
      modelOf('integer', fc.integer({ min: -9, max: 9 })),
    );
    const unions = fc.oneof(
      ...[numbers, modelOf('bigint', bigintBound)].map((model) =>
        fc.array(model, { minLength: 1, maxLength: 5 }),
      ),
    );
    const end = (bound) => (bound === Infinity || bound === -Infinity ? '' : source(bound));
    const write = ({ kind, min, max, edges }) =>
      kind === 'integer'
        ? `${end(min)}..${end(max)}`
        : `${edges[0]}${end(min)}, ${end(max)}${edges[1]}`;
    fc.assert(
      fc.property(unions, (models) => {
        const Union = subrange(models.map(write).join(' | '));
        for (const value of witnesses(...models)) {
          expect(Union.is(value)).toBe(models.some((model) => holds(model, value)));
        }
        expect(subrange(`${Union}`).intervals).toEqual(Union.intervals);
        Union.intervals
          .slice(1)
          .forEach((next, index) => expect(next.min >= Union.intervals[index].max).toBe(true));
      }),
      { numRuns: rounds(50, 1000) },
    );
  });

  test('any text gives a definition or a ParseError with a position inside it', () => {
    fc.assert(
      fc.property(fc.oneof(soup, mutated, fc.string({ unit: 'binary' })), (text) => {
        const result = attempt(text);
        if (result instanceof ParseError) expect(result.position).toBeLessThanOrEqual(text.length);
        else expect(`${subrange(`${result}`)}`).toBe(`${result}`);
      }),
      { numRuns: rounds(500, 5000) },
    );
  });

  test('an over-long bound and a non-string are refused', () => {
    expect(() => subrange(`${'9'.repeat(1e7)}n`)).toThrow(
      'over 10000 characters long at position 0',
    );
    expect(() => subrange(5 as any)).toThrow('expected text, got 5');
  });
});

const header = `import type { Above, AtLeast, AtMost, High, InRange, IntInRange, Invalid, Low, Subrange } from 'ts-subrange';
type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Fails<Range, Words extends string> = [Range] extends [never] ? false : [Range] extends [Invalid<\`\${string}\${Words}\${string}\`>] ? true : false;`;
const holdsTrue = (type) => ({ code: `(): ${type} => true;`, accepted: true });
const named = (text) => `Subrange<${JSON.stringify(text)}>`;

const lines = [
  ...accepted.map(([text, , type]) => holdsTrue(`Same<${named(text)}, ${type}>`)),
  ...refused.map(([text, , words]) => holdsTrue(`Fails<${named(text)}, '${words}'>`)),
  ...readAtRunTime.map(([text]) => holdsTrue(`Fails<${named(text)}, ''>`)),
  // The two readers agree on texts that nobody chose.
  ...sample(fc.oneof(soup, mutated), rounds(150, 700)).map((text) => {
    const result = attempt(text);
    const isPlainest = !/[^ -~\s]|\u00a0|(?<![\d.])\.\d/.test(text);
    if (result instanceof ParseError || !isPlainest) return holdsTrue(`Fails<${named(text)}, ''>`);
    // Where integers overlap reals, only the run time cuts them apart, so the types differ in form.
    const isMixed = new Set(parseNotation(text).map(({ kind }) => kind)).size > 1;
    const view = (type) => (isMixed ? `[Low<${type}>, High<${type}>]` : type);
    return holdsTrue(`Same<${view(named(text))}, ${view(named(`${result}`))}>`);
  }),
  { code: `(): Same<${named('1..4')}, 1 | 2 | 3> => true;`, accepted: false },
  { code: `(): Fails<${named('1..4')}, ''> => true;`, accepted: false },
];

test.each(testedVersions)('TypeScript %s reads the same', (version) =>
  expectVerdicts(version, header, lines),
);

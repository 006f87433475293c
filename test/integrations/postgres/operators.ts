// The operators of ranges and sets beside PostgreSQL's own. Starting a server takes seconds, so
// these run on that of server.test.ts.
import type { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { DisjointRangeError, integers, Range, RangeSet, reals } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { allSpecs, smallSpecs, toRange, toSet, type Spec } from '../../runtime/range/model.js';

/** A result as PostgreSQL prints it, where discrete ranges are half-open. */
function print(value: unknown): string {
  if (value instanceof RangeSet) return `{${value.ranges.map(print)}}`;
  if (!(value instanceof Range) || value.isEmpty) return String(value);
  const { lower, upper, edges, domain } = value;
  const end =
    domain === integers && upper !== undefined ? `${upper + 1})` : (upper ?? '') + edges[1]!;
  return `${edges[0]}${lower ?? ''},${end}`;
}

function orSplit(operation: () => unknown): unknown {
  try {
    return operation();
  } catch (error) {
    if (error instanceof DisjointRangeError) return 'split';
    throw error;
  }
}

type Operators = Record<string, (a: any, b: any) => unknown>;

const tests: Operators = {
  'a @> b': (a, b) => a.encloses(b),
  'a <@ b': (a, b) => b.encloses(a),
  'a && b': (a, b) => a.overlaps(b),
  'a << b': (a, b) => a.isBefore(b),
  'a >> b': (a, b) => a.isAfter(b),
  'a &< b': (a, b) => a.doesNotExtendRightOf(b),
  'a &> b': (a, b) => a.doesNotExtendLeftOf(b),
  'a -|- b': (a, b) => a.isAdjacentTo(b),
};
const shared: Operators = {
  ...tests,
  'a::text': (a) => a,
  'isempty(a)': (a) => a.isEmpty,
  'lower(a)': (a) => a.lower ?? null,
  'lower_inc(a)': (a) => a.edges[0] === '[',
  'upper_inf(a)': (a) => !a.isEmpty && a.upper === undefined,
  'a @> one': (a) => a.contains(1),
  'a = b': (a, b) => a.equals(b),
  'a <> b': (a, b) => !a.equals(b),
  'a < b': (a, b) => a.compare(b) < 0,
  'a <= b': (a, b) => a.compare(b) <= 0,
  'a > b': (a, b) => a.compare(b) > 0,
  'a >= b': (a, b) => a.compare(b) >= 0,
  'a * b': (a, b) => a.intersection(b),
};
const ofRanges: Operators = {
  ...shared,
  'try_union(a, b)': (a, b) => orSplit(() => a.union(b)),
  'try_difference(a, b)': (a, b) => orSplit(() => a.difference(b)),
  'range_merge(a, b)': (a, b) => a.span(b),
  'upper(a) - lower(a)': (a) => (a.isEmpty || a.width() === Infinity ? null : a.width()),
};
const ofSets: Operators = {
  ...shared,
  'a + b': (a, b) => a.union(b),
  'a - b': (a, b) => a.difference(b),
  '(a + b) - (a * b)': (a, b) => a.symmetricDifference(b),
  "'{(,)}' - a": (a) => a.complement(),
  'range_merge(a)': (a) => a.span(),
};

export function describeOperators(server: () => PGlite): void {
  beforeAll(async () => {
    // PostgreSQL raises an error where the result is not one range.
    await server().exec(`
    create function try_union(a anyrange, b anyrange) returns text language plpgsql as
      $$ begin return a + b; exception when data_exception then return 'split'; end $$;
    create function try_difference(a anyrange, b anyrange) returns text language plpgsql as
      $$ begin return a - b; exception when data_exception then return 'split'; end $$;
  `);
  });

  describe.each([
    { prefix: 'int4', element: 'int4', domain: integers, scale: 1 },
    { prefix: 'num', element: 'numeric', domain: reals, scale: 0.25 },
  ])(
    '$prefix ranges and multiranges agree with PostgreSQL',
    ({ prefix, element, domain, scale }) => {
      interface Operand {
        type: string;
        literal: string;
        value: unknown;
      }
      const scaled = ({ lower, upper, edges }: Spec): Spec => ({
        lower: lower && lower * scale,
        upper: upper && upper * scale,
        edges,
      });
      // PostgreSQL gets the ranges as written, so it does its own normalising.
      const literal = ({ lower, upper, edges }: Spec) =>
        `${edges[0]}${lower ?? ''},${upper ?? ''}${edges[1]}`;
      const ranges: Operand[] = allSpecs([-1, 0, 1, 4].slice(0, rounds(2, 4)))
        .map(scaled)
        .map((spec) => ({
          type: `${prefix}range`,
          literal: literal(spec),
          value: toRange(spec, domain),
        }));
      const sets: Operand[] = [
        ...fc.sample(smallSpecs, { numRuns: rounds(6, 40), seed: 4 }),
        ...allSpecs([1]).map((spec) => [spec]),
        [],
      ]
        .map((specs) => specs.map(scaled))
        .map((specs) => ({
          type: `${prefix}multirange`,
          literal: `{${specs.map(literal)}}`,
          value: toSet(specs, domain),
        }));

      test.each([
        ['range, range', ranges, ranges, ofRanges],
        ['multirange, multirange', sets, sets, ofSets],
        ['range, multirange', ranges, sets, tests],
        ['multirange, range', sets, ranges, tests],
      ])('%s', async (_, left, right, operators) => {
        const expressions = Object.keys(operators);
        const table = (name: string, at: number, [first]: Operand[]) =>
          `(select v::${first!.type} as ${name}, n as n${at} from unnest($${at}::text[]) with ordinality t(v, n)) t${at}`;
        const { rows } = await server().query<(string | null)[]>(
          `select ${expressions.map((sql) => `(${sql})::text`)}
       from ${table('a', 1, left)}, ${table('b', 2, right)}, (select 1::${element} as one) c order by n1, n2`,
          [left, right].map((operands) => operands.map((operand) => operand.literal)),
          { rowMode: 'array' },
        );
        expect(rows).toHaveLength(left.length * right.length);
        const differences = rows.flatMap((row, index) => {
          const [a, b] = [left[Math.floor(index / right.length)]!, right[index % right.length]!];
          return expressions.flatMap((sql, column) => {
            const ours = print(operators[sql]!(a.value, b.value));
            // A numeric keeps its scale, so a difference can print as 1.00.
            const theirs = `${row[column]}`.replace(/^(\d+)\.\d+$/, (text) => `${+text}`);
            return ours === theirs
              ? []
              : `${sql}, a = ${a.literal}, b = ${b.literal}: ${ours}, not ${theirs}`;
          });
        });
        expect(differences.slice(0, 10)).toEqual([]);
      });
    },
  );
}

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import * as library from '../../../src/index.js';
import {
  around,
  bigintBound,
  dialects,
  extrasAround,
  registering,
  holds,
  integerBound,
  MAX_SAFE,
  modelOf,
  realBound,
  sample,
  source,
  typeOf,
  witnesses,
} from '../../support/model.js';
import { rounds } from '../../support/rounds.js';
import { expectVerdicts } from '../../support/verdicts.js';

const lower = (a, b) => (a < b ? a : b);
const higher = (a, b) => (a > b ? a : b);

// With these, the extremes lie at the ends of the operands or at zero.
const plain = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  min: lower,
  max: higher,
  clamp: (value, low, high) => lower(higher(value, low), high),
  negate: (a) => -a,
  abs: (a) => (a < 0 ? -a : a),
  floor: (a) => (typeof a === 'bigint' ? a : Math.floor(a)),
  ceil: (a) => (typeof a === 'bigint' ? a : Math.ceil(a)),
  round: (a) => (typeof a === 'bigint' ? a : Math.round(a)),
  trunc: (a) => (typeof a === 'bigint' ? a : Math.trunc(a)),
  sqrt: (a) => (typeof a === 'bigint' ? BigInt(Math.floor(Math.sqrt(Number(a)))) : Math.sqrt(a)),
};
const arity = (name) => plain[name]?.length ?? 2;
const divisions = ['divide', 'remainder', 'modulo'];
const roundings = ['floor', 'ceil', 'round', 'trunc'];
const names = [
  ...Object.keys(plain),
  'remainder',
  'modulo',
  'add',
  'subtract',
  'multiply',
  'multiply',
  'divide',
];

const constant = (bound) =>
  bound.map((value) => ({
    kind: typeof value === 'bigint' ? 'bigint' : Number.isSafeInteger(value) ? 'integer' : 'real',
    min: value,
    max: value,
    edges: '[]',
    isBare: true,
  }));
const operand = (kind, bound) =>
  fc.oneof(
    { weight: 4, arbitrary: modelOf(kind, bound) },
    { weight: 1, arbitrary: constant(bound) },
  );
const [integer, real, bigint] = [
  operand('integer', integerBound),
  operand('real', realBound),
  operand('bigint', bigintBound),
];

function membersOf(model) {
  const middle = model.kind === 'bigint' ? [] : around(model.min / 2 + model.max / 2 || 0);
  return [...new Set([...witnesses(model), ...around(0), ...around(0n), ...middle])].filter(
    (value) => holds(model, value),
  );
}

function isLegal(name, models) {
  if (divisions.includes(name)) return !holds(models[1], 0) && !holds(models[1], 0n);
  if (name === 'sqrt') return membersOf(models[0]).every((value) => value >= 0);
  return name !== 'clamp' || models[1].max <= models[2].min;
}

const operations = sample(
  fc
    .tuple(
      fc.constantFrom(...names),
      fc.constantFrom(integer, integer, bigint, real, real, fc.oneof(integer, real)),
    )
    .chain(([name, model]) =>
      fc
        .array(model, { minLength: arity(name), maxLength: arity(name) })
        .filter((models) => isLegal(name, models))
        .map((models: any) => ({ name, models })),
    ),
  rounds(50, 700),
);

const combinations = ([first, ...rest]) =>
  first
    ? first.flatMap((value) => combinations(rest as any).map((others) => [value, ...others]))
    : [[]];

/** The type that plain arithmetic gives, and whether the compiler's must equal it or only fit it. */
function expectedType(name, models, inputs) {
  const isBig = models[0].kind === 'bigint';
  const isBounded = models.every(({ min, max }) => min !== -Infinity && max !== Infinity);
  if (!plain[name] || (isBig && (!isBounded || name === 'sqrt'))) return undefined;
  const results = inputs.map((values) => plain[name](...values));
  const [min, max] = [results.reduce(lower), results.reduce(higher)];
  if (isBig) return { exact: true, type: `InRange<${source(min)}, ${source(max)}>` };
  const isWhole =
    roundings.includes(name) ||
    (models.every(({ kind }) => kind === 'integer') && name !== 'divide' && name !== 'sqrt');
  // From 2^51, the double next to an open end is half a unit away or more; types do not use that.
  const isCoarse = ({ min, max, edges }) => edges !== '[]' && Math.max(-min, max) >= 2 ** 51;
  if (isWhole && models.some(isCoarse)) return undefined;
  if (isWhole) {
    return {
      exact: true,
      type:
        min > MAX_SAFE || max < -MAX_SAFE
          ? 'Invalid<string>'
          : `IntInRange<${source(min + 0)}, ${source(max + 0)}>`,
    };
  }
  const bounds = models.flatMap(({ min, max }) => [min, max]).map(Math.abs);
  if (bounds.some((bound) => bound > 0 && bound < 1e-290) || min === Infinity || max === -Infinity)
    return undefined;
  // The slack of a sum follows its operands. An open zero counts as zero, not as the least double.
  const isSum = name === 'add' || name === 'subtract';
  if (
    (name === 'divide' || name === 'multiply') &&
    models.some((model) => (model.min === 0 || model.max === 0) && !holds(model, 0))
  )
    return undefined;
  const size = isSum ? Math.max(0, ...bounds.filter(Number.isFinite)) * 1e-4 : 0;
  const unbounded = !isBounded && (name === 'multiply' || name === 'divide' || name === 'sqrt');
  if (unbounded) return undefined;
  const slack = (value) => (Math.abs(value) + size) * 1e-10 + 1e-150;
  return {
    exact: false,
    type: `InRange<${source(min - slack(min))}, ${source(max + slack(max))}>`,
  };
}

const cases = operations.map(({ name, models }) => {
  const inputs = combinations(models.map(membersOf));
  const results = inputs.flatMap((values) => {
    try {
      return [library[name](...values)];
    } catch (error) {
      if (error instanceof library.OutOfRangeError) return [];
      throw error;
    }
  });
  const extremes = results.length
    ? [...new Set([results.reduce(lower), results.reduce(higher)])]
    : [];
  return { name, models, extremes, expected: expectedType(name, models, inputs) };
});

function lineOf({ name, models, extremes, expected }, index, spell) {
  const result = `result${index}`;
  const operands = models.map((model) =>
    model.isBare ? source(model.min) : `of<${spell(model)}>()`,
  );
  // An operation that always throws has an error for its type.
  if (expected?.type.startsWith('Invalid')) {
    return { code: `(): ${expected.type} => ${name}(${operands.join(', ')});`, accepted: true };
  }
  const checks = [
    `const ${result} = () => ${name}(${operands.join(', ')}); type R${index} = ReturnType<typeof ${result}>;`,
    ...extremes.map((value) => `(): R${index} => lit(${source(value)});`),
    expected ? `(value: R${index}): ${expected.type} => value;` : '',
    expected?.exact ? `(value: ${expected.type}): R${index} => value;` : '',
    `(value: R${index}): ${models[0].kind} => value;`.replace(/\): (real|integer)/, '): number'),
  ];
  return { code: checks.join(' '), accepted: true };
}

/** The same operation on generic operands fits the expected range, and none that misses an extreme. */
function genericLinesOf({ name, models, extremes, expected }) {
  const parameters = models.map(
    (model, index) => `T${index} extends ${model.isBare ? source(model.min) : typeOf(model)}`,
  );
  const operands = models.map((_, index) => `of<T${index}>()`);
  const code = (type) =>
    `<${parameters.join(', ')}>(): ${type} => ${name}(${operands.join(', ')});`;
  // A divisor or a radicand must be assignable to its range, which a bare constant need not be.
  const last = models.at(-1);
  if ((divisions.includes(name) || name === 'sqrt') && last.isBare) return [];
  if (extremes.length === 0) return [];
  return [
    ...(expected ? [{ code: code(expected.type), accepted: true }] : []),
    { code: code(`Above<${source(extremes[0])}>`), accepted: false },
    { code: code(`Below<${source(extremes.at(-1))}>`), accepted: false },
  ];
}

// The same checks can fail: each of these is wrong in one direction.
const controls = [
  '(): Add<InRange<0, 0.1>, InRange<0, 0.2>> => lit(0.3001);',
  '(value: Add<InRange<0, 0.1>, InRange<0, 0.2>>): InRange<0, 0.3> => value;',
].map((code) => ({ code, accepted: false }));

const header = `import { ${[...new Set(names)].join(', ')}, lit, type Above, type Add, type Below, type Invalid, type InRange, type IntInRange } from 'ts-subrange';
declare function of<T>(): T;`;

test('most generated operations are checked against computed bounds', () => {
  const exact = cases.filter(({ expected }) => expected?.exact).length;
  const close = cases.filter(({ expected }) => expected && !expected.exact).length;
  const values = cases.flatMap(({ extremes }) => extremes).length;
  expect(exact + close).toBeGreaterThanOrEqual((cases.length * 5) / 7);
  expect(Math.min(exact, close)).toBeGreaterThan(cases.length / 7);
  expect(values).toBeGreaterThan((cases.length * 10) / 7);
});

describe.each(testedVersions)(
  'TypeScript %s gives tight types that hold the extreme results',
  (version) => {
    test.each(dialects)('with $title', ({ spell, share, registersExtras }) => {
      const some = cases.slice(0, cases.length * share);
      const bounds = some.flatMap(({ models, extremes }) => [
        ...models,
        ...extremes.map((value) => ({ min: value, max: value })),
      ]);
      expectVerdicts(
        version,
        `${header}\n${registering(registersExtras ? extrasAround(bounds) : [])}`,
        [...some.map((each, index) => lineOf(each, index, spell)), ...controls],
      );
    });

    test('with generic operands', () =>
      expectVerdicts(version, header, cases.slice(-cases.length / 4).flatMap(genericLinesOf)));
  },
);

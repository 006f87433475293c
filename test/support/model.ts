// Ranges as plain data, judged by plain arithmetic. Nothing here uses the library.
import fc from 'fast-check';

export interface Model {
  kind: 'real' | 'integer' | 'bigint';
  min: any;
  max: any;
  edges: string;
}

export const MAX_SAFE = Number.MAX_SAFE_INTEGER;

export const source = (value) =>
  typeof value === 'bigint' ? `${value}n` : `${value}`.replace('Infinity', '1e999');

export const typeOf = ({ kind, min, max, edges }: Model) =>
  kind === 'integer'
    ? `IntInRange<${source(min)}, ${source(max)}>`
    : `InRange<${source(min)}, ${source(max)}, '${edges}'>`;

export function holds({ kind, min, max, edges }: Model, value) {
  const isOfKind = {
    real: Number.isFinite,
    integer: Number.isSafeInteger,
    bigint: (x) => typeof x === 'bigint',
  };
  return (
    isOfKind[kind](value) &&
    (edges[0] === '[' ? value >= min : value > min) &&
    (edges[1] === ']' ? value <= max : value < max)
  );
}

export function adjacent(value: number, direction: 1 | -1) {
  if (value === 0) return direction * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigUint64(0, view.getBigUint64(0) + (Math.sign(value) === direction ? 1n : -1n));
  return view.getFloat64(0) + 0;
}

/** A bound and its neighbours of every kind. */
export function around(bound): any[] {
  if (typeof bound === 'bigint') return [bound - 1n, bound, bound + 1n];
  if (!Number.isFinite(bound)) {
    return [Number.MAX_VALUE, MAX_SAFE]
      .map((value) => value * Math.sign(bound))
      .concat((BigInt(Math.sign(bound)) * 10n ** 60n) as any);
  }
  const whole = Math.max(-MAX_SAFE, Math.min(MAX_SAFE, Math.round(bound)));
  return [bound, adjacent(bound, -1), adjacent(bound, 1), whole - 1, whole + 0, whole + 1].filter(
    Number.isFinite,
  );
}

/** Values among which any difference between these ranges shows. */
export const witnesses = (...models: Model[]) =>
  models.flatMap(({ min, max }) => [...around(min), ...around(max)]);

export const isEmpty = (model: Model) => !witnesses(model).some((value) => holds(model, value));

const signed = (magnitude) =>
  fc.tuple(magnitude, fc.boolean()).map(([value, flip]: any) => (flip && value ? -value : value));
const decimal = (digits, min, max) =>
  fc
    .tuple(fc.integer({ min: 1, max: digits }), fc.integer({ min, max }))
    .map(([m, e]) => Number(`${m}e${e}`));

export const integerBound = signed(
  fc.oneof(
    fc.nat(12),
    fc.nat(300),
    fc.constantFrom(0, 127, 128, 129, 255, 256, 999, 1000),
    fc.nat(1e6),
    fc.maxSafeNat(),
  ),
);
export const realBound = fc.oneof(
  integerBound,
  signed(
    fc.oneof(
      decimal(999, -3, 0),
      decimal(99, -9, -5),
      decimal(99, 18, 23),
      decimal(9999, -320, 300),
    ),
  ),
  signed(fc.double({ min: 1e-3, max: 1e3, noNaN: true })),
  fc.constantFrom(0, 1, -1, 0.5, 0.1, 0.25),
);
export const bigintBound = signed(
  fc.oneof(fc.bigInt(0n, 300n), fc.bigInt(0n, 10n ** 6n), fc.bigInt(0n, 10n ** 25n)),
);

export function modelOf(kind: Model['kind'], bound): fc.Arbitrary<Model> {
  const edges =
    kind === 'integer' ? fc.constant('[]') : fc.constantFrom('[]', '[]', '[)', '(]', '()');
  return fc
    .tuple(bound, bound, edges, fc.noBias(fc.nat(11)))
    .map(([a, b, edges, endless]: any) => ({
      kind,
      min: endless === 0 ? -Infinity : a < b ? a : b,
      max: endless === 1 ? Infinity : a < b ? b : a,
      edges,
    }))
    .filter((model) => !isEmpty(model));
}

export const sample = <T>(arbitrary: fc.Arbitrary<T>, count: number) =>
  fc.sample(fc.noBias(arbitrary), count);

export const isInWindow = (value) =>
  value >= -128 && value <= 255 && (typeof value === 'bigint' || Number.isInteger(value));

/** How a generated program spells its ranges, and which constants it registers. */
export interface Dialect {
  title: string;
  /** The type of a value of a model. */
  spell(model: Model): string;
  /** The share of the plain program's cases that it takes. */
  share: number;
  registersExtras: boolean;
}

export const dialects: Dialect[] = [
  { title: 'plain ranges', spell: typeOf, share: 1, registersExtras: false },
  { title: 'extra literals', spell: typeOf, share: 0.25, registersExtras: true },
  {
    title: 'named ranges',
    spell: (model) => `(${typeOf(model)} & import('ts-subrange').Named<'Size'>)`,
    share: 0.125,
    registersExtras: false,
  },
];

/** Up to 200 constants at and beside the bounds of these ranges, where a wrong search would show. */
export const extrasAround = (models: Model[]) =>
  [...new Set(witnesses(...models))].filter((value) => !isInWindow(value)).slice(0, 200);

export const registering = (extras: unknown[]) =>
  `declare module 'ts-subrange' { interface ExtraLiterals { all: ${extras.map(source).join(' | ') || 'never'} } }`;

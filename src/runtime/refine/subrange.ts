import type { AreExact, Edges, InRange, IntInRange, ValidBounds } from '../../types/in-range.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { IsExactNotation, ValidNotation } from '../../types/notation/notation.js';
import type { Subrange } from '../../types/subrange.js';
import type { Interval } from '../text/interval.js';
import { parseNotation } from '../text/notation.js';
import { ParseError } from '../text/parse-error.js';
import { show } from '../text/show.js';
import { withoutNegativeZero } from '../text/zero.js';
import { canonical, merge } from './canonical.js';
import { define } from './create-definition.js';
import type { Definition } from './definition.js';

/** The canonical pieces that a text spells, as written. One that holds no value is an error. */
export function readPieces(text: string): Interval[] {
  return parseNotation(text).map((piece, index) => {
    const result = canonical(piece);
    if (result) return result;
    const written = text.split('|');
    const end = written.slice(0, index + 1).join('|').length;
    const own = written[index]!.trimStart();
    throw new ParseError(`${own.trim()} holds no value`, text, end - own.length);
  });
}

/** The definition of one interval, after checking what a JavaScript caller may have passed. */
export function defineBetween<Made>(
  kind: Interval['kind'],
  min: Numeric,
  max: Numeric,
  edges: string = '[]',
): Made {
  const type = kind === 'bigint' ? kind : 'number';
  for (const bound of [min, max]) {
    if (typeof bound !== type && bound !== Infinity && bound !== -Infinity) {
      throw new TypeError(`the bound ${show(bound)} is not a ${type}`);
    }
  }
  if (!/^[[(][\])]$/.test(edges))
    throw new TypeError(`the edges ${show(edges)} are not [], [), (] or ()`);
  if (min > max) throw new RangeError(`the minimum ${show(min)} is above the maximum ${show(max)}`);
  const interval = canonical({
    kind,
    min: withoutNegativeZero(min),
    max: withoutNegativeZero(max),
    minOpen: edges[0] === '(' || min === -Infinity,
    maxOpen: edges[1] === ')' || max === Infinity,
  });
  if (interval) return define([interval]);
  const what = kind === 'integer' ? 'safe integer' : 'value';
  throw new RangeError(`${edges[0]}${show(min)}, ${show(max)}${edges[1]} holds no ${what}`);
}

// Edges get an overload of their own: an optional parameter would let `undefined` pass for '()'.
interface Between<Bound extends Numeric> {
  <const Min extends Bound, const Max extends Bound>(
    min: Min,
    max: Max & ValidBounds<'real', Min, Max>,
  ): Definition<InRange<Min, Max>, AreExact<Min, Max>>;
  <const Min extends Bound, const Max extends Bound, const Ends extends Edges>(
    min: Min,
    max: Max & ValidBounds<'real', Min, Max, Ends>,
    edges: Ends,
  ): Definition<InRange<Min, Max, Ends>, AreExact<Min, Max, Ends>>;
}

/**
 * Makes a definition from notation or from bounds.
 *
 * @example
 * ```ts
 * import { subrange } from 'ts-subrange';
 *
 * const Die = subrange('1..6');
 * const Hour = subrange.int(0, 23);
 * const Fraction = subrange.real(0, 1, '[)');
 * const Byte = subrange.bigint(0n, 255n);
 * // @ts-expect-error the minimum 6 is above the maximum 1
 * () => subrange('6..1');
 * ```
 */
export const subrange: {
  /** The range that a text spells. */
  <const Text extends string>(
    text: Text & ValidNotation<Text>,
  ): Definition<Subrange<Text>, IsExactNotation<Text>>;
  /** The safe integers between two bounds, both included. */
  readonly int: <const Min extends number, const Max extends number>(
    min: Min,
    max: Max & ValidBounds<'integer', Min, Max>,
  ) => Definition<IntInRange<Min, Max>, AreExact<Min, Max>>;
  /** The finite numbers between two bounds; both are included unless `edges` says otherwise. */
  readonly real: Between<number>;
  /** The bigints between two bounds; both are included unless `edges` says otherwise. */
  readonly bigint: Between<bigint>;
} = /* @__PURE__ */ Object.assign(<Made>(text: string): Made => define(merge(readPieces(text))), {
  int: <Made>(min: number, max: number): Made => defineBetween('integer', min, max),
  real: <Made>(min: number, max: number, edges?: Edges): Made =>
    defineBetween('real', min, max, edges),
  bigint: <Made>(min: bigint, max: bigint, edges?: Edges): Made =>
    defineBetween('bigint', min, max, edges),
});

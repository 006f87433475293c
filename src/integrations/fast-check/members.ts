import * as fc from 'fast-check';
import type { Interval } from '../../runtime/text/interval.js';
import { checkDefinition } from '../../runtime/refine/check-definition.js';
import type { AnyDefinition } from '../../runtime/refine/definition.js';
import type { Numeric } from '../../types/digits/literal.js';
import { pieceOf, type Piece } from './piece.js';
import { checkVersion, toShrinks, type Shrinks } from './versions.js';

/** The piece that a value is being shrunk in, and that piece's own context. */
type Context = readonly [Piece, unknown];

const magnitude = (value: Numeric): Numeric => (value < 0 ? -value : value);

// `fc.oneof` alone would leave a failure found at an end unshrunk, as that end is a constant.
export class Members extends fc.Arbitrary<Numeric> {
  readonly #pieces: readonly Piece[];

  constructor(intervals: readonly Interval[]) {
    super();
    this.#pieces = intervals.map(pieceOf);
  }

  generate(random: fc.Random, biasFactor: number | undefined): fc.Value<Numeric> {
    const piece = this.#pieces[random.nextInt(0, this.#pieces.length - 1)]!;
    return new fc.Value(piece.weighted.generate(random, biasFactor).value, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Numeric {
    return this.#pieceWith(value) !== undefined;
  }

  shrink(value: Numeric, context: unknown): Shrinks<Numeric> {
    const [piece, inner] = (context as Context | undefined) ?? [this.#pieceWith(value)];
    if (!piece) return toShrinks();
    const elsewhere = this.#pieces
      .filter((other) => other !== piece)
      .flatMap(({ ends: [min, max] }) =>
        min < 0 && max > 0 ? [typeof min === 'bigint' ? 0n : 0, min, max] : [min, max],
      )
      .filter((end) => magnitude(end) < magnitude(value))
      .sort((a, b) => (magnitude(a) < magnitude(b) ? -1 : 1))
      .map((end) => new fc.Value(end, undefined));
    const within = piece.whole
      .shrink(value, inner)
      .map((next) => new fc.Value(next.value, [piece, next.context]));
    return toShrinks(elsewhere, within);
  }

  #pieceWith(value: unknown): Piece | undefined {
    return this.#pieces.find(({ whole }) => whole.canShrinkWithoutContext(value));
  }
}

export function intervalsOf(definition: AnyDefinition<Numeric>): readonly Interval[] {
  checkVersion();
  checkDefinition(definition);
  if (definition.intervals.length === 0) throw new RangeError(`${definition} has no members`);
  return definition.intervals;
}

/**
 * The members of a definition, with its type. About one in four is an end (at an open end, the
 * nearest member). They shrink towards zero without leaving the definition, and none is −0.
 * Bigints with no bound reach 2²⁵⁶.
 *
 * @example
 * ```ts
 * import * as fc from 'fast-check';
 * import { Percent } from 'ts-subrange';
 * import { arbitrary } from 'ts-subrange/fast-check';
 *
 * const discount = (price: number, rate: Percent): number => price * (1 - rate / 100);
 * await fc.assert(fc.property(arbitrary(Percent), (rate) => discount(80, rate) <= 80));
 * ```
 */
export function arbitrary<Member extends number | bigint>(
  definition: AnyDefinition<Member>,
): fc.Arbitrary<Member> {
  return new Members(intervalsOf(definition)).map(
    (value) => definition.parse(value),
    (value) => value as Numeric,
  );
}

import type { IsAny } from 'type-fest';
import type { Numeric } from './digits/literal.js';
import type { BrandedConstant } from './encoding/members.js';
import type { Stage, Unmeasured } from './generic/stage.js';

interface StagedLit<in out _Unmeasured, in out N extends Numeric> {
  role: 'lit';
  known: IsAny<N> extends true ? number : BrandedConstant<N>;
  read: N;
  write: never;
}

/**
 * A constant with its value in its type, so that every range that holds it accepts it.
 *
 * @example
 * ```ts
 * import { lit, type Lit } from 'ts-subrange';
 *
 * const http: Lit<8080> = lit(8080);
 * ```
 */
export type Lit<N extends Numeric> = StagedLit<Unmeasured<Stage<N>>, N>[Stage<N>];

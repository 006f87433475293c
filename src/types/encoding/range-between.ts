import type { Infinite, Numeric } from '../digits/literal.js';
import type { Primitive } from '../generic/primitive.js';
import type { Stage, Unmeasured } from '../generic/stage.js';
import type { SpanBetween } from '../spans/between.js';
import type { Kind } from '../spans/span.js';
import type { BrandMembers, LiteralMembers } from './members.js';

type PrimitiveBetween<Min, Max> = [Min] extends [Infinite] ? Primitive<Max> : Primitive<Min>;

interface StagedRange<
  in out _Unmeasured,
  in out Of extends Kind,
  in out Min extends Numeric,
  in out Max extends Numeric,
  in out Ends,
> {
  role: 'range';
  literals: LiteralMembers<SpanBetween<Of, Min, Max, Ends>>;
  brands: BrandMembers<SpanBetween<Of, Min, Max, Ends>>;
  read: PrimitiveBetween<Min, Max>;
  write: never;
}

/**
 * The range type between two bounds. The union of two properties, unlike a conditional type, takes
 * the name of the alias that uses it, so errors print that name.
 */
export type RangeBetween<
  Of extends Kind,
  Min extends Numeric,
  Max extends Numeric,
  Ends,
  Key extends 'literals' | 'brands' | 'read' | 'write' = Stage<
    Min | Max,
    Ends,
    'literals' | 'brands'
  >,
> = StagedRange<Unmeasured<Key>, Of, Min, Max, Ends>[Key];

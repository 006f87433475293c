import type { Numeric } from '../../types/digits/literal.js';
import type { Bounded, Counted, Form, Spaced } from '../../types/arithmetic/sequence.js';
import type { Sequence } from './sequence.js';

// An optional parameter would drop `undefined` from the inferred step, and with it the step of 1.
// So each constructor has one signature without a step and one with it.

interface BoundsOf<Of extends Numeric, Made extends Form> {
  <const Start extends Of, const End extends Of>(
    start: Start,
    end: End,
  ): Sequence<Bounded<Of, Made, Start, End, undefined>>;
  <const Start extends Of, const End extends Of, const Step extends Of | undefined>(
    start: Start,
    end: End,
    step: Step,
  ): Sequence<Bounded<Of, Made, Start, End, Step>>;
}

interface SizeOf<Of extends Numeric> {
  <const Start extends Of, const Size extends number>(
    start: Start,
    size: Size,
  ): Sequence<Counted<Of, Start, undefined, Size>>;
  <const Start extends Of, const Size extends number, const Step extends Of | undefined>(
    start: Start,
    size: Size,
    step: Step,
  ): Sequence<Counted<Of, Start, Step, Size>>;
}

interface StartOf<Of extends Numeric> {
  <const Start extends Of>(start: Start): Sequence<Counted<Of, Start, undefined, number>>;
  <const Start extends Of, const Step extends Of | undefined>(
    start: Start,
    step: Step,
  ): Sequence<Counted<Of, Start, Step, number>>;
}

type EndsOf<Of extends Numeric> = <const Start extends Of, const End extends Of>(
  start: Start,
  end: End,
  size: number,
) => Sequence<Spaced<Of, Start, End>>;

export type FromBounds<Made extends Form> = BoundsOf<number, Made> & BoundsOf<bigint, Made>;
export type FromSize = SizeOf<number> & SizeOf<bigint>;
export type FromStart = StartOf<number> & StartOf<bigint>;
export type FromEnds = EndsOf<number> & EndsOf<bigint>;

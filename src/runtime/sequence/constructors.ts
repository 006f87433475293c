import type { Bounded, Counted, Like, Reach, Spaced } from '../../types/sequence.js';
import type { Sequence } from './sequence.js';

// An optional parameter would drop `undefined` from the inferred step, and with it the step of 1.
// So each constructor has one signature without a step and one with it.

export interface FromBounds<Kind extends Reach> {
  <const Start extends number | bigint, const End extends Like<Start>>(
    start: Start,
    end: End,
  ): Sequence<Bounded<Kind, Start, End, undefined>>;
  <
    const Start extends number | bigint,
    const End extends Like<Start>,
    const Step extends Like<Start> | undefined,
  >(
    start: Start,
    end: End,
    step: Step,
  ): Sequence<Bounded<Kind, Start, End, Step>>;
}

export interface FromSize {
  <const Start extends number | bigint, const Size extends number>(
    start: Start,
    size: Size,
  ): Sequence<Counted<Start, undefined, Size>>;
  <
    const Start extends number | bigint,
    const Size extends number,
    const Step extends Like<Start> | undefined,
  >(
    start: Start,
    size: Size,
    step: Step,
  ): Sequence<Counted<Start, Step, Size>>;
}

export interface FromStart {
  <const Start extends number | bigint>(start: Start): Sequence<Counted<Start, undefined, number>>;
  <const Start extends number | bigint, const Step extends Like<Start> | undefined>(
    start: Start,
    step: Step,
  ): Sequence<Counted<Start, Step, number>>;
}

export type FromEnds = <const Start extends number | bigint, const End extends Like<Start>>(
  start: Start,
  end: End,
  size: number,
) => Sequence<Spaced<Start, End>>;

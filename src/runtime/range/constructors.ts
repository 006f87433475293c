import type { Domain } from './domain.js';
import type { Distance } from './measure.js';
import type { Range } from './range.js';

export interface FromTwoBounds<_Edges extends string> {
  (lower: number, upper: number): Range<number>;
  (lower: bigint, upper: bigint): Range<bigint>;
  (lower: Date, upper: Date): Range<Date>;
  <T>(lower: NoInfer<T>, upper: NoInfer<T>, domain: Domain<T>): Range<T>;
}

export interface FromOneBound<_Kind extends string> {
  (bound: number): Range<number>;
  (bound: bigint): Range<bigint>;
  (bound: Date): Range<Date>;
  <T>(bound: NoInfer<T>, domain: Domain<T>): Range<T>;
}

export interface FromNoBound {
  (): Range<number>;
  <T>(domain: Domain<T>): Range<T>;
}

export interface FromLength {
  (start: number, length: number): Range<number>;
  (start: bigint, length: bigint): Range<bigint>;
  (start: Date, milliseconds: number): Range<Date>;
  <T>(start: NoInfer<T>, length: Distance<NoInfer<T>>, domain: Domain<T>): Range<T>;
}

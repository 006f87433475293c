import { IMPLICIT_KINDS, type ClaimKind, type ImplicitKind } from '../claims/claim.js';

export const CODES = {
  /** A cast, or a type predicate that is written out. */
  cast: 'SR1001',
  /** `++`, `--`, a compound assignment, `x = a + b`, `Object.assign`. */
  update: 'SR1002',
  any: 'SR1003',
  narrowing: 'SR1004',
  tooComplex: 'SR1005',
  directive: 'SR1006',
  /** A write through a wider alias. */
  alias: 'SR1007',
  /** A generic helper's `as T`. */
  generic: 'SR1008',
  /** A value that enters a `Loose` range. */
  loose: 'SR1009',
  /** A value that must keep to a bound that names another value. */
  bound: 'SR1010',
  /** A named bound that cannot be kept. */
  unkeptBound: 'SR1011',
  /** An entry of the baseline that no finding needs. */
  unusedEntry: 'SR1020',
  /** A library's registered constants, in a file that its callers do not get. */
  unpublished: 'SR1021',
  /** An argument of a built-in. */
  argument: 'SR2001',
  /** NaN out of finite numbers. */
  nan: 'SR2002',
  index: 'SR2003',
} as const;

/** What the JSON says of a failed claim, beside its message. */
export interface Evidence {
  readonly verdict: 'breaks' | 'unproved';
  /** With `breaks`: from the source text of each input to JavaScript text for its value. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** The range that was found, the range that was needed, and a value between them. */
  readonly found?: string;
  readonly needed?: string;
  readonly witness?: string;
}

export interface Wording {
  /** One sentence, and then where the value comes from and what to do. */
  readonly lines: readonly string[];
  readonly evidence?: Evidence | undefined;
  /** The claim fails only at the ends of the number format. */
  readonly isAtFormatEnds?: boolean;
}

export interface Finding {
  readonly fileName: string | undefined;
  readonly start: number;
  readonly end: number;
  /** One of `CODES`, or the compiler's own. */
  readonly code: string;
  /** With its follow-up lines, indented. */
  readonly message: string;
  /** The level by default. Under strict, every finding is an error. */
  readonly level: 'error' | 'warning' | 'counted apart';
  readonly kind?:
    ClaimKind | ImplicitKind | 'bound' | 'unkeptBound' | 'directive' | 'unused directive';
  readonly evidence?: Evidence | undefined;
}

export const messageOf = (lines: readonly string[]): string => lines.join('\n  ');

export const isImplicit = (kind: Finding['kind']): boolean =>
  IMPLICIT_KINDS.some((each) => each === kind);

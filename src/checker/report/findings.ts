import type { Node } from '../compiler/node.js';

export const CODES = {
  /** A cast, or a type predicate that is written out. */
  cast: 'SR1001',
  /** `++`, `--`, a compound assignment, `x = a + b`, `Object.assign`. */
  update: 'SR1002',
  any: 'SR1003',
  narrowing: 'SR1004',
  tooComplex: 'SR1005',
  directive: 'SR1006',
} as const;

export type ClaimKind = 'cast' | 'update' | 'any' | 'narrowing';

/** Why a claim does not hold, or cannot be shown to. */
export interface Failure {
  readonly node: Node;
  readonly isTooComplex?: boolean;
  /** One sentence, and then where the value comes from and what to do. */
  readonly lines: readonly string[];
  /** The range that was found, the range that was needed, and a value between them. */
  readonly evidence?: {
    readonly found: string;
    readonly needed: string;
    readonly witness?: string;
  };
}

/** Something that the code says about a range, and that the compiler takes on trust. */
export interface Claim {
  readonly kind: ClaimKind;
  readonly node: Node;
  readonly failure: Failure | undefined;
}

export interface Finding {
  readonly fileName: string | undefined;
  readonly start: number;
  readonly end: number;
  /** One of `CODES`, or the compiler's own. */
  readonly code: string;
  /** With its follow-up lines, indented. */
  readonly message: string;
  readonly kind?: ClaimKind;
  readonly evidence?: Failure['evidence'];
}

export const messageOf = (lines: readonly string[]): string => lines.join('\n  ');

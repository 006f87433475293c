import type { Declaration, Named, Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Source } from '../claim.js';
import { instanceOf, type Instance } from './generics.js';
import { mayHoldRange } from './may-hold.js';
import type { Part } from './parts.js';

/** A part of a value's type, and the part of the expected type that it meets. */
export interface Pair {
  readonly source: Source;
  readonly target: Type;
  /** Whether the compiler has found the source assignable to the target. */
  readonly isEnforced: boolean;
  /** How a message gets from the parent to this pair: `.level`, `[number]`, `()`. */
  readonly step: string;
  /** Where the target is declared. */
  readonly declarations: readonly Declaration[];
  readonly parent?: Pair;
  /** The generic type that the parent's target is an instance of. */
  readonly within?: Named | undefined;
  /** Both lie in members with one declaration, which differ by type arguments alone. */
  readonly isOfOneDeclaration?: boolean | undefined;
  /** The source is what the target's owner is given: an argument, or what a setter is set to. */
  readonly isReversed?: boolean;
}

/** `widened` says that the target hides a range which the source has. */
export type Step = Pair | 'widened';

const isInside = (pair: Pair | undefined, generic: Named): boolean =>
  !!pair && (pair.within === generic || isInside(pair.parent, generic));

/** One object type of a pair's target, which is being looked into. */
export class Visit {
  readonly analysis: Analysis;
  readonly parent: Pair;
  readonly object: Type;
  readonly instance: Instance | undefined;

  constructor(analysis: Analysis, parent: Pair, object: Type) {
    this.analysis = analysis;
    this.parent = parent;
    this.object = object;
    this.instance = instanceOf(object);
  }

  /** Whether the way here has passed another instance of the same generic type. */
  get isRepeated(): boolean {
    return !!this.instance && isInside(this.parent, this.instance.generic);
  }

  get hasRangeAsArgument(): boolean {
    return !!this.instance?.given.some((type) => !type.isParameter && this.mayHoldRange(type));
  }

  mayHoldRange(type: Type): boolean {
    return mayHoldRange(this.analysis.program, type);
  }

  pair(
    source: Source,
    { type, declarations }: Pick<Part, 'type' | 'declarations'>,
    step: string,
    changes?: Partial<Pair>,
  ): Pair {
    const { parent, instance } = this;
    const { isEnforced, isOfOneDeclaration } = parent;
    return {
      source,
      target: type,
      declarations,
      step,
      parent,
      within: instance?.generic,
      isEnforced,
      isOfOneDeclaration,
      ...changes,
    };
  }
}

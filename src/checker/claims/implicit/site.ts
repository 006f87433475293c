// An implicit claim is what the language asks of a number at some site, with no annotation there.
import type { Node } from '../../compiler/node.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Observation } from '../../flow/machine.js';
import type { Term } from '../../flow/terms.js';
import type { Limit } from '../../library/limits.js';

interface Base {
  /** The code that a finding points at. */
  readonly node: Node;
  /** The call, operator, access or assignment, or the value of an option. */
  readonly operation: Node;
  /** The observation of the operation that has its operands. */
  readonly role: Observation['role'];
}

/** A number that a built-in is given. */
export interface ArgumentSite extends Base {
  readonly kind: 'argument';
  /** As in the table of limits. */
  readonly name: string;
  readonly limit: Limit;
  /** Among the arguments, if it is one of them. */
  readonly position?: number;
}

/** An operator or a `Math` function that can make NaN of finite numbers. */
export interface NanSite extends Base {
  readonly kind: 'nan';
  /** Such as `/` or `Math.sqrt`. */
  readonly operator: string;
  readonly operands: readonly Node[];
}

/** The read of an element. */
export interface IndexSite extends Base {
  readonly kind: 'index';
  /** Its type has `undefined`, so the compiler looks after the miss. It is reported only if it breaks. */
  readonly isTyped: boolean;
}

/** A `!` or the look-up in a `Record` that gives a range. It never gives a warning. */
export interface LookUpSite extends Base {
  readonly kind: 'look-up';
}

export type Site = ArgumentSite | NanSite | IndexSite | LookUpSite;

/** What one run of the analysis saw: that of the site's own function, or that of a caller. */
export type Sight = (node: Node, role: Observation['role']) => readonly Observation[];

export interface Scene {
  readonly analysis: Analysis;
  readonly sight: Sight;
}

/** Declared inputs may break a claim in any way, or only by an index that is negative or a fraction. */
export type Suspicion = 'suspect' | 'suspect for any length';

export interface Suspect {
  readonly site: Site;
  readonly suspicion: Suspicion;
}

/** How the sites of one kind are judged, on one path that leads to them. */
export interface Rule<Kind extends Site> {
  holds(site: Kind, seen: Observation, scene: Scene): boolean;
  /** The numbers on which it rests, if they are known. */
  causesOf(site: Kind, seen: Observation, scene: Scene): readonly Term[] | undefined;
  /** Whether it is worth a search, if it does not hold and no plain number is among its causes. */
  suspicionOf(site: Kind, seen: Observation, scene: Scene): Suspicion | undefined;
}

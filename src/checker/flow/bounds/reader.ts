// Reads operands as terms, in the state that a run is in.
import { membersAt, presentMembers, type Member } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import { ANYTHING, Flag, join, UNDEFINED, UNDEFINEDS, withoutFlags } from '../../values/value.js';
import type { Machine } from '../machine.js';
import { lengthOf } from '../relations/index.js';
import { load } from '../slots.js';
import type { Arrival, State } from '../state.js';
import { leaf, type Term } from '../terms.js';
import { readVariable } from '../variables.js';
import type { Limit } from './limits.js';
import { propertyOf, variableOf } from './names.js';
import type { Operand } from './operands.js';

/** What the parameters of a run's function were at entry, by their declarations. */
const entries = new WeakMap<Machine, Map<Node, Term>>();

export function rememberEntry(machine: Machine, declaration: Node, term: Term): void {
  entries.set(machine, (entries.get(machine) ?? new Map<Node, Term>()).set(declaration, term));
}

/** The last time that the run evaluated an expression, or did a write. */
export type History = (node: Node, role: 'value' | 'stored') => Arrival | undefined;

interface Typed {
  readonly term: Term;
  readonly types: readonly Type[];
  /** Code that has its type. */
  readonly node?: Node;
}

const typed = (term: Term, type: Type | undefined): Typed => ({ term, types: type ? [type] : [] });

function membersOf(owner: Type, key: string): Member[] {
  if (!key.startsWith('#')) return membersAt(owner, key);
  const symbol = propertyOf(owner, key);
  return [symbol ? { owner, type: symbol.type, symbol } : { owner, type: undefined }];
}

export class Reader {
  readonly machine: Machine;
  readonly #history: History;
  /** The annotation that new terms are said to come from. */
  readonly #node: Node;
  /** Earlier states, with the properties that have since been read in them. */
  readonly #earlier = new Map<State, State>();

  constructor(machine: Machine, history: History, { trail }: Limit) {
    this.machine = machine;
    this.#history = history;
    this.#node = trail[0]!;
  }

  termOf(operand: Operand): Term {
    return this.#read(operand).term;
  }

  /** Whether an operand reads the length of an array that its type lets code shorten. */
  mayShrink(operand: Operand): boolean {
    if (operand.kind === 'sum') return operand.operands.some((each) => this.mayShrink(each));
    return (
      operand.kind === 'property' &&
      operand.key === 'length' &&
      this.#read(operand.of)
        .types.flatMap(presentMembers)
        .some((type) => type.property('pop'))
    );
  }

  #read(operand: Operand): Typed {
    const { machine } = this;
    const { program } = machine.world;
    const at = (term: Term | undefined, node: Node): Typed =>
      term ? { term, types: [program.typeAt(node)], node } : typed(leaf(ANYTHING), undefined);
    switch (operand.kind) {
      case 'value':
      case 'stored':
        return at(this.#history(operand.node, operand.kind)?.term, operand.node);
      case 'variable':
      case 'entry': {
        const { kind, declaration } = operand;
        const variable = variableOf(declaration);
        const first = kind === 'entry' ? entries.get(machine)?.get(declaration) : undefined;
        const name = declaration.get('name');
        return at(first ?? (variable && readVariable(machine, variable, name)), name);
      }
      case 'this':
        return typed(machine.frame.self, operand.type);
      case 'property': {
        const object = this.#read(operand.of);
        const state = operand.after && this.#history(operand.after, 'value')?.state;
        return this.#within(state, () => this.#property(object, operand.key));
      }
      case 'default':
        return this.#defaulted(this.#read(operand.of), operand.initializer);
      case 'awaited': {
        const { term, types } = this.#read(operand.of);
        const outcome = (term.kind === 'leaf' && term.resolves) || term;
        const isPromise = types.some((type) => type.awaited !== type);
        return {
          term: outcome === term && isPromise ? leaf(ANYTHING) : outcome,
          types: types.map(({ awaited }) => awaited),
        };
      }
      case 'constant': {
        const { value } = operand;
        return typed(
          value === undefined ? leaf(UNDEFINED) : machine.terms.constant(value),
          undefined,
        );
      }
      case 'sum': {
        const terms = operand.operands.map((each) => this.termOf(each));
        return typed(machine.terms.operation(operand.operator, terms, this.#node), undefined);
      }
      case 'term':
        return typed(operand.term, operand.type);
      case 'list':
        return typed(leaf(ANYTHING), undefined);
      case 'unknown':
        return typed(leaf(operand.type ? valuesOf(operand.type) : ANYTHING), operand.type);
    }
  }

  /** Reads in an earlier state. What is learnt there is about terms, and so holds now as well. */
  #within(earlier: State | undefined, read: () => Typed): Typed {
    const { machine } = this;
    const now = machine.state;
    if (!earlier) return read();
    machine.state = { ...(this.#earlier.get(earlier) ?? earlier), knowledge: now.knowledge };
    const found = read();
    this.#earlier.set(earlier, machine.state);
    if (earlier !== now) machine.state = { ...now, knowledge: machine.state.knowledge };
    return found;
  }

  #property({ term: object, types, node }: Typed, key: string): Typed {
    const length = key === 'length' && node && lengthOf(this.machine, object, node);
    if (length && !object.actualTypes) return typed(length, undefined);
    const members = (object.actualTypes ?? types)
      .flatMap(presentMembers)
      .flatMap((owner) => membersOf(owner, key));
    if (members.length === 0) return typed(leaf(ANYTHING), undefined);
    // No access is written here, and that of another property must not stand in for one.
    const name = members[0]!.symbol?.declarations[0]?.node.find('name') ?? this.#node;
    return {
      term: load(this.machine, { object, key, members, node: name }),
      types: members.every(({ type }) => type) ? members.map(({ type }) => type!) : [],
    };
  }

  #defaulted(given: Typed, initializer: Node): Typed {
    const value = this.machine.valueOf(given.term);
    if (!(value.flags & Flag.undefined)) return given;
    const fallback = this.machine.world.valuesOfInitializer(initializer) ?? ANYTHING;
    return typed(leaf(join(withoutFlags(value, UNDEFINEDS), fallback)), undefined);
  }
}

// What the analysis assumes of named bounds: of parameters at entry, of results, of fields and of
// variables. Each rests on a claim at every way in, which claims/bounds makes.
import type { Node } from '../../compiler/node.js';
import { localVariable, namesIn, type Variable } from '../../compiler/scopes.js';
import {
  isAssignment,
  isCall,
  isCast,
  isIncrement,
  parametersOf,
  walkCode,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import { OBJECT } from '../../values/value.js';
import type { Machine, Promises } from '../machine.js';
import type { Address } from '../operands.js';
import type { WholeProgram } from '../program/whole-program.js';
import { leaf, type Term } from '../terms.js';
import { readVariable } from '../variables.js';
import { invocationOf, outside } from './calls.js';
import { contractsOf, selfAt, type Contracts } from './contracts.js';
import { boundKeysOf, isFixed, referencesIn, type Precondition } from './limits.js';
import { assumeLimit, lasting, memoryOf } from './memory.js';
import { isGlobal, variableOf } from './names.js';
import { along, inside, ofObject, UNKNOWN, type Operand } from './operands.js';
import { rememberEntry } from './reader.js';
import { assumingKept } from './relation.js';

function runsCode(parameter: Node): boolean {
  let found = false;
  walkCode(
    parameter,
    (node) => void (found ||= isCall(node) || isAssignment(node) || isIncrement(node)),
  );
  return found;
}

/** The position of the last parameter that a precondition speaks of. */
const lastPositionIn = ({ subject, bound }: Precondition): number =>
  Math.max(
    subject.position,
    ...referencesIn(bound).map(({ root }) => (root.kind === 'argument' ? root.position : 0)),
  );

class Assumptions implements Promises {
  readonly #contracts: Contracts;

  constructor(contracts: Contracts) {
    this.#contracts = contracts;
  }

  ofParameter(machine: Machine, parameter: Node): void {
    // A helper that is followed has its caller's terms, and all that is known of them.
    if (machine.frame.caller || !machine.state.isReachable) return;
    const { program } = this.#contracts;
    const owner = parameter.parent!;
    for (const name of namesIn(parameter))
      rememberEntry(machine, name.parent!, readVariable(machine, localVariable(name)!, name));
    const { preconditions } = this.#contracts.of(owner);
    if (preconditions.length === 0) return;
    const parameters = parametersOf(owner);
    const position = parameters.indexOf(parameter);
    // A default may shorten a list, and so may any code before a generator's first step.
    const isLate =
      !!owner.find('asteriskToken') || parameters.slice(0, position + 1).some(runsCode);
    const at = inside(program, owner, selfAt(this.#contracts, owner));
    for (const limit of preconditions) {
      const isDue = Math.min(lastPositionIn(limit), parameters.length - 1) === position;
      if (isDue && (!isLate || isFixed(limit))) assumeLimit(machine, limit, at(limit.subject), at);
    }
  }

  ofMember(machine: Machine, address: Address, loaded: Term): Term {
    const { object, key, members } = address;
    const memory = memoryOf(machine);
    const { unit, self } = machine.frame;
    const isUnfinished = object === self && unit.is('Constructor', 'PropertyDeclaration');
    if (typeof key !== 'string' || isUnfinished || object.actualTypes) return loaded;
    const [first = [], ...others] = members.map(({ owner }) => this.#contracts.invariantsOf(owner));
    const invariants = first.filter(
      (each) =>
        (each.key === key || boundKeysOf(each).includes(key)) &&
        others.every((list) => list.includes(each)),
    );
    const isBound = members.length === 1 && invariants.some((each) => each.key !== key);
    const term = isBound ? lasting(machine, address, loaded) : loaded;
    if (memory.isReadingFields || !machine.state.isReachable) return term;
    const whole: Operand = { kind: 'term', term: object, type: members[0]?.owner };
    memory.isReadingFields = true;
    for (const invariant of invariants) {
      // Reading the bound runs no getter.
      if (invariant.key !== key && invariant.field.kind === 'GetAccessor') continue;
      const subject: Operand =
        invariant.key === key
          ? { kind: 'term', term, type: undefined }
          : { kind: 'property', of: whole, key: invariant.key };
      assumeLimit(machine, invariant, subject, ofObject(whole));
    }
    memory.isReadingFields = false;
    return term;
  }

  ofExpression(machine: Machine, node: Node, computed: Term): Term {
    if (!machine.state.isReachable) return computed;
    let term = computed;
    if (node.kind === 'CallExpression') term = this.#ofResult(machine, node, term);
    else if (isCast(node)) this.#ofLocal(machine, node, term, node);
    else if (node.is('Identifier', 'PropertyAccessExpression'))
      term = this.#ofName(machine, node, term);
    const memory = memoryOf(machine);
    for (const { limit, bound } of memory.deferred.get(term) ?? [])
      machine.state = assumingKept(machine.state, limit, term, bound) ?? machine.state;
    memory.arrivals.set(node, { state: machine.state, term });
    return term;
  }

  #ofLocal(machine: Machine, holder: Node, term: Term, node: Node): void {
    for (const limit of this.#contracts.ofLocal(holder)) {
      // A list may have shrunk since a variable got its index, and a nested function has another `this`.
      const isLasting =
        isFixed(limit) &&
        (machine.frame.unit.contains(holder) ||
          referencesIn(limit.bound).every(({ root }) => root.kind !== 'this'));
      if (holder !== node && !isLasting) continue;
      const at = inside(this.#contracts.program, undefined, selfAt(this.#contracts, holder));
      assumeLimit(machine, limit, { kind: 'term', term, type: undefined }, at);
    }
  }

  /** A constant of a library or a namespace gets one term, as a variable does, if a bound may name it. */
  #ofName(machine: Machine, node: Node, computed: Term): Term {
    const local = node.kind === 'Identifier' ? localVariable(node) : undefined;
    const variable = local ?? this.#outerVariableAt(node);
    if (variable?.declaration.kind !== 'VariableDeclaration') return computed;
    const isConstant = !local && variable.binding === 'const' && !node.hasFlag('OptionalChain');
    const isNamed = isConstant && this.#contracts.globalNames.has(variable.name.text);
    const term =
      isNamed && computed.kind === 'leaf' ? readVariable(machine, variable, node) : computed;
    if (term !== computed) machine.restrict(term, machine.valueOf(computed));
    this.#ofLocal(machine, variable.declaration, term, node);
    return term;
  }

  #outerVariableAt(node: Node): Variable | undefined {
    const { program, sites, globalNames } = this.#contracts;
    const name = node.find('name');
    if (name ? !globalNames.has(name.text) : node.text === 'undefined') return undefined;
    const symbol = name ? program.symbolAt(name) : program.outerSymbolAt(node);
    const declaration = symbol?.is('Variable')
      ? sites.declarationsOf(symbol).find(isGlobal)
      : undefined;
    return declaration && variableOf(declaration);
  }

  #ofResult(machine: Machine, call: Node, computed: Term): Term {
    const contracts = this.#contracts;
    const { program } = contracts;
    const [callee, ...others] = contracts.calleesOf(call);
    const signature = callee && others.length === 0 && contracts.declarationOf(callee);
    const postconditions = signature ? contracts.of(signature).postconditions : [];
    if (!signature || postconditions.length === 0) return computed;
    const { isAwaited } = postconditions[0]!;
    // A promise may never be fulfilled, so its limits are known only once it has been awaited.
    if (isAwaited && call.parent!.kind !== 'AwaitExpression') return computed;
    const type = isAwaited ? program.typeAt(call).awaited : program.typeAt(call);
    const outcome = isAwaited
      ? (computed.kind === 'leaf' && computed.resolves) || machine.declared(valuesOf(type), call)
      : computed;
    const invocation = invocationOf(contracts, call, signature);
    // The function may have changed the length of its rest parameter.
    const hasRest = !!parametersOf(signature).at(-1)?.find('dotDotDotToken');
    const at = outside(
      program,
      signature,
      hasRest ? { ...invocation, others: () => UNKNOWN } : invocation,
    );
    for (const limit of postconditions)
      assumeLimit(
        machine,
        limit,
        along(program, { kind: 'term', term: outcome, type }, limit.keys),
        at,
      );
    return isAwaited ? leaf(OBJECT, call, { resolves: outcome }) : computed;
  }
}

export function promisesOf(whole: WholeProgram): Promises | undefined {
  const contracts = contractsOf(whole);
  return contracts && new Assumptions(contracts);
}

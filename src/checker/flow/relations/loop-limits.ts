// The terms from before a loop that its counts are likely to keep within: the lengths that it reads,
// and the variables that it compares. They are read on entry, so that every round finds the same ones.
import { declaredTypesOf, membersOfAccess, presentMembers } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isNeverWritten, variableAt } from '../../compiler/scopes.js';
import {
  EQUALITIES,
  isAccess,
  isBinary,
  isUnit,
  ORDERS,
  unwrap,
  walkCode,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import { ABSENT, hasNumerics } from '../../values/value.js';
import { lookUp } from '../int-map.js';
import type { Machine } from '../machine.js';
import { load, peek } from '../slots.js';
import type { Term } from '../terms.js';
import { readVariable } from '../variables.js';
import { lengthOf } from './lengths.js';

const MAX_MENTIONS = 12;

/** `this.items` for `this.items`, and nothing for what is no path of names. */
function pathOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.kind === 'Identifier') return node.text;
  if (node.kind === 'ThisKeyword') return 'this';
  const owner = node.kind === 'PropertyAccessExpression' && pathOf(node.get('expression'));
  return owner ? `${owner}.${node.get('name').text}` : undefined;
}

const METHODS = [
  'length',
  'byteLength',
  'entries',
  'keys',
  'indexOf',
  'lastIndexOf',
  'findIndex',
  'push',
];

/** The paths in a loop that may be lists or limits. A name is only a hint: one that is missed proves less. */
const mentionsIn = memoize((loop: Node): Node[] => {
  const found = new Map<string, Node>();
  const note = (expression: Node): void => {
    const node = unwrap(expression);
    if (isBinary(node, '+', '-')) return [node.get('left'), node.get('right')].forEach(note);
    const path = pathOf(node);
    if (path && !found.has(path)) found.set(path, node);
  };
  walkCode(loop, (node) => {
    if (isBinary(node, ...ORDERS) || (isBinary(node, ...EQUALITIES) && node.parent === loop))
      [node.get('left'), node.get('right')].forEach(note);
    else if (
      node.kind === 'ElementAccessExpression' ||
      (isAccess(node) && METHODS.includes(node.get('name').text))
    )
      note(node.get('expression'));
    return !isUnit(node);
  });
  return [...found.values()].slice(0, MAX_MENTIONS);
});

/** Whether the compiler gives a path no narrower type than it is declared with, but for its being present. */
function isAsDeclared(machine: Machine, term: Term, expression: Node): boolean {
  const { program } = machine.world;
  const node = unwrap(expression);
  if (term.actualTypes || machine.valueOf(term).flags & ABSENT) return false;
  if (node.kind === 'ThisKeyword') return program.typeAt(node).kind !== 'intersection';
  const seen = presentMembers(program.typeAt(node));
  return declaredTypesOf(program, node)
    .flatMap(presentMembers)
    .every((each) => seen.includes(each));
}

/** The term that a path has on entry. A property is read only if it holds a list or an object. */
function readAhead(machine: Machine, expression: Node, loop: Node): Term | undefined {
  const { program, whole } = machine.world;
  const node = unwrap(expression);
  if (node.kind === 'ThisKeyword') return machine.frame.self;
  const holdsNumbers = (): boolean => hasNumerics(valuesOf(program.typeAt(node)));
  if (node.kind === 'Identifier') {
    const variable = variableAt(program, node);
    if (!variable) return undefined;
    const { locals, shared } = machine.state;
    const known = lookUp(locals, variable.id) ?? lookUp(shared, variable.id);
    if (known || loop.contains(variable.name)) return known?.term;
    return isNeverWritten(variable) || !holdsNumbers()
      ? readVariable(machine, variable, node)
      : undefined;
  }
  const owner = node.get('expression');
  const key = node.get('name').text;
  const object = readAhead(machine, owner, loop);
  const known = object && peek(machine, object, key);
  if (!object || known) return known;
  // Reading it here must run no code, and rest on no test that is made in the loop.
  const isSafe =
    whole.accessors.readingOf(key) !== 'effectful' &&
    !node.hasFlag('OptionalChain') &&
    !holdsNumbers() &&
    isAsDeclared(machine, object, owner);
  return isSafe
    ? load(machine, { object, key, members: membersOfAccess(program, node), node })
    : undefined;
}

export function limitsOf(machine: Machine, loop: Node): Term[] {
  return mentionsIn(loop).flatMap((node) => {
    const term = machine.state.isReachable ? readAhead(machine, node, loop) : undefined;
    if (!term || hasNumerics(machine.valueOf(term))) return term ?? [];
    const known = lookUp(machine.state.lengths, term.id)?.term ?? term.length;
    return known ?? ((isAsDeclared(machine, term, node) && lengthOf(machine, term, node)) || []);
  });
}

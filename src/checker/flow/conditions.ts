// Comparisons, and the expressions that take one of two paths.
import type { Node } from '../compiler/node.js';
import { isBinary } from '../compiler/syntax.js';
import { NULLISH_VALUE, type Order } from '../values/comparisons.js';
import {
  ANY_BIGINT,
  ANY_NUMBER,
  BOOLEAN,
  Flag,
  flagged,
  NOTHING,
  OBJECT,
  STRING,
  NULLS,
  UNDEFINEDS,
  type Value,
} from '../values/value.js';
import type { Machine } from './machine.js';
import { mergeStates, type Arrival, type State } from './state.js';
import { comparison, negation, test, type Term } from './terms.js';

const ANY_UNDEFINED = flagged(UNDEFINEDS);

/** What may have each `typeof`, and what must. */
const TYPES = new Map<string, readonly [may: Value, must: Value]>([
  ['number', [ANY_NUMBER, ANY_NUMBER]],
  ['bigint', [ANY_BIGINT, ANY_BIGINT]],
  ['string', [STRING, STRING]],
  ['boolean', [BOOLEAN, BOOLEAN]],
  ['undefined', [ANY_UNDEFINED, ANY_UNDEFINED]],
  ['object', [flagged(Flag.object | NULLS), flagged(NULLS)]],
  ['function', [OBJECT, NOTHING]],
  ['symbol', [OBJECT, NOTHING]],
]);

function typeTest(a: Term, b: Term): Term | undefined {
  const values = a.kind === 'leaf' && a.typeOf && b.kind === 'leaf' && TYPES.get(b.text ?? '');
  return values ? test(a.typeOf!, ...values) : undefined;
}

export function compare(machine: Machine, operator: string, a: Term, b: Term, node: Node): Term {
  const [left, right] = [machine.valueOf(a), machine.valueOf(b)];
  const isStrict = operator.length === 3;
  const isNullTest = [left, right].some(
    (value) => value.flags === Flag.null || value.flags === Flag.undefined,
  );
  if (!isStrict && !isNullTest && (left.flags | right.flags) & Flag.object) machine.havoc(node);
  if (operator[0] === '<' || operator[0] === '>') return comparison(operator as Order, a, b);
  const equality = typeTest(a, b) ?? typeTest(b, a) ?? comparison(isStrict ? '===' : '==', a, b);
  return operator[0] === '!' ? negation(equality) : equality;
}

export const isNullish = (term: Term): Term => test(term, NULLISH_VALUE, NULLISH_VALUE);

/** The states in which a condition is truthy, and falsy. */
export function branch(machine: Machine, condition: Node): [State, State] {
  if (machine.state.isReachable) {
    if (condition.kind === 'ParenthesizedExpression')
      return branch(machine, condition.get('expression'));
    if (condition.kind === 'PrefixUnaryExpression' && condition.operator === '!') {
      const [truthy, falsy] = branch(machine, condition.get('operand'));
      return [falsy, truthy];
    }
    if (isBinary(condition, '&&', '||')) {
      const isAnd = condition.operator === '&&';
      const [leftTruthy, leftFalsy] = branch(machine, condition.get('left'));
      machine.state = isAnd ? leftTruthy : leftFalsy;
      const [truthy, falsy] = branch(machine, condition.get('right'));
      return isAnd
        ? [truthy, mergeStates([leftFalsy, falsy])]
        : [mergeStates([leftTruthy, truthy]), falsy];
    }
  }
  return machine.split(machine.evaluate(condition));
}

/** The states in which `&&`, `||` or `??` goes on from its left operand, and in which it stops. */
function fork(machine: Machine, operator: string, left: Term): [goesOn: State, stops: State] {
  const [truthy, falsy] = machine.split(operator === '??' ? isNullish(left) : left);
  return operator === '||' ? [falsy, truthy] : [truthy, falsy];
}

/** `left && right`, `left || right` or `left ?? right`. */
export function shortCircuit(
  machine: Machine,
  operator: string,
  left: Term,
  right: () => Term,
  node: Node,
): Term {
  const [goesOn, stops] = fork(machine, operator, left);
  return machine.merge([{ state: stops, term: left }, machine.along(goesOn, right)], node);
}

/** `a && b && c`. Its paths meet only at the end, so that `c` sees all that `b` has read. */
export function evaluateChain(machine: Machine, node: Node): Term {
  const { operator } = node;
  const later: Node[] = [];
  let first = node;
  for (; isBinary(first, operator); first = first.get('left')) later.push(first.get('right'));
  const ends: Arrival[] = [];
  let term = machine.evaluate(first);
  for (const operand of later.reverse()) {
    const [goesOn, stops] = fork(machine, operator, term);
    ends.push({ state: stops, term });
    term = machine.along(goesOn, () => machine.evaluate(operand)).term;
  }
  return machine.merge([...ends, { state: machine.state, term }], node);
}

export function evaluateConditional(machine: Machine, node: Node): Term {
  const [truthy, falsy] = branch(machine, node.get('condition'));
  const whenTrue = machine.along(truthy, () => machine.evaluate(node.get('whenTrue')));
  const whenFalse = machine.along(falsy, () => machine.evaluate(node.get('whenFalse')));
  return machine.merge([whenTrue, whenFalse], node);
}

/** `term`, or what the initializer gives if it is `undefined`. */
export function withDefault(machine: Machine, term: Term, initializer: Node | undefined): Term {
  if (!initializer) return term;
  const [missing, present] = machine.split(test(term, ANY_UNDEFINED, ANY_UNDEFINED));
  const fallback = machine.along(missing, () => machine.evaluate(initializer));
  return machine.merge([{ state: present, term }, fallback], initializer.parent!);
}

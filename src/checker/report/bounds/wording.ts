// The words of a number that breaks its named bound, or is not proved to keep to it.
import type { Demand, Unmet } from '../../claims/bounds/claim.js';
import { unwrapCasts } from '../../compiler/syntax.js';
import { isFixed, referencesIn, textOf, type Limit } from '../../flow/bounds/limits.js';
import type { Operand } from '../../flow/bounds/operands.js';
import { valueIn } from '../../flow/knowledge.js';
import { constantOf, joinAll, type Value } from '../../values/value.js';
import { showPrimitive } from '../counterexamples/inputs/show.js';
import type { Counterexample } from '../counterexamples/search.js';
import type { Wording } from '../findings.js';
import { knownOf, listed, subjectOf } from '../messages/prose.js';
import { placeOf, quote } from '../quotes.js';

const ORDERS = { '<': 'below', '<=': 'at most', '>': 'above', '>=': 'at least' } as const;
const BREACHES = { '<': 'not below', '<=': 'above', '>': 'not above', '>=': 'below' } as const;

/** `at most total`. */
export const sideOf = ({ order, bound }: Limit): string => `${ORDERS[order]} ${textOf(bound)}`;

/** An operand as the code at its place would say it. */
function codeOf(operand: Operand): string | undefined {
  switch (operand.kind) {
    case 'value':
      return quote(unwrapCasts(operand.node));
    case 'stored':
      return subjectOf({ reason: 'too complex', node: operand.node, subject: 'stored' });
    case 'variable':
    case 'entry':
      return operand.declaration.get('name').text;
    case 'this':
      return 'this';
    case 'property': {
      const object = codeOf(operand.of);
      return (
        object &&
        (/^\d/.test(operand.key) ? `${object}[${operand.key}]` : `${object}.${operand.key}`)
      );
    }
    case 'default':
      return operand.of.kind === 'constant' ? quote(operand.initializer) : codeOf(operand.of);
    case 'awaited':
      return codeOf(operand.of);
    case 'constant':
      return `${operand.value}`;
    case 'sum': {
      const parts = operand.operands.map(codeOf);
      return parts.every((part) => part) ? parts.join(` ${operand.operator} `) : undefined;
    }
    default:
      return undefined;
  }
}

const nameOf = ({ name, subject }: Demand): string => name ?? codeOf(subject) ?? 'it';

const isName = (operand: Operand): boolean =>
  operand.kind === 'value' && unwrapCasts(operand.node).kind === 'Identifier';

function remedyFor({ limit, subject, bounds }: Demand): string {
  const [code, bound] = [codeOf(subject), codeOf(bounds[0]!)];
  if (!code || !bound || code === bound || [code, bound].every((each) => /^-?[\d.]+n?$/.test(each)))
    return 'Correct the value, or the bound.';
  const declared = isName(subject) ? `, or declare ${code} with that bound` : '';
  return `Test ${code} ${limit.order} ${bound} first${declared}.`;
}

/** The subject and the bound, if each is one number wherever the claim fails. */
export function constantsOf({
  seen,
}: Unmet): readonly [number | bigint, number | bigint] | undefined {
  const [number, bound] = (['subject', 'bound'] as const).map((side) =>
    constantOf(valuesOf(seen, side)),
  );
  return number === undefined || bound === undefined ? undefined : [number, bound];
}

const valuesOf = (seen: Unmet['seen'], side: 'subject' | 'bound'): Value =>
  joinAll(seen.map((each) => valueIn(each.state.knowledge, each[side])));

export function wordingOfBreak(
  demand: Demand,
  { inputs, value }: Pick<Counterexample, 'inputs' | 'value'>,
): Wording {
  const { limit } = demand;
  const [number, limiting] = (value as string).split(' ') as [string, string];
  const [name, bound] = [nameOf(demand), textOf(limit.bound)];
  const breach = limiting === 'NaN' ? 'not comparable with' : BREACHES[limit.order];
  const own = [
    [name, number],
    [bound, limiting],
  ].filter(([text, shown]) => text !== shown) as [string, string][];
  const given =
    inputs.length > 0 ? inputs.map(({ text, value }): [string, string] => [text, value]) : own;
  const isGiven = (text: string, shown: string): boolean =>
    text === shown || given.some((each) => each[0] === text && each[1] === shown);
  const subject = isGiven(name, number) ? `${name} is` : `${name} is ${number}, which is`;
  const object = isGiven(bound, limiting) ? bound : `${bound} = ${limiting}`;
  const told = given.length > 0 ? `with ${listed(given.map((each) => each.join(' = ')))}, ` : '';
  return {
    lines: [
      `this breaks: ${told}${subject} ${breach} ${object}.`,
      `${name.replace(/^the /, 'The ')} must be ${sideOf(limit)}. ${remedyFor(demand)}`,
    ],
    evidence: {
      verdict: 'breaks',
      inputs: Object.fromEntries(given),
      needed: sideOf(limit),
      witness: number,
    },
  };
}

export const unproved = (first: string, ...rest: string[]): Wording => ({
  lines: [`not proved: ${first}.`, ...rest],
  evidence: { verdict: 'unproved' },
});

export function wordingOfUnmet(unmet: Unmet): Wording {
  const { reason, demand, seen } = unmet;
  const { limit, node } = demand;
  const must = `${nameOf(demand)} must be ${sideOf(limit)}`;
  if (reason === 'too complex')
    return unproved(
      `${must}, and the code around it is too complex to check`,
      'Move part of it, such as an inner loop, into a function of its own.',
    );
  if (reason === 'used later')
    return unproved(
      `${must}, and the array may shrink before it is used`,
      'Declare the array as readonly.',
    );
  const [subject, bound] = [codeOf(demand.subject), codeOf(demand.bounds[0]!)];
  if (!subject || !bound)
    return unproved(
      `${must}, and what ${subject ? textOf(limit.bound) : nameOf(demand)} is cannot be seen here`,
      'Call the function by its own name, and write out its arguments or properties.',
    );
  const constants = constantsOf(unmet)?.map(showPrimitive);
  if (constants)
    return unproved(
      `if this code is reached, ${nameOf(demand)} is ${constants[0]}, which is ${BREACHES[limit.order]} ${textOf(limit.bound)} = ${constants[1]}`,
      remedyFor(demand),
    );
  const doubt = `${subject} is not known to be ${ORDERS[limit.order]} ${bound}`;
  const isSame = subject === nameOf(demand) && bound === textOf(limit.bound);
  const known = (['subject', 'bound'] as const)
    .filter((side) => seen.length > 0 && constantOf(valuesOf(seen, side)) === undefined)
    .map((side) => `${side === 'subject' ? subject : bound} ${knownOf(valuesOf(seen, side))}`);
  const [after] = seen.flatMap(({ bound: term }) => (term.kind === 'leaf' && term.after) || []);
  const list =
    referencesIn(limit.bound).some((each) => each.path.at(-1) === 'length') && !isFixed(limit);
  const { lines, evidence } = unproved(
    isSame ? doubt : `${must}, and ${doubt}`,
    ...(known.length > 0 ? [`${known.join(', and ')}.`] : []),
    list && after
      ? `${quote(after)}${placeOf(after, node)} may shorten the array. Test the length after it, or declare the array as readonly.`
      : remedyFor(demand),
  );
  return { lines, evidence: { ...evidence!, needed: sideOf(limit) } };
}

// The words of a failed claim: the value, where it comes from, and what to do.
import type { Node } from '../compiler/node.js';
import { localVariable } from '../compiler/scopes.js';
import { isAccess, unitOf } from '../compiler/syntax.js';
import { valueIn } from '../flow/knowledge.js';
import { STEP_BUDGET, type Observation } from '../flow/machine.js';
import type { Knowledge, Term } from '../flow/terms.js';
import { describe, describeFound, showNumber, type Violation } from '../values/describe.js';
import {
  ANY_NUMBER,
  ANYTHING,
  constantOf,
  hasNumerics,
  includes,
  isWithin,
  type Value,
} from '../values/value.js';
import type { Failure } from './findings.js';

const MAX_QUOTED = 60;

export function quote(node: Node): string {
  const text = node.source.replace(/\s+/g, ' ').replace(/([([]) | ([)\]])/g, '$1$2');
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 1)}…` : text;
}

const lineOf = ({ file, start }: Node): number => file.text.slice(0, start).split('\n').length;

function placeOf(node: Node, from: Node): string {
  const file = node.file === from.file ? '' : ` of ${node.fileName.replace(/.*\//, '')}`;
  return file || lineOf(node) !== lineOf(from) ? ` (line ${lineOf(node)}${file})` : '';
}

interface Known {
  readonly knowledge: Knowledge;
  readonly term: Term;
}

function inputsOf({ knowledge, term }: Known): readonly Known[] {
  if (term.kind === 'operation')
    return term.operands.map((operand) => ({ knowledge, term: operand }));
  return (term.kind === 'leaf' && term.cases) || [];
}

const valueOf = ({ knowledge, term }: Known): Value => valueIn(knowledge, term);

/** The first term on the way to this one that may be NaN, or infinite. */
function birthplace(known: Known, witness: number): Known {
  const hasIt = (input: Known): boolean =>
    [witness, -witness].some((each) => includes(valueOf(input), each));
  const input = inputsOf(known).find(hasIt);
  return input ? birthplace(input, witness) : known;
}

/** The terms that a value is computed from, other than constants. */
function ingredientsOf(start: Known): Known[] {
  const found = new Map<string, Known>();
  const pending = [start];
  for (const known of pending) {
    const { term } = known;
    const isNamed =
      known !== start && term.node?.kind === 'Identifier' && term.kind === 'leaf' && !term.cases;
    if (inputsOf(known).length > 0 && pending.length < 50 && !isNamed)
      pending.push(...inputsOf(known));
    else if (term.node && hasNumerics(valueOf(known)) && constantOf(valueOf(known)) === undefined) {
      if (!found.has(term.node.source)) found.set(term.node.source, known);
    }
  }
  return [...found.values()];
}

function forgetting({ term }: Known, at: Node): string[] {
  const after = term.kind === 'leaf' ? term.after : undefined;
  if (!after || !term.node) return [];
  const name = quote(term.node);
  const cause = after.kind === 'TryStatement' ? 'the try block' : quote(after);
  if (after === term.node)
    return [`${name} may be a getter, which gives another value each time. Copy it into a const.`];
  return wasSeenBefore(term.node, after)
    ? [`${cause}${placeOf(after, at)} may have changed ${name}. Copy it into a const first.`]
    : [];
}

/** Whether the same place is tested or assigned before the havoc, so that something was known of it. */
function wasSeenBefore(node: Node, havoc: Node): boolean {
  if (node.file !== havoc.file || havoc.source === node.source) return false;
  const end = havoc.kind === 'TryStatement' ? havoc.end : havoc.start;
  const before = node.file.text.slice(unitOf(node).start, end).split(node.source);
  return before.some(
    (text, index) =>
      index > 0 && (/^\s*([<>=]|!=|[,)])/.test(text) || /[<>=]\s*$/.test(before[index - 1]!)),
  );
}

/** A table of constants is no such thing to the compiler, unless it says so. */
function mutableConstant(known: Known): string[] {
  const { node } = known.term;
  const owner =
    node && isAccess(node) && isWithin(ANY_NUMBER, valueOf(known))
      ? node.get('expression')
      : undefined;
  const variable = owner?.kind === 'Identifier' ? localVariable(owner) : undefined;
  const isTable =
    variable?.owner.kind === 'SourceFile' &&
    !variable.declaration.find('type') &&
    /^(Object|Array)Literal/.test(variable.declaration.find('initializer')?.kind ?? '');
  return isTable ? [`If ${owner!.text} never changes, declare it with "as const".`] : [];
}

function originOf(
  observation: Observation,
  { violation: { kind, witness }, node: at, operands = [] }: Shortfall,
): string[] {
  const start = { knowledge: observation.state.knowledge, term: observation.term };
  const ingredients = ingredientsOf(start);
  const forgotten = ingredients.flatMap((each) => forgetting(each, at)).slice(0, 1);
  // A term's node is where it was first read, which for a name is no place of interest.
  const name = ({ term: { node } }: Known): string =>
    quote(node!) +
    (node!.file === at.file && /^Identifier$|Access/.test(node!.kind) ? '' : placeOf(node!, at));
  const listed = (inputs: readonly Known[]): string =>
    [...new Set(inputs.map((each) => `${name(each)} is ${describeFound(valueOf(each))}`))]
      .slice(0, 3)
      .join(', and ');
  if (kind === 'nan' || kind === 'infinite') {
    const source = birthplace(start, witness as number);
    if (!source.term.node) return forgotten;
    const what = kind === 'nan' ? 'NaN' : 'infinity';
    if (isWithin(ANY_NUMBER, valueOf(source)) && source.term.kind === 'leaf') {
      return [
        `The ${what} comes from ${name(source)}, which is a plain number.`,
        ...forgotten,
        ...mutableConstant(source),
      ];
    }
    const inputs = inputsOf(source).filter(
      (each) => each.term.node && constantOf(valueOf(each)) === undefined,
    );
    const divisor =
      source.term.kind === 'operation' && source.term.operator === '/' && inputsOf(source)[1];
    const isByNegativeZero = witness === -Infinity && divisor && includes(valueOf(divisor), -0);
    return [
      `The ${what} comes from ${name(source)}${inputs.length > 0 ? `, where ${listed(inputs)}` : ''}.`,
      ...(isByNegativeZero ? ['A range that holds 0 holds -0 too.'] : []),
      ...forgotten,
    ];
  }
  const varying = operands.filter(
    ({ value }) => value !== ANYTHING && hasNumerics(value) && constantOf(value) === undefined,
  );
  const facts = new Set(
    varying.map(({ node, value }) => `${quote(node)} is ${describeFound(value)}`),
  );
  const isNamedHere = ({ term }: Known): boolean =>
    [at, ...varying.map(({ node }) => node)].some(({ source }) => source === term.node!.source);
  const plain = ingredients.find(
    (each) => isWithin(ANY_NUMBER, valueOf(each)) && !isNamedHere(each),
  );
  const isCopy =
    at.kind === 'Identifier' && !!start.term.node && start.term.node.kind !== 'Identifier';
  return [
    ...(facts.size > 0 ? [`Here ${[...facts].slice(0, 3).join(', and ')}.`] : []),
    ...(isCopy && !plain ? [`It comes from ${name(start)}.`] : []),
    ...(plain ? [`It rests on ${name(plain)}, which may be ${describe(valueOf(plain))}.`] : []),
    ...forgotten,
    ...ingredients.flatMap(mutableConstant).slice(0, 1),
  ];
}

const REMEDIES: Readonly<Record<Violation['kind'], string>> = {
  nan: 'Rule out NaN first, as with Number.isFinite, or give its source a range type.',
  infinite: 'Bound the operands, keep a divisor away from 0, or test with Number.isFinite.',
  bound: "Test or clamp the value first, use a definition's parse or wrap, or widen the range.",
  fraction: 'Round it, as with Math.round or Math.floor, or test it with Number.isInteger.',
  gap: "Rule that value out first, or use a definition's parse or clamp.",
  type: "Check it with a definition's parse or is.",
  absent: 'Test for that first, give a default with ??, or vouch for it with !.',
};

const UNCHECKED = "Check it with a definition's parse or is, or give its source a range type.";
const WRONG_CONSTANT = 'Correct the value, or widen the range.';

export interface Operand {
  readonly node: Node;
  readonly value: Value;
}

export interface Shortfall {
  readonly node: Node;
  /** What the value is called. */
  readonly name: string;
  readonly value: Value;
  readonly range: Value;
  readonly violation: Violation;
  readonly observation?: Observation | undefined;
  readonly operands?: readonly Operand[];
  /** In place of the usual first sentence and remedy. */
  readonly headline?: string;
  readonly remedy?: string;
}

export function explain(shortfall: Shortfall): Failure {
  const { node, name, value, range, violation, observation, ...own } = shortfall;
  const found = describeFound(value);
  const { witness, sentence } = violation;
  const isConstant = witness !== undefined && found === showNumber(witness);
  const fact =
    found === 'missing'
      ? `${name} ${sentence}`
      : isConstant
        ? `${name} is ${found}, which ${sentence.slice(found.length + 1)}`
        : `${name} is ${found}, and ${sentence}`;
  const headline = `${isConstant && name === found ? sentence : fact}.`;
  const remedy = isWithin(ANY_NUMBER, value)
    ? UNCHECKED
    : isConstant
      ? WRONG_CONSTANT
      : REMEDIES[violation.kind];
  return {
    node,
    lines: [
      own.headline ?? headline,
      ...(observation ? originOf(observation, shortfall) : []),
      own.remedy ?? remedy,
    ],
    evidence: {
      found,
      needed: describe(range),
      ...(witness !== undefined && { witness: showNumber(witness) }),
    },
  };
}

export const tooComplex = (node: Node): Failure => ({
  node,
  isTooComplex: true,
  lines: [
    `${quote(node)} is not checked: the code around it is too complex, and takes more than ${STEP_BUDGET} steps or nests too deeply.`,
    'Move part of it, such as an inner loop, into a function of its own.',
  ],
});

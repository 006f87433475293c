// Under `noUncheckedIndexedAccess` the compiler takes every element for possibly `undefined`. Where it
// refuses one whose index is proved, `--fix` writes the `!`.
import { hasUndefined } from '../../claims/implicit/expected-misses.js';
import { isIndexRead } from '../../claims/implicit/indexes.js';
import { isProved } from '../../claims/implicit/judge.js';
import type { Obligation } from '../../claims/claim.js';
import type { CompilerError } from '../../compiler/backend.js';
import { presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { localVariable } from '../../compiler/scopes.js';
import {
  isCall,
  isObjectOrArray,
  isPattern,
  isProperty,
  unwrap,
  valueOfProperty,
} from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Observation } from '../../flow/machine.js';
import { listed } from '../messages/prose.js';
import { placeOf, quote } from '../quotes.js';
import { callAround, nodeSpanning, refusedAt } from '../refusals/places.js';

/** The value at the error may be `undefined`: as an object, a callee, an iterable, a key or a pattern's source. */
const MAY_BE_UNDEFINED = new Set([2532, 2533, 18048, 18049, 2722, 2488, 2538, 2339]);
/** A value is not assignable: to a place, to a parameter, to any overload, with exact optional properties. */
const MISMATCHES = new Set([2322, 2345, 2769, 2375, 2379, 2412]);
const NO_OVERLOAD = 2769;

/** The element accesses whose value an expression may have, through variables with no written type. */
function readsBehind(expression: Node, seen = new Set<Node>()): Node[] {
  const node =
    expression.kind === 'ParenthesizedExpression' ? expression.get('expression') : expression;
  if (seen.has(node)) return [];
  seen.add(node);
  if (node.kind === 'ElementAccessExpression') return [node];
  const declaration = node.kind === 'Identifier' ? localVariable(node)?.declaration : undefined;
  const isInferred = declaration?.kind === 'VariableDeclaration' && !declaration.find('type');
  const sources =
    node.kind === 'ConditionalExpression'
      ? [node.get('whenTrue'), node.get('whenFalse')]
      : [node !== expression ? node : isInferred && declaration.find('initializer')];
  return sources.flatMap((each) => (each ? readsBehind(each, seen) : []));
}

/** The values in an expression, or in the literal that it is, whose places do not take `undefined`. */
function refusedIn(analysis: Analysis, expression: Node): Node[] {
  const node = unwrap(expression);
  if (isObjectOrArray(node))
    return node.children.flatMap((each) =>
      refusedIn(analysis, isProperty(each) ? valueOfProperty(each) : each),
    );
  const { program } = analysis;
  const expected = readsBehind(expression).length > 0 && program.expectedType(expression);
  const mayTake = !expected || hasUndefined(expected) || ['any', 'unknown'].includes(expected.kind);
  return mayTake ? [] : [expression];
}

function valuesAt(analysis: Analysis, node: Node, code: number): Node[] {
  if (!MISMATCHES.has(code)) {
    // An error in a pattern is about the value that is taken apart.
    const element = node.parent?.find('name') === node ? node.parent : node;
    const pattern = [node, element.parent].find((each) => each && isPattern(each));
    const value = pattern ? pattern.parent!.find('initializer') : code === 2339 ? undefined : node;
    return value ? [value] : [];
  }
  const given =
    code === NO_OVERLOAD ? callAround(node)?.list('arguments') : [refusedAt(node) ?? []].flat();
  return (given ?? []).flatMap((each) => refusedIn(analysis, each));
}

/** `new Array(3)` has a length and no elements. */
function mayHaveHoles(analysis: Analysis, read: Node): boolean {
  const isSized = ({ receiver }: Observation): boolean => {
    const made = receiver?.node;
    return !!made && isCall(made) && analysis.whole.globalOf(made.get('expression')) === 'Array';
  };
  return analysis.observationsOf(read, 'index', true)?.some(isSized) ?? true;
}

function isPresent(analysis: Analysis, node: Node): boolean {
  const { program } = analysis;
  if (
    !isIndexRead(analysis, node) ||
    node.hasFlag('OptionalChain') ||
    !hasUndefined(program.typeAt(node))
  )
    return false;
  const mayHoldUndefined = presentMembers(program.typeAt(node.get('expression'))).some(
    ({ indexes }) => indexes.some(({ type }) => hasUndefined(type)),
  );
  const site = { kind: 'index', node, operation: node, role: 'index', isTyped: true } as const;
  return !mayHoldUndefined && isProved(analysis, site) && !mayHaveHoles(analysis, node);
}

export interface ProvedReads {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
  readonly fits: readonly (Obligation & { constant: undefined; isPresent: true })[];
  readonly nodes: readonly Node[];
}

/** Adds to a compiler error that is about elements which are proved to be there. */
export function explainProvedReads(
  analysis: Analysis,
  file: Node,
  error: CompilerError,
): ProvedReads | undefined {
  const { start, end, code, message } = error;
  if (!MAY_BE_UNDEFINED.has(code) && !MISMATCHES.has(code)) return undefined;
  const place = nodeSpanning(file, error);
  const { program } = analysis;
  const values = valuesAt(analysis, place, code).filter(
    (each) => readsBehind(each).length > 0 && hasUndefined(program.typeAt(each)),
  );
  const reads = [...new Set(values.flatMap((each) => readsBehind(each)))].filter((read) =>
    isPresent(analysis, read),
  );
  if (reads.length === 0) return undefined;
  const named = listed(reads.map((read) => quote(read) + placeOf(read, place)));
  return {
    start,
    end,
    lines: [message, `The index of ${named} is proved, so ts-subrange check --fix writes the !.`],
    fits: reads.map((node) => ({
      node,
      subject: 'value',
      type: program.typeAt(node),
      sources: [],
      constant: undefined,
      isPresent: true,
    })),
    nodes: [],
  };
}

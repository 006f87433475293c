// What the compiler lets into a range without a look: `any`, a cast to `never`, a property under a
// computed key or an index signature, and the argument of a method that an override has narrowed.
import { keysOf, membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { localVariable } from '../compiler/scopes.js';
import {
  isBinary,
  isCast,
  isClass,
  isFunction,
  isLambda,
  LOGICAL,
  nameOf,
  unwrap,
} from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { isDefinition } from '../flow/guards.js';
import { expectationOf } from './expectations.js';
import type { Claim } from '../report/findings.js';
import { obligationsOf } from './obligations.js';
import { claimOf } from './prove.js';
import { holdsAny, holdsLimits } from './types/parts.js';
import {
  isLoose,
  obligationsOfParameters,
  obligationsOfType,
  parameterAt,
  type Obligation,
} from './types/compare.js';

const isScalar = (annotation: Node | undefined): boolean =>
  /^(Number|String|Boolean|BigInt)Keyword$/.test(annotation?.kind ?? '');

const isAnnotated = (lambda: Node): boolean =>
  [lambda, ...lambda.list('parameters')].some(
    (each) => each.find('type') && !isScalar(each.find('type')),
  );

const HAS_OWN_TYPE =
  /^(Call|New|PropertyAccess|ElementAccess|Await|Yield|TaggedTemplate)Expression$|^ThisKeyword$/;

/** The parts of an expression that its type comes from, other than those that are plainly sound. */
export function typedPartsOf(expression: Node): Node[] {
  const parts: Node[] = [];
  const pending = [expression];
  for (const node of pending.values()) {
    const inner = unwrap(node);
    if (inner.kind === 'ConditionalExpression')
      pending.push(inner.get('whenTrue'), inner.get('whenFalse'));
    else if (isBinary(inner, ...LOGICAL, '+')) pending.push(inner.get('left'), inner.get('right'));
    else if (isBinary(inner, ',', '=')) pending.push(inner.get('right'));
    else if (inner.kind === 'SpreadElement') pending.push(inner.get('expression'));
    else if (inner.kind === 'Identifier') {
      if (inner.text !== 'undefined' && !isScalar(localVariable(inner)?.declaration.find('type')))
        parts.push(inner);
    } else if (
      HAS_OWN_TYPE.test(inner.kind) ||
      isCast(inner) ||
      (isLambda(inner) && isAnnotated(inner))
    )
      parts.push(inner);
  }
  return parts;
}

/** A definition checks what it is called with. */
const isCheckedAtRunTime = ({ program }: Analysis, { parent }: Node): boolean =>
  parent!.kind === 'CallExpression' && isDefinition(program.typeAt(parent!.get('expression')));

/** The part of a literal under a cast is the cast's business. */
function isUnderCast({ parent }: Node): boolean {
  if (isCast(parent!)) return parent!.get('type').source !== 'const';
  return (
    /^(Parenthesized|(Array|Object)Literal)Expression$|PropertyAssignment$/.test(parent!.kind) &&
    isUnderCast(parent!)
  );
}

/** A spread may fill any of the parameters from its own place on. */
function obligationsOfSpread({ program }: Analysis, spread: Node): Obligation[] {
  const [call, list] = [spread.parent!, spread.get('expression')];
  const signature = program.signatureOf(call);
  const first = call.list('arguments').indexOf(spread);
  const count = Math.max((signature?.parameters.length ?? 0) - first, 1);
  return Array.from({ length: count }, (_, index) => index).flatMap((index) => {
    const target = signature && parameterAt(signature, first + index);
    const source = membersAt(program.typeAt(list), `${index}`)[0]?.type ?? program.typeAt(spread);
    return target && holdsAny(source) ? obligationsOfType(list, source, target, `[${index}]`) : [];
  });
}

function obligationsOfHanded(analysis: Analysis, expression: Node): Obligation[] {
  const { program } = analysis;
  const parts = typedPartsOf(expression);
  const types = parts.map((part) => program.typeAt(part));
  const isErased = parts.some((part, index) => isCast(part) && types[index]!.kind === 'never');
  const functions = parts.filter((_, index) => takesLimits(types[index]!));
  const isDoubtful = isErased || types.some(isLoose);
  if (
    (!isDoubtful && functions.length === 0) ||
    isUnderCast(expression) ||
    isCheckedAtRunTime(analysis, expression)
  )
    return [];
  if (expression.kind === 'SpreadElement' && expression.parent!.kind !== 'ArrayLiteralExpression') {
    return obligationsOfSpread(analysis, expression);
  }
  const target = expectationOf(program, expression);
  const isToUnknownCode =
    expression.parent!.kind === 'CallExpression' &&
    program.typeAt(expression.parent!.get('expression')).kind === 'any';
  const passesFor = isToUnknownCode
    ? program.typeAt(expression.parent!.get('expression'))
    : target?.type;
  const ofParameters = functions
    .flatMap((node) =>
      passesFor && (isToUnknownCode || passesFor.kind !== 'any')
        ? obligationsOfParameters(node, program.typeAt(node), passesFor)
        : [],
    )
    .filter(
      ({ subject }) =>
        typeof subject === 'object' && (typeof subject.type === 'string' || holdsAny(subject.type)),
    );
  if (!isDoubtful || !target || !holdsLimits(target.type)) return ofParameters;
  const source = program.typeAt(expression);
  // Any other mismatch is the compiler's to report.
  if (!isErased && !(isLoose(source) && source.isAssignableTo(target.type))) return ofParameters;
  const ofValue =
    expression.kind === 'SpreadElement'
      ? obligationsOfType(expression.get('expression'), source, target, '[number]')
      : obligationsOf(analysis, expression, target);
  return [...ofParameters, ...ofValue];
}

const takesLimits = (type: Type): boolean =>
  type.kind === 'object' &&
  !type.nominal &&
  type.signatures.some(({ parameters }) =>
    parameters.some((parameter) => holdsLimits(parameter.type)),
  );

export const claimsOfHanded = (analysis: Analysis, expression: Node): Claim[] =>
  claimOf(analysis, 'any', expression, obligationsOfHanded(analysis, expression));

/** The properties of an object literal that the compiler does not hold against the type it is to have. */
export function claimsOfLiteral(analysis: Analysis, literal: Node): Claim[] {
  const { program } = analysis;
  const doubtful = literal.children.filter((property) => {
    if (property.kind === 'SpreadAssignment')
      return isLoose(program.typeAt(property.get('expression')));
    const key = property.get('name');
    if (isFunction(property))
      return !!property.find('type') && holdsAny(program.typeAt(property.get('type')));
    const keys =
      nameOf(key) === undefined ? keysOf(program.typeAt(key.get('expression'))) : [key.text];
    return keys.length > 1 || typeof keys[0] !== 'string';
  });
  const target =
    doubtful.length > 0 && !isUnderCast(literal) ? expectationOf(program, literal) : undefined;
  const obligations = target ? obligationsOf(analysis, literal, target) : [];
  return claimOf(
    analysis,
    'any',
    literal,
    obligations.filter(({ node }) => doubtful.some((each) => each.contains(node))),
  );
}

/** The compiler lets a method take less than the one that it overrides or implements. */
export function claimsOfMethod(analysis: Analysis, method: Node): Claim[] {
  const { program } = analysis;
  const key =
    method.kind === 'MethodDeclaration' && !method.hasModifier('StaticKeyword')
      ? method.get('name')
      : undefined;
  const name = key && nameOf(key);
  if (name === undefined || !isAnnotated(method)) return [];
  const owner = method.parent!;
  const supertypes = isClass(owner)
    ? owner
        .list('heritageClauses')
        .flatMap(({ children }) => children.map((each) => program.typeAt(each)))
    : [program.expectedType(owner) ?? []].flat();
  const inherited = supertypes
    .flatMap((type) => membersAt(type, name))
    .flatMap(({ symbol }) => symbol?.type ?? []);
  return claimOf(
    analysis,
    'any',
    key!,
    inherited.flatMap((type) => obligationsOfParameters(key!, program.typeAt(method), type)),
  );
}

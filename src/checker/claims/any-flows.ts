// `any` is assignable to every range, so each place where it is handed to one is a claim.
import type { Node } from '../compiler/node.js';
import { localVariable } from '../compiler/scopes.js';
import { isBinary, isCast, isLambda, LOGICAL, unwrap } from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { isDefinition } from '../flow/guards.js';
import { parametersOf } from '../flow/bindings.js';
import { expectationOf } from './expectations.js';
import type { Claim } from './findings.js';
import { obligationsOf } from './obligations.js';
import { claimOf } from './prove.js';
import { holdsAny, holdsLimits } from './shapes.js';
import { obligationsOfType } from './type-obligations.js';

const isKeyword = (annotation: Node | undefined): boolean =>
  !!annotation && /^(Number|String|Boolean|BigInt|Unknown)Keyword$/.test(annotation.kind);

/** The nodes whose types tell whether an expression may be or hold `any`. */
function witnessesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.kind === 'ConditionalExpression')
    return [node.get('whenTrue'), node.get('whenFalse')].flatMap(witnessesOf);
  if (isBinary(node, ...LOGICAL, '+'))
    return [node.get('left'), node.get('right')].flatMap(witnessesOf);
  if (isBinary(node, ',', '=')) return witnessesOf(node.get('right'));
  if (node.kind === 'SpreadElement') return witnessesOf(node.get('expression'));
  if (node.kind === 'ObjectLiteralExpression') {
    return node.children
      .filter(({ kind }) => kind === 'SpreadAssignment')
      .flatMap((each) => witnessesOf(each.get('expression')));
  }
  if (node.kind === 'Identifier') {
    const variable = localVariable(node);
    if (!variable) return node.text === 'undefined' ? [] : [node];
    return isKeyword(variable.declaration.find('type')) ? [] : [variable.name];
  }
  if (node.kind === 'CallExpression' && node.get('expression').find('expression')?.text === 'Math')
    return [];
  const isOpen =
    /^(Call|New|PropertyAccess|ElementAccess|Await|Yield|TaggedTemplate)Expression$/.test(
      node.kind,
    );
  return isOpen || isCast(node) ? [node] : [];
}

/** A definition checks what it is called with. */
const isCheckedAtRunTime = ({ program }: Analysis, { parent }: Node): boolean =>
  parent!.kind === 'CallExpression' && isDefinition(program.typeAt(parent!.get('expression')));

/** The part of a literal under a cast is the cast's business. */
const isUnderCast = ({ parent }: Node): boolean =>
  !!parent &&
  (isCast(parent)
    ? parent.get('type').source !== 'const'
    : /^(Parenthesized|(Array|Object)Literal)Expression$|PropertyAssignment$/.test(parent.kind) &&
      isUnderCast(parent));

export function claimsOfAny(analysis: Analysis, handed: readonly Node[]): Claim[] {
  const { program } = analysis;
  const witnesses = handed.map(witnessesOf);
  program.prefetch(() => witnesses.flat());
  return handed.flatMap((expression, index) => {
    if (!witnesses[index]!.some((node) => holdsAny(program.typeAt(node)))) return [];
    const isSpread = expression.kind === 'SpreadElement';
    const source = program.typeAt(expression);
    if (!holdsAny(source) || isUnderCast(expression) || isCheckedAtRunTime(analysis, expression))
      return [];
    const target = expectationOf(program, expression);
    if (!target || !holdsLimits(target.type)) return [];
    const obligations = isSpread
      ? obligationsOfType(expression.get('expression'), source, target, '[number]')
      : obligationsOf(analysis, expression, target);
    return claimOf(analysis, 'any', expression, obligations);
  });
}

/** A callback whose parameter is declared as a range, where its caller will pass `any`. */
export function claimsOfCallback(analysis: Analysis, lambda: Node): Claim[] {
  const { program } = analysis;
  const call = lambda.parent!;
  if (!isLambda(lambda) || (call.kind !== 'CallExpression' && call.kind !== 'NewExpression'))
    return [];
  return parametersOf(lambda).flatMap((parameter, index) => {
    const annotation = parameter.find('type');
    if (
      !annotation ||
      annotation.kind.endsWith('Keyword') ||
      !holdsLimits(program.typeAt(annotation))
    )
      return [];
    const signatures =
      program.expectedType(lambda)?.members.flatMap((each) => each.signatures) ?? [];
    const passed: Type[] = signatures.flatMap(({ parameters }) => parameters[index]?.type ?? []);
    const sources =
      program.typeAt(call.get('expression')).kind === 'any'
        ? (['unknown'] as const)
        : passed.filter(holdsAny);
    const target = { type: program.typeAt(annotation), sources: [annotation] };
    const name = parameter.get('name');
    return claimOf(
      analysis,
      'any',
      parameter,
      sources.flatMap((source) => obligationsOfType(name, source, target, '')),
    );
  });
}

// Each way of calling a function must show its preconditions, and its arguments meet its parameters.
import { presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { isAccess, isJsxTag, isSpread, unwrap, writtenKeyOf } from '../../compiler/syntax.js';
import type { Signature } from '../../compiler/types.js';
import { invocationOf, outside } from '../../flow/bounds/calls.js';
import { limitsOf } from '../../flow/bounds/contracts.js';
import { referencesIn } from '../../flow/bounds/limits.js';
import {
  ABSENT_VALUE,
  argumentAt,
  argumentsIn,
  operandOf,
  propertyAt,
  receiverOf,
  UNKNOWN,
  valueAt,
  type Invocation,
  type Operand,
} from '../../flow/bounds/operands.js';
import { parameterAt } from '../types/parts.js';
import { claimOf, type BoundClaim, type Context, type Demand } from './claim.js';
import { someValue } from './implication.js';
import { elementOf, type Meetings } from './meetings.js';

/** The values in `tag\`a${b}c${d}\``. */
const substitutionsIn = (call: Node): Node[] =>
  call
    .get('template')
    .list('templateSpans')
    .map((span) => span.get('expression'));

function claimsOfInvocation(
  context: Context,
  call: Node,
  signature: Node,
  invocation: Invocation,
  timing: Pick<Demand, 'moment' | 'isUsedLater'>,
): BoundClaim[] {
  const { program } = context.contracts;
  return context.contracts.of(signature).preconditions.flatMap((limit) => {
    const subject = argumentAt(program, signature, invocation, limit.subject, false);
    if (subject === ABSENT_VALUE) return [];
    return claimOf(context, {
      node: subject.kind === 'value' ? subject.node : call,
      limit,
      name: limit.name,
      subject,
      bounds: [operandOf(program, limit.bound, outside(program, signature, invocation))],
      ...timing,
    });
  });
}

/** The elements of the list that `apply` is given. */
function appliedBy(
  { contracts: { program } }: Context,
  list: Node | undefined,
): Pick<Invocation, 'given' | 'others'> {
  if (!list) return { given: [] };
  if (unwrap(list).kind === 'ArrayLiteralExpression' && !unwrap(list).children.some(isSpread))
    return argumentsIn(program, unwrap(list).children);
  return { given: [], others: (position) => propertyAt(program, valueAt(list), `${position}`) };
}

/** `share.call(null, done, total)`, and the same with `apply` and `bind`. */
function claimsOfBorrowing(context: Context, call: Node): BoundClaim[] {
  const { contracts } = context;
  const { program } = contracts;
  const callee = unwrap(call.get('expression'));
  const how = isAccess(callee) ? writtenKeyOf(callee) : undefined;
  if (how !== 'call' && how !== 'apply' && how !== 'bind') return [];
  const source = callee.get('expression');
  const [first, ...rest] = call.list('arguments');
  const signatures = presentMembers(program.typeAt(source)).flatMap((type) =>
    type.property(how)?.isFrom('language') ? [...type.signatures, ...type.constructors] : [],
  );
  return signatures.flatMap((signature) => {
    const declaration = contracts.declarationOf(signature);
    if (!declaration) return [];
    const usesThis = limitsOf(contracts.of(declaration)).some(({ bound }) =>
      referencesIn(bound).some(({ root }) => root.kind === 'this'),
    );
    // With no arguments, `bind` gives the very type of the function, whose calls are claims.
    const keepsType = program
      .typeAt(call)
      .signatures.some((each) => contracts.declarationOf(each) === declaration);
    if (how === 'bind' && keepsType && !usesThis) return [];
    const later = signature.parameters.map((_, at) => someValue(parameterAt(signature, at)?.type));
    const known = how === 'apply' ? appliedBy(context, rest[0]) : argumentsIn(program, rest);
    const open = { others: (position: number): Operand => later[position] ?? UNKNOWN };
    const isLost = !!first && isSpread(first);
    const invocation: Invocation = {
      ...(isLost ? { given: [], ...open } : how === 'bind' ? { ...open, ...known } : known),
      receiver: first && !isLost ? valueAt(first) : UNKNOWN,
      isDirect: contracts.isDirect(source, declaration),
    };
    const timing = { moment: { node: call, role: 'call' }, isUsedLater: how === 'bind' } as const;
    return claimsOfInvocation(context, call, declaration, invocation, timing);
  });
}

export function claimsOfCall(context: Context, call: Node): BoundClaim[] {
  const { contracts } = context;
  const claims = contracts.calleesOf(call).flatMap((signature) => {
    const declaration = contracts.declarationOf(signature);
    if (!declaration || contracts.of(declaration).preconditions.length === 0) return [];
    if (call.is('CallExpression', 'NewExpression')) {
      const invocation = invocationOf(contracts, call, declaration);
      return claimsOfInvocation(context, call, declaration, invocation, {
        moment: { node: call, role: 'call' },
      });
    }
    const callee = call.find('tag') ?? call.get('tagName');
    const invocation = {
      given: isJsxTag(call)
        ? [valueAt(call.get('attributes'))]
        : [UNKNOWN, ...substitutionsIn(call).map(valueAt)],
      receiver: isJsxTag(call) ? UNKNOWN : receiverOf(contracts.program, callee),
      isDirect: contracts.isDirect(callee, declaration),
    };
    const last = isJsxTag(call) ? elementOf(call) : (substitutionsIn(call).at(-1) ?? call);
    const timing = { moment: { node: last, role: 'value' }, isUsedLater: isJsxTag(call) } as const;
    return claimsOfInvocation(context, call, declaration, invocation, timing);
  });
  return call.kind === 'CallExpression' ? [...claims, ...claimsOfBorrowing(context, call)] : claims;
}

/** Code outside the project that takes anything, as `console.log` does, keeps to what it is given. */
function takesAnything(signature: Signature, position: number): boolean {
  const [declaration] = parameterAt(signature, position)?.declarations ?? [];
  const type = declaration?.provenance === 'project' ? undefined : declaration?.node.find('type');
  return !!(type?.find('elementType') ?? type)?.is('AnyKeyword', 'UnknownKeyword');
}

export function meetParameters({ contracts }: Context, meetings: Meetings, call: Node): void {
  const { program } = contracts;
  if (isJsxTag(call)) {
    const expected = program.expectedType(call.get('attributes'));
    return expected && meetings.meet(call.get('attributes'), expected);
  }
  const isTagged = call.kind === 'TaggedTemplateExpression';
  const callee = call.get(isTagged ? 'tag' : 'expression');
  const nodes = (isTagged ? substitutionsIn(call) : call.list('arguments')).map((node, index) => ({
    node,
    position: index + Number(isTagged),
  }));
  const open = nodes.filter(({ node }) => !meetings.hasMet(node));
  const type = program.typeAt(callee);
  if (type.kind === 'any' || type.nominal?.name === 'Function') {
    const anything = program.typeAt(call);
    return open.forEach(({ node }) => meetings.meetItem(node, anything));
  }
  const firstSpread = nodes.find(({ node }) => isSpread(node))?.position ?? Infinity;
  for (const signature of contracts.calleesOf(call)) {
    for (const { node, position } of open) {
      // After a spread, an argument may fill any of the parameters from there on.
      const count =
        position < firstSpread ? 1 : Math.max(signature.parameters.length - firstSpread, 1);
      for (let at = Math.min(position, firstSpread), left = count; left > 0; at++, left--) {
        const taken = parameterAt(signature, at)?.type;
        if (!taken || takesAnything(signature, at)) meetings.pass(node);
        else meetings.meetItem(node, taken);
      }
    }
    const own =
      signature.declaration?.provenance === 'language' ? undefined : signature.thisParameter;
    if (own && isAccess(unwrap(callee))) meetings.meet(unwrap(callee).get('expression'), own.type);
  }
}

// What the compiler leaves unchecked of an object literal: its methods, spreads and computed keys.
import { keysOf, membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import {
  isAccessor,
  isFunction,
  isObjectOrArray,
  isProperty,
  isWrapper,
  nameOf,
} from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import type { Claim, Target } from './claim.js';
import { expectationOf } from './expectations.js';
import { lookIntoFor } from './loose/in-sight.js';
import { isUnderCast, obligationsOfFunction } from './meetings.js';
import { obligationsOf } from './obligations.js';
import { obligationsOfMember } from './overrides.js';
import { claimsOfPatch } from './patches.js';
import { claimOf } from './prove.js';
import { obligationsOfType } from './types/compare.js';
import { mayHoldRange } from './types/may-hold.js';
import { into } from './types/parts.js';

/** Whether a literal gives its own type to something, whatever is expected of it. */
export function keepsOwnType(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'SatisfiesExpression') return parent.parent!.kind !== 'ExpressionStatement';
  if (isObjectOrArray(parent) || isProperty(parent) || isWrapper(parent))
    return keepsOwnType(parent);
  return parent.kind === 'VariableDeclaration' && !parent.find('type');
}

/** A spread, or a key that may be one of several names: the compiler does not see what it replaces. */
function isUncertain(program: Program, property: Node): boolean {
  if (property.kind === 'SpreadAssignment') return true;
  const key = property.get('name');
  const keys =
    nameOf(key) === undefined ? keysOf(program.typeAt(key.get('expression'))) : [key.text];
  return keys.length > 1 || typeof keys[0] !== 'string';
}

function claimsOfMethods(analysis: Analysis, literal: Node, expected: Target): Claim[] {
  const { program } = analysis;
  return literal.children.filter(isFunction).flatMap((member) => {
    const name = member.get('name');
    const own = program.symbolAt(name);
    const obligations = membersAt(expected.type, own?.name ?? name.text).flatMap(
      ({ type, symbol }) => {
        if (!type) return [];
        if (isAccessor(member))
          return own && symbol
            ? obligationsOfMember(analysis, name, own, symbol)
            : obligationsOfType(
                analysis,
                name,
                program.typeAt(name),
                { ...expected, type },
                { path: '', isEnforced: true },
              );
        return obligationsOfFunction(
          analysis,
          member,
          into(expected, { type, declarations: symbol?.declarations ?? [] }),
          name,
        );
      },
    );
    return claimOf(analysis, 'any', name, obligations);
  });
}

export function claimsOfLiteral(analysis: Analysis, literal: Node): Claim[] {
  const { program } = analysis;
  const uncertain = literal.children.filter((property) => isUncertain(program, property));
  if ((uncertain.length === 0 && !literal.children.some(isFunction)) || isUnderCast(literal))
    return [];
  const expected = expectationOf(program, literal);
  const ofMethods = expected ? claimsOfMethods(analysis, literal, expected) : [];
  if (uncertain.length === 0) return ofMethods;

  const own = program.typeAt(literal);
  const spreads = uncertain.flatMap((each) => each.find('expression') ?? []);
  const targets = [
    ...(expected && mayHoldRange(program, expected.type) && own.isAssignableTo(expected.type)
      ? [expected]
      : []),
    ...((!expected || keepsOwnType(literal)) &&
    literal.children.length > 1 &&
    mayHoldRange(program, own)
      ? [{ type: own, sources: spreads }]
      : []),
  ];
  const claims = claimOf(
    analysis,
    'any',
    literal,
    targets.flatMap((target) =>
      obligationsOf(analysis, literal, target, {
        only: uncertain,
        lookInto: lookIntoFor(analysis),
      }),
    ),
  );
  if (claims[0]?.failure) return [...ofMethods, ...claims];
  const patched = targets.flatMap(({ type }) =>
    spreads.flatMap((spread) => {
      const later = literal.children
        .filter(({ end }) => end > spread.end)
        .flatMap((each) => each.find('name')?.text ?? []);
      return claimsOfPatch(analysis, 'any', spread, type, literal, later);
    }),
  );
  return [...ofMethods, ...claims, ...patched];
}

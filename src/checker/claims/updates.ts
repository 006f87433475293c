// The writes that the compiler does not check against the declared type.
import {
  keysOf,
  membersAt,
  membersOfAccess,
  presentMembers,
  type Key,
  type Member,
} from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { variableAt } from '../compiler/scopes.js';
import { isAccess, isFunction, nameOf, uncheckedTarget } from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import type { Claim } from './findings.js';
import { obligationsOf, underneath } from './obligations.js';
import { claimOf } from './prove.js';
import { isLimited, nodesOf } from './shapes.js';
import { obligationsOfType, type Obligation, type Target } from './type-obligations.js';

export function claimsOfUpdate(analysis: Analysis, write: Node): Claim[] {
  const { program } = analysis;
  const target = uncheckedTarget(write);
  if (!target) return [];
  const variable = target.kind === 'Identifier' ? variableAt(program, target) : undefined;
  const types = isAccess(target)
    ? membersOfAccess(program, target).flatMap(({ type }) => type ?? [])
    : [variable ? program.typeAt(variable.name) : (program.symbolAt(target)?.type ?? [])].flat();
  const obligations = [...new Set(types)]
    .filter(isLimited)
    .map((type): Obligation => ({ type, sources: [target], node: write, subject: 'stored' }));
  const claims = claimOf(analysis, 'update', write, obligations);
  if (variable?.declaration.kind !== 'VariableDeclaration' || variable.declaration.find('type'))
    return claims;
  const hint = `${target.text} takes its range from its first value. If that is not meant, declare it as a plain number.`;
  return claims.map(({ failure, ...claim }) => ({
    ...claim,
    failure: failure && { ...failure, lines: [...failure.lines, hint] },
  }));
}

function targetsAt(analysis: Analysis, object: Node, key: Key): Target[] {
  const owner = analysis.program.typeAt(object);
  const named = (each: typeof owner): Member[] =>
    each.properties.map((symbol) => ({ owner: each, type: symbol.type, symbol }));
  const isAnyName = typeof key !== 'string' && key.any === 'string' && owner.listKind === 'none';
  return [
    ...membersAt(owner, key),
    ...(isAnyName ? presentMembers(owner).flatMap(named) : []),
  ].flatMap(({ type, symbol }) =>
    type ? { type, sources: [...nodesOf(symbol?.declarations ?? []), object] } : [],
  );
}

/** What copying the properties of `source` onto `object` must meet. */
function obligationsOfCopy(analysis: Analysis, object: Node, source: Node): Obligation[] {
  const { program } = analysis;
  const node = underneath(source);
  if (node.kind === 'ObjectLiteralExpression') {
    return node.children.flatMap((property) => {
      if (property.kind === 'SpreadAssignment')
        return obligationsOfCopy(analysis, object, property.get('expression'));
      const name = property.get('name');
      const keys =
        nameOf(name) === undefined ? keysOf(program.typeAt(name.get('expression'))) : [name.text];
      return keys
        .flatMap((key) => targetsAt(analysis, object, key))
        .flatMap((target) =>
          isFunction(property)
            ? obligationsOfType(name, program.typeAt(name), target, '')
            : obligationsOf(analysis, property.find('initializer') ?? name, target),
        );
    });
  }
  const spread =
    node.kind === 'SpreadElement'
      ? membersAt(program.typeAt(node.get('expression')), { any: 'number' })
      : undefined;
  const types = spread?.map(({ type }) => type) ?? [program.typeAt(node)];
  const copied = (
    key: Key,
    step: string,
    from: Parameters<typeof obligationsOfType>[1],
  ): Obligation[] =>
    targetsAt(analysis, object, key).flatMap((target) =>
      obligationsOfType(node, from, target, step),
    );
  return types
    .flatMap((whole) => (whole ? presentMembers(whole) : [undefined]))
    .flatMap((type) => {
      if (!type || type.kind === 'any' || type.kind === 'unknown' || type.kind === 'generic') {
        return copied({ any: 'string' }, '[string]', 'unknown');
      }
      const properties = type.listKind === 'none' ? type.properties : [];
      return [
        ...properties.flatMap((each) => copied(each.name, `.${each.name}`, each.type)),
        ...type.indexes.flatMap(({ key, type: item }) =>
          copied(keysOf(key)[0]!, `[${key.kind}]`, item),
        ),
      ];
    });
}

const WRITERS = /^(assign|set|defineProperty)$/;

/** `Object.assign`, `Reflect.set` and `defineProperty`, whose types do not look at their target. */
export function claimsOfReflection(analysis: Analysis, call: Node): Claim[] {
  const [object, ...rest] = call.list('arguments');
  const called = call.get('expression');
  if (!object || rest.length === 0 || !WRITERS.test((called.find('name') ?? called).text))
    return [];
  const callee = analysis.calleeOf(called);
  if (callee.kind !== 'global') return [];
  if (callee.name === 'Object.assign') {
    return claimOf(
      analysis,
      'update',
      call,
      rest.flatMap((source) => obligationsOfCopy(analysis, object, source)),
    );
  }
  const [key, given] = rest;
  if (!given || !/^(Reflect\.set|\w+\.defineProperty)$/.test(callee.name)) return [];
  const descriptor = underneath(given);
  const field = descriptor.children.find((each) => each.find('name')?.text === 'value');
  const value =
    callee.name === 'Reflect.set'
      ? given
      : field && (field.find('initializer') ?? field.get('name'));
  const changesNoValue =
    !value &&
    descriptor.kind === 'ObjectLiteralExpression' &&
    !/\bget\b|\.\.\./.test(descriptor.source);
  const targets = changesNoValue
    ? []
    : keysOf(analysis.program.typeAt(key!)).flatMap((each) => targetsAt(analysis, object, each));
  const obligations = targets.flatMap((target) =>
    value
      ? obligationsOf(analysis, value, target)
      : obligationsOfType(given, 'unknown', target, '.value'),
  );
  return claimOf(analysis, 'update', call, obligations);
}

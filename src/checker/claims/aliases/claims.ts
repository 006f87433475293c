// A `Percent[]` is assignable to `number[]`, and can then be written through that wider alias.
import { presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isCall,
  isCast,
  isLambda,
  isWrapper,
  unitOf,
  unwrap,
  writerOf,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Named, Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { isWithin, numericsOf } from '../../values/value.js';
import { argumentsSeen } from '../arguments.js';
import type { Claim, Obligation } from '../claim.js';
import { obligationsOf } from '../obligations.js';
import { claimOf } from '../prove.js';
import { obligationsOfWrite } from '../stores.js';
import { mayStoreRange } from '../types/may-hold.js';
import { isLimited, nodesOf, objectsIn } from '../types/parts.js';
import { accessesOf, callsOf, implementationsOf } from './holders.js';
import { AliasSearch } from './search.js';

/** Whether nothing else can point to the value, or to anything in it that holds a range. */
function isNew(analysis: Analysis, node: Node): boolean {
  if (node.kind === 'NewExpression' && node.list('arguments').length === 0) return true;
  const type = analysis.program.typeAt(node);
  return (
    isCall(node) &&
    type.typeArguments.every((each) => objectsIn(each).length === 0) &&
    !!analysis.whole.builtInOf(node)?.isNew
  );
}

/** The claim that nothing writes outside the ranges in a value, once it has passed for a wider type. */
export function claimsOfAlias(analysis: Analysis, node: Node, expected: Type): Claim[] {
  const { program } = analysis;
  const isCallback = isLambda(node) || program.typeAt(node).symbol?.is('Function');
  if (
    !isCallback &&
    (!mayStoreRange(program, program.typeAt(node)) || isNew(analysis, unwrap(node)))
  )
    return [];
  const search = new AliasSearch(analysis);
  if (isCallback) search.bindParameters(node, presentMembers(expected)[0]?.signatures[0]);
  else search.add(node, program.typeAt(node));
  const found = search.run();
  // A write in the function that the value is passed to is judged with the arguments of this call.
  const call = node.ancestor((each) => !isWrapper(each) && !isCast(each))!;
  const owners = found.length > 0 && isCall(call) ? implementationsOf(analysis, call) : [];
  const obligations = found.map((each) =>
    owners.includes(unitOf(each.node)) && !isRecursive(program, unitOf(each.node))
      ? { ...each, given: () => argumentsSeen(analysis, call, unitOf(each.node)) }
      : each,
  );
  const claims = claimOf(analysis, 'alias', node, obligations);
  return search.isCutShort && !claims[0]?.failure
    ? [{ kind: 'alias', node, failure: { reason: 'too complex', node, subject: 'value' } }]
    : claims;
}

const isRecursive = (program: Program, owner: Node): boolean =>
  callsOf(program, owner).some((call) => owner.contains(call));

/** A field that a subclass declares again with a range is still written by code that knows the wider one. */
export function claimsOfNarrowerField(
  analysis: Analysis,
  name: Node,
  own: Named,
  inherited: Named,
): Claim[] {
  const { program } = analysis;
  if (!isLimited(own.type) || isWithin(numericsOf(valuesOf(inherited.type)), valuesOf(own.type)))
    return [];
  const target = { type: own.type, sources: [name.parent!] };
  const declarations = nodesOf(inherited.declarations);
  // With `declare`, the field keeps the value that the base class gave it.
  const first = name.parent!.hasModifier('DeclareKeyword')
    ? declarations.flatMap((each) =>
        each.kind === 'Parameter' ? each.get('name') : (each.find('initializer') ?? []),
      )
    : [];
  const obligations = [
    ...first.flatMap((value): Obligation[] =>
      value.parent!.kind === 'Parameter'
        ? [{ ...target, node: value, subject: { path: '', type: inherited.type } }]
        : obligationsOf(analysis, value, target),
    ),
    ...accessesOf(program, own.name, declarations).flatMap((access) =>
      writerOf(access) ? obligationsOfWrite(analysis, access, [target]) : [],
    ),
  ];
  return claimOf(analysis, 'alias', name, obligations);
}

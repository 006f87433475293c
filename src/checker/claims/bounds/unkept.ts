// The named bounds in a file that are neither checked nor assumed.
import { typeNameOf } from '../../compiler/bounds/sites.js';
import type { Node } from '../../compiler/node.js';
import { isCast, walk } from '../../compiler/syntax.js';
import type { Contracts } from '../../flow/bounds/contracts.js';
import type { Unkept } from '../../flow/bounds/limits.js';
import { unkept } from '../../flow/bounds/names.js';
import { isCallable, isField, type Reading } from '../../flow/bounds/readings.js';

function readingsAt({ readings }: Contracts, node: Node): readonly Reading[] {
  if (isCallable(node)) return Object.values(readings.ofSignature(node)).flat();
  if (isField(node)) return readings.ofField(node);
  return isCast(node) || node.is('VariableDeclaration', 'SatisfiesExpression')
    ? readings.ofLocal(node)
    : [];
}

export function unkeptBoundsIn(contracts: Contracts, file: Node): Map<Node, Unkept> {
  const { sites } = contracts;
  const { sides } = contracts.readings;
  const faults = new Map<Node, Unkept>();
  const kept = new Set<Node>();
  /** The types that some declaration has answered for. */
  const read = new Set<Node>();
  walk(file, (node) => {
    if (!sides.hasAliases && !sites.areIn(node)) return false;
    for (const { trail, fault } of readingsAt(contracts, node)) {
      const own = trail.filter((each) => trail[0]!.contains(each));
      const place = own.findLast((each) => sites.all.has(each)) ?? own.at(-1)!;
      for (const each of own) read.add(each);
      // A property that a signature spells out is kept by the signature. A parameter that is also a field is two places.
      if (!fault) kept.add(place);
      else if (!faults.has(place) && (!kept.has(place) || node.kind === 'Parameter'))
        faults.set(place, fault);
    }
    // An alias is judged where it is used.
    if (node.kind === 'TypeAliasDeclaration')
      for (const { trail } of sides.of(node.get('type')))
        for (const each of trail) if (node.contains(each)) read.add(each);
    const isUnread =
      !read.has(node) &&
      (sites.all.has(node) ||
        (!!typeNameOf(node) && !sites.areIn(node) && sides.of(node).length > 0));
    if (isUnread) faults.set(node, unkept('place', ''));
    return !isUnread;
  });
  return faults;
}

// Declarations, parameters and their patterns.
import { membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { sourceKeyOf } from '../compiler/reference-keys.js';
import { localVariable, rootOf } from '../compiler/scopes.js';
import { isPattern, nameOf } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import { isIndexed, iteratesPurely } from '../library/types.js';
import { ANYTHING, Flag, OBJECT, withFlags } from '../values/value.js';
import { narrowedByCompiler, typesOfMembers, witness } from './compiler-narrowing.js';
import { withDefault } from './conditions.js';
import type { Machine } from './machine.js';
import { laterValuesOfMembers } from './places.js';
import { confine } from './relations/lengths.js';
import { keyOf, load } from './slots.js';
import { leaf, type Term } from './terms.js';
import { bindVariable, writeVariable } from './variables.js';

/** Rest properties and spreads read every property. */
export function readAllProperties(machine: Machine, node: Node): void {
  if (machine.world.whole.accessors.readingOf(undefined) === 'effectful') machine.havoc(node);
}

function bindPattern(machine: Machine, pattern: Node, source: Term): void {
  const type = machine.world.program.typeAt(pattern);
  const isList = pattern.kind === 'ArrayBindingPattern';
  if (isList && !iteratesPurely(type)) machine.havoc(pattern);
  pattern.children.forEach((element, index) => {
    const name = element.find('name');
    if (!name) return;
    if (element.find('dotDotDotToken')) {
      if (!isList) readAllProperties(machine, element);
      return declare(machine, element, leaf(OBJECT, name));
    }
    const property = element.find('propertyName') ?? name;
    const key = isList
      ? `${index}`
      : (nameOf(property) ?? keyOf(machine, machine.evaluate(property.get('expression'))));
    if (isList && !isIndexed(type)) return declare(machine, element, undefined);
    const owners = source.actualTypes ?? [type];
    const members = typeof key === 'string' ? owners.flatMap((each) => membersAt(each, key)) : [];
    const term = narrowedByCompiler(
      machine,
      load(machine, { object: source, key, members, node: name }),
      {
        node: name,
        // The type of a name with a default is not that of the property.
        key: element.find('initializer') ? undefined : sourceKeyOf(element),
        declaredTypes: () => typesOfMembers(members),
        laterValues: () =>
          laterValuesOfMembers(machine.world, members, rootOf(element).find('initializer')),
      },
    );
    const isUnknown = machine.valueOf(term) === ANYTHING && !source.actualTypes;
    declare(machine, element, isUnknown ? undefined : term);
  });
}

/** Binds the names of a declaration, a parameter or a binding element. With no term, its type says all. */
export function declare(machine: Machine, declaration: Node, given: Term | undefined): void {
  const { program } = machine.world;
  const name = declaration.get('name');
  const fallback =
    declaration.kind === 'VariableDeclaration' ? undefined : declaration.find('initializer');
  let term = given;
  if (!term) {
    const value = isPattern(name)
      ? OBJECT
      : machine.world.valuesOfType(program.typeAt(name), declaration);
    term = machine.declared(withFlags(value, fallback ? Flag.undefined : 0), name);
  }
  term = withDefault(machine, term, fallback);
  if (isPattern(name)) return bindPattern(machine, name, term);
  // An inferred type says nothing new, and may rest on a narrowing that does not hold.
  if (given && declaration.find('type'))
    term = machine.conform(term, valuesOf(program.typeAt(name)), name);
  const variable = localVariable(name)!;
  witness(machine, `${variable.id}`, term);
  (variable.binding === 'var' || variable.name !== name ? writeVariable : bindVariable)(
    machine,
    variable,
    term,
  );
  confine(machine, variable, term);
}

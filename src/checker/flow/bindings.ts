// Declarations, parameters and their patterns.
import { builtInName, membersAt, presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { localVariable } from '../compiler/scopes.js';
import { isPattern, nameOf } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import { ANYTHING, Flag, OBJECT, withFlags } from '../values/value.js';
import { withDefault } from './conditions.js';
import type { Machine } from './machine.js';
import { keyOf, load } from './slots.js';
import { leaf, type Term } from './terms.js';
import { bindVariable, writeVariable } from './variables.js';

/** Whether going through a value of this type runs no code of the program. */
export const iteratesPurely = (type: Type): boolean =>
  presentMembers(type).every((member) =>
    /^(\w*Array|String|Map|Set)$/.test(builtInName(member) ?? ''),
  );

/** Rest properties and spreads read every property. */
export function readAllProperties(machine: Machine, node: Node): void {
  if (machine.world.accessors.readingOf(undefined) === 'effectful') machine.havoc(node);
}

function bindPattern(machine: Machine, pattern: Node, source: Term): void {
  const type = machine.world.program.typeAt(pattern);
  const isList = pattern.kind === 'ArrayBindingPattern';
  const isIndexed =
    !isList || presentMembers(type).every((each) => builtInName(each)?.endsWith('Array'));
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
    const members = typeof key === 'string' ? membersAt(type, key) : [];
    if (!isIndexed) return declare(machine, element, undefined);
    const term = load(machine, { object: source, key, members, node: name });
    declare(machine, element, machine.valueOf(term) === ANYTHING ? undefined : term);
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
    const value = isPattern(name) ? OBJECT : valuesOf(program.typeAt(name));
    term = machine.declared(withFlags(value, fallback ? Flag.undefined : 0), name);
  }
  term = withDefault(machine, term, fallback);
  if (isPattern(name)) return bindPattern(machine, name, term);
  // An inferred type says nothing new, and may rest on a narrowing that does not hold.
  if (given && declaration.find('type'))
    term = machine.conform(term, valuesOf(program.typeAt(name)), name);
  const variable = localVariable(name)!;
  (variable.binding === 'var' || variable.name !== name ? writeVariable : bindVariable)(
    machine,
    variable,
    term,
  );
}

export const parametersOf = (owner: Node): Node[] =>
  owner.list('parameters').filter((parameter) => parameter.get('name').text !== 'this');

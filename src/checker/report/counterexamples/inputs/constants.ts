// Tells the variables of modules and the fields that keep their first value, and so are no inputs.
import type { Member } from '../../../compiler/members.js';
import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';
import {
  isNeverWritten,
  localUsesOf,
  localVariable,
  rootOf,
  writersOf,
  type Variable,
} from '../../../compiler/scopes.js';
import {
  isAccess,
  isCall,
  isLambda,
  outermostWrapper,
  unitOf,
  unwrap,
  walkCode,
  writerOf,
} from '../../../compiler/syntax.js';
import { valuesOf } from '../../../compiler/type-values.js';
import type { Analysis } from '../../../flow/analysis.js';
import { Flag } from '../../../values/value.js';

const mayBeObject = ({ program }: Analysis, node: Node): boolean =>
  !!(valuesOf(program.typeAt(node)).flags & Flag.object);

/** Whether a node runs while its module is loaded: at the top level, or in a callback of a built-in there. */
function runsAtLoad(analysis: Analysis, node: Node): boolean {
  const unit = unitOf(node);
  if (unit.kind === 'SourceFile') return true;
  const user = outermostWrapper(unit).parent!;
  return (
    isCall(user) &&
    analysis.whole.calleeOf(user.get('expression')).kind !== 'unknown' &&
    runsAtLoad(analysis, user)
  );
}

/** Whether this use of a variable or a field may change the object that it holds. */
function mayMutate(analysis: Analysis, use: Node): boolean {
  let place = outermostWrapper(use);
  while (isAccess(place.parent!) && place.parent!.get('expression') === place)
    place = outermostWrapper(place.parent!);
  if (writerOf(place)) return true;
  if (!isCall(place.parent!)) return false;
  const expression = place.parent!.get('expression');
  const callee = analysis.whole.calleeOf(expression);
  if (callee.kind === 'built-in') {
    const { effect, reorders, reflects } = callee.entry;
    return expression === place ? effect === 'mutates' || !!reorders : !!reflects;
  }
  // Elsewhere the object may still be as it was made. After these, it never is.
  const isSetUp =
    unitOf(use).kind === 'Constructor' ? use.kind !== 'Identifier' : runsAtLoad(analysis, use);
  return callee.kind !== 'library' && isSetUp && mayBeObject(analysis, place);
}

const changesIn = memoize((analysis: Analysis) =>
  memoize((variable: Variable): readonly Node[] => {
    const { name, declaration } = variable;
    const initializer = declaration.find('initializer');
    if ((initializer && isLambda(unwrap(initializer))) || !mayBeObject(analysis, name))
      return writersOf(variable);
    const imported = analysis.program
      .named('uses', name.text)
      .filter((use) => use.file !== name.file && !localVariable(use));
    return [
      ...writersOf(variable),
      ...[...localUsesOf(variable), ...imported].filter((use) => mayMutate(analysis, use)),
    ];
  }),
);

/** Whether a variable of a module has the value of its initializer whenever it is read. */
export const isModuleConstant = (analysis: Analysis, variable: Variable): boolean =>
  isNeverWritten(variable) &&
  !!rootOf(variable.declaration).find('initializer') &&
  changesIn(analysis)(variable).length === 0;

/** Whether only the loading of its module changes a variable, which then has one value that is not known. */
export function isSetAtLoad(analysis: Analysis, variable: Variable): boolean {
  const changes = changesIn(analysis)(variable);
  return changes.length > 0 && changes.every((change) => runsAtLoad(analysis, change));
}

function readsThis(code: Node): boolean {
  let found = false;
  walkCode(code, (node) => !(found ||= node.kind === 'ThisKeyword'));
  return found;
}

const fixedFieldsIn = memoize((_: Analysis) => new Map<Node, boolean>());

/** The initializer of a field that nothing writes, and whose object nothing changes. */
export function fixedInitializer(
  analysis: Analysis,
  field: Node,
  { owner, type, symbol }: Member,
): Node | undefined {
  const initializer = field.kind === 'PropertyDeclaration' && field.find('initializer');
  if (!initializer || !symbol) return undefined;
  const known = fixedFieldsIn(analysis);
  if (!known.has(field)) {
    const accesses = analysis.program.named('accesses', field.get('name').text);
    const isWritten =
      accesses.some(writerOf) || analysis.whole.writes.to({ owner, type, symbol }).length > 0;
    const mayChange = (): boolean =>
      readsThis(initializer) || accesses.some((each) => mayMutate(analysis, each));
    known.set(field, !isWritten && (isLambda(unwrap(initializer)) || !mayChange()));
  }
  return known.get(field) ? initializer : undefined;
}

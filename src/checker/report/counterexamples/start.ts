// Where a run starts: in the outermost function around the claim, or with the module's own statements.
import type { Node } from '../../compiler/node.js';
import { localVariable, namesIn } from '../../compiler/scopes.js';
import {
  isCall,
  isClass,
  isFunction,
  isUnit,
  outermostWrapper,
  unitOf,
  walkCode,
} from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { isModuleConstant } from './inputs/constants.js';
import { closureOf, Scope, type Run } from './interpreter/run.js';
import { callWithInputs } from './interpreter/unfollowed.js';
import { giveUp, Thrown } from './interpreter/values.js';

/** The function, field or file whose run leads to a node. */
export function entryOf({ whole }: Analysis, goal: Node): Node {
  let unit = unitOf(goal);
  if (unit.kind === 'SourceFile') return unit;
  while (unitOf(unit).kind !== 'SourceFile') unit = unitOf(unit);
  // The arguments of a callback come from its caller, if that is known.
  const user = outermostWrapper(unit).parent!;
  return isCall(user) && whole.calleeOf(user.get('expression')).kind !== 'unknown'
    ? unit.file
    : unit;
}

/** Whether a statement only declares constants, which can wait until they are read. */
function canWait(analysis: Analysis, statement: Node): boolean {
  if (statement.is('ImportDeclaration', 'ExportDeclaration', 'ClassDeclaration', 'EnumDeclaration'))
    return true;
  if (statement.kind !== 'VariableStatement') return false;
  let isPure = true;
  walkCode(statement, (node) => {
    const callee = isCall(node) ? analysis.whole.calleeOf(node.get('expression')) : undefined;
    const mayWrite =
      callee?.kind === 'built-in' ? callee.entry.effect === 'mutates' : callee?.kind === 'source';
    const variable = node.kind === 'Identifier' ? localVariable(node) : undefined;
    const isMutable =
      variable?.declaration.is('VariableDeclaration', 'BindingElement') &&
      !isModuleConstant(analysis, variable);
    isPure &&= !mayWrite && !isMutable;
    return isPure && !isUnit(node);
  });
  return isPure && statement.get('declarationList').children.flatMap(namesIn).length > 0;
}

/** Gives the action that runs the code around `goal`. */
export function starterOf(analysis: Analysis, entry: Node, goal: Node): (run: Run) => void {
  if (entry.kind === 'SourceFile') {
    const last = entry.children.findIndex((each) => each.contains(goal));
    const statements = entry.children
      .slice(0, last + 1)
      .filter((each, index) => index === last || !canWait(analysis, each));
    return (run) => {
      run.isLoading = true;
      for (const statement of statements) run.execute(statement, run.module);
    };
  }
  if (entry.kind === 'PropertyDeclaration') {
    const initializer = entry.find('initializer');
    const isMethod = !!initializer && isFunction(initializer);
    if (initializer && entry.hasModifier('StaticKeyword') && !isMethod)
      return (run) => void run.evaluate(initializer, new Scope(run.module, {}));
    if (isMethod) return starterOf(analysis, initializer, goal);
  }
  const owner = entry.is('Constructor', 'PropertyDeclaration') ? entry.parent! : entry;
  if (!isFunction(owner) && !isClass(owner)) return giveUp;
  return (run) =>
    callWithInputs(
      run,
      closureOf(run.rules.define(run, owner, new Scope(run.module, {}))) ?? giveUp(),
    );
}

/** Runs the start, and then each callback that was left for later. An exception ends only its own task. */
export function runTasks(run: Run, start: (run: Run) => void): void {
  run.pending.push(() => start(run));
  for (const task of run.pending) {
    try {
      task();
    } catch (error) {
      if (!(error instanceof Thrown) || run.isOutOfTurn) throw error;
    }
  }
}

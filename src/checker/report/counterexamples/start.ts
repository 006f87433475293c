// Where a run starts: in the outermost function around the claim, or with the module's own statements.
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isNeverWritten, localVariable, rootOf, type Variable } from '../../compiler/scopes.js';
import {
  isAccess,
  isCall,
  isClass,
  isFunction,
  isUnit,
  outermostWrapper,
  unitOf,
  walkCode,
  writerOf,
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

/** Whether a node of a statement may change what later statements see, or keep them from running. */
function hasEffect(analysis: Analysis, statement: Node, node: Node): boolean {
  const isDeclaration = statement.kind === 'VariableStatement';
  if (isCall(node)) {
    const callee = analysis.whole.calleeOf(node.get('expression'));
    if (callee.kind !== 'built-in') return callee.kind !== 'unknown' || !isDeclaration;
    const { effect, reorders, reflects } = callee.entry;
    return effect === 'mutates' || !!reorders || !!reflects;
  }
  if (isAccess(node)) return !!writerOf(node);
  if (node.kind !== 'Identifier') return node.is('ThrowStatement', 'DeleteExpression');
  const variable = localVariable(node);
  if (!variable?.declaration.is('VariableDeclaration', 'BindingElement')) return false;
  // A constant that waits must not read what changes meanwhile.
  if (isDeclaration) return !isModuleConstant(analysis, variable) && !isNeverWrittenInput(variable);
  const isOwn = variable.binding !== 'var' && statement.contains(variable.name);
  return !isOwn && (variable.name === node || !!writerOf(node));
}

const isNeverWrittenInput = (variable: Variable): boolean =>
  isNeverWritten(variable) && !rootOf(variable.declaration).find('initializer');

/** The statements of a file that a later one may depend on. Constants get their values when they are read. */
const effectsIn = memoize((analysis: Analysis) =>
  memoize((file: Node) =>
    file.children.filter((statement) => {
      if (
        statement.is(
          'ImportDeclaration',
          'ExportDeclaration',
          'ClassDeclaration',
          'EnumDeclaration',
        )
      )
        return false;
      let found = false;
      walkCode(statement, (node) => {
        found ||= hasEffect(analysis, statement, node);
        return !found && (!isUnit(node) || isCall(outermostWrapper(node).parent!));
      });
      return found;
    }),
  ),
);

/** Gives the action that runs the code around `goal`. */
export function starterOf(analysis: Analysis, entry: Node, goal: Node): (run: Run) => void {
  if (entry.kind === 'SourceFile') {
    const last = entry.children.find((each) => each.contains(goal))!;
    const statements = [...effectsIn(analysis)(entry).filter(({ end }) => end < last.end), last];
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

import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';
import { localVariable } from '../../../compiler/scopes.js';
import { assign, bind } from './assignments.js';
import { test } from './expressions.js';
import { entriesOf, itemsOf } from './properties.js';
import { Scope, type Jump, type Run } from './run.js';
import { find, get } from './tree.js';
import { giveUp, Lazy, Thrown } from './values.js';
import { declare } from './variables.js';

const functionsIn = memoize((block: Node) =>
  block.children.filter((each) => each.kind === 'FunctionDeclaration' && each.find('body')),
);

function hoist(run: Run, block: Node, scope: Scope): void {
  for (const each of functionsIn(block))
    declare(each.get('name'), new Lazy(() => run.rules.define(run, each, scope)), scope);
}

function executeAll(run: Run, statements: readonly Node[], scope: Scope): Jump | undefined {
  for (const statement of statements) {
    const jump = execute(run, statement, scope);
    if (jump) return jump;
  }
  return undefined;
}

export function execute(run: Run, node: Node, scope: Scope): Jump | undefined {
  run.spend(1);
  switch (node.kind) {
    case 'Block': {
      const inner = new Scope(scope);
      hoist(run, node, inner);
      return executeAll(run, node.children, inner);
    }
    case 'ExpressionStatement':
    case 'ExportAssignment':
      return void run.evaluate(get(node, 'expression'), scope);
    case 'VariableStatement':
      return node.hasModifier('DeclareKeyword')
        ? undefined
        : execute(run, get(node, 'declarationList'), scope);
    case 'VariableDeclarationList':
      return node.hasFlag('Using') ? giveUp() : executeAll(run, node.children, scope);
    case 'VariableDeclaration': {
      const [name, initializer] = [get(node, 'name'), find(node, 'initializer')];
      if (initializer) bind(run, name, run.evaluate(initializer, scope), scope);
      else if (localVariable(name)?.binding !== 'var') declare(name, undefined, scope);
      return undefined;
    }
    case 'IfStatement': {
      const taken = node.find(
        test(run, get(node, 'expression'), scope) ? 'thenStatement' : 'elseStatement',
      );
      return taken && execute(run, taken, scope);
    }
    case 'ReturnStatement': {
      const result = find(node, 'expression');
      return { kind: 'return', value: result && run.evaluate(result, scope) };
    }
    case 'BreakStatement':
    case 'ContinueStatement':
      return {
        kind: node.kind === 'BreakStatement' ? 'break' : 'continue',
        label: find(node, 'label')?.text,
      };
    case 'ThrowStatement':
      throw new Thrown(run.evaluate(get(node, 'expression'), scope));
    case 'LabeledStatement': {
      const jump = execute(run, get(node, 'statement'), scope);
      return jump?.kind === 'break' && jump.label === get(node, 'label').text ? undefined : jump;
    }
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoStatement':
      return executeLoop(run, node, roundsOfLoop(run, node, scope));
    case 'ForOfStatement':
    case 'ForInStatement':
      return executeLoop(run, node, roundsOfIteration(run, node, scope));
    case 'SwitchStatement':
      return executeSwitch(run, node, scope);
    case 'TryStatement':
      return executeTry(run, node, scope);
    case 'ClassDeclaration':
      return void declare(get(node, 'name'), run.rules.define(run, node, scope), scope);
    case 'EnumDeclaration':
    case 'FunctionDeclaration':
    case 'InterfaceDeclaration':
    case 'TypeAliasDeclaration':
    case 'EmptyStatement':
    case 'DebuggerStatement':
      return undefined;
    default:
      return giveUp();
  }
}

/** The scope of each round. Each has its own copy of the variables of a `for`. */
function* roundsOfLoop(run: Run, loop: Node, outer: Scope): Generator<Scope> {
  let scope = new Scope(outer);
  const [initializer, incrementor] = [find(loop, 'initializer'), find(loop, 'incrementor')];
  const condition = find(loop, loop.kind === 'ForStatement' ? 'condition' : 'expression');
  if (initializer?.kind === 'VariableDeclarationList') execute(run, initializer, scope);
  else if (initializer) run.evaluate(initializer, scope);
  if (loop.kind === 'DoStatement') yield scope;
  while (!condition || test(run, condition, scope)) {
    yield scope;
    const { variables } = scope;
    scope = new Scope(outer);
    for (const [variable, value] of variables) scope.variables.set(variable, value);
    if (incrementor) run.evaluate(incrementor, scope);
  }
}

function* roundsOfIteration(run: Run, loop: Node, outer: Scope): Generator<Scope> {
  if (find(loop, 'awaitModifier')) giveUp();
  const target = get(loop, 'initializer');
  const source = run.evaluate(get(loop, 'expression'), outer);
  const items =
    loop.kind === 'ForOfStatement'
      ? itemsOf(run, source)
      : entriesOf(run, source).map(([key]) => key);
  for (const item of items) {
    const scope = new Scope(outer);
    run.branch(target, true);
    if (target.kind === 'VariableDeclarationList')
      bind(run, target.children[0]!.get('name'), item, scope);
    else assign(run, target, item, scope, loop);
    yield scope;
  }
}

const hasLabel = ({ parent }: Node, label: string): boolean =>
  parent!.kind === 'LabeledStatement' &&
  (parent!.get('label').text === label || hasLabel(parent!, label));

function executeLoop(run: Run, loop: Node, rounds: Iterable<Scope>): Jump | undefined {
  const body = get(loop, 'statement');
  for (const scope of rounds) {
    const jump = execute(run, body, scope);
    if (!jump) continue;
    if (jump.kind === 'return' || (jump.label && !hasLabel(loop, jump.label))) return jump;
    if (jump.kind === 'break') break;
  }
  return undefined;
}

function executeSwitch(run: Run, node: Node, outer: Scope): Jump | undefined {
  const value = run.evaluate(get(node, 'expression'), outer);
  const clauses = get(node, 'caseBlock').children;
  const scope = new Scope(outer);
  for (const clause of clauses) hoist(run, clause, scope);
  const first =
    clauses.find(
      (each) =>
        each.kind === 'CaseClause' &&
        run.branch(each, run.evaluate(each.get('expression'), scope) === value),
    ) ?? clauses.find(({ kind }) => kind === 'DefaultClause');
  for (const clause of first ? clauses.slice(clauses.indexOf(first)) : []) {
    const jump = executeAll(run, clause.list('statements'), scope);
    if (jump) return jump.kind === 'break' && !jump.label ? undefined : jump;
  }
  return undefined;
}

function attempt(run: Run, action: () => Jump | undefined): Jump | Thrown | undefined {
  run.openTries++;
  try {
    return action();
  } catch (error) {
    if (error instanceof Thrown && !run.isOutOfTurn) return error;
    throw error;
  } finally {
    run.openTries--;
  }
}

function executeTry(run: Run, node: Node, scope: Scope): Jump | undefined {
  const [handler, finalizer] = [find(node, 'catchClause'), find(node, 'finallyBlock')];
  let outcome = attempt(run, () => execute(run, get(node, 'tryBlock'), scope));
  if (run.branch(node, outcome instanceof Thrown) && handler) {
    const inner = new Scope(scope);
    const name = handler.find('variableDeclaration')?.get('name');
    if (name) bind(run, name, (outcome as Thrown).value, inner);
    const handle = (): Jump | undefined => execute(run, handler.get('block'), inner);
    outcome = finalizer ? attempt(run, handle) : handle();
  }
  outcome = (finalizer && execute(run, finalizer, scope)) ?? outcome;
  if (outcome instanceof Thrown) throw outcome;
  return outcome;
}

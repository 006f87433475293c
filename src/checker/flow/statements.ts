import type { Node } from '../compiler/node.js';
import { isLoop } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import { trusting, UNDEFINED } from '../values/value.js';
import { declare } from './bindings.js';
import { branch, compare } from './conditions.js';
import { executeTry } from './exceptions.js';
import { evaluateInside } from './expressions.js';
import { havocJumps, land } from './jumps.js';
import { executeLoop } from './loops.js';
import type { Jump, Machine } from './machine.js';
import { mergeStates, NO_TERM, UNREACHABLE, type State } from './state.js';
import { leaf, type Term } from './terms.js';

const disposes = (statement: Node): boolean =>
  statement.kind === 'VariableStatement' && statement.get('declarationList').hasFlag('Using');

function executeBlock(machine: Machine, block: Node): void {
  const statements = block.list('statements');
  // A function that is declared anywhere in a block can be called from its start.
  for (const each of statements) if (each.kind === 'FunctionDeclaration') machine.evaluate(each);
  const mark = machine.frame.jumps.length;
  for (const each of statements) machine.execute(each);
  if (statements.some(disposes)) {
    machine.havoc(block);
    havocJumps(machine, mark, block);
  }
}

function executeDeclaration(machine: Machine, declaration: Node): void {
  const initializer = declaration.find('initializer');
  const list = declaration.parent!;
  if (initializer) declare(machine, declaration, machine.evaluate(initializer));
  else if (
    list.hasFlag('Let') &&
    !declaration.ancestor((node) => node.hasModifier('DeclareKeyword'))
  ) {
    // If its type has no `undefined`, the compiler sees to it that it is assigned before it is read.
    const allowed = valuesOf(machine.world.program.typeAt(declaration.get('name')));
    declare(machine, declaration, leaf(trusting(UNDEFINED, allowed.flags)));
  }
}

function executeIf(machine: Machine, node: Node): void {
  const [truthy, falsy] = branch(machine, node.get('expression'));
  const endOf = (statement: Node | undefined, state: State): State => {
    machine.state = state;
    if (statement) machine.execute(statement);
    return machine.state;
  };
  machine.state = mergeStates([
    endOf(node.get('thenStatement'), truthy),
    endOf(node.find('elseStatement'), falsy),
  ]);
}

function executeSwitch(machine: Machine, node: Node): void {
  const subject = machine.evaluate(node.get('expression'));
  const clauses = node.get('caseBlock').children;
  const matches = clauses.map((clause) => {
    const label = clause.find('expression');
    if (!label) return undefined;
    const [matched, missed] = machine.split(
      compare(machine, '===', subject, machine.evaluate(label), label),
    );
    machine.state = missed;
    return matched;
  });
  const unmatched = machine.state;
  const mark = machine.frame.jumps.length;
  machine.state = UNREACHABLE;
  clauses.forEach((clause, index) => {
    machine.state = mergeStates([machine.state, matches[index] ?? unmatched]);
    for (const statement of clause.list('statements')) machine.execute(statement);
  });
  const broken = land(machine, mark, ({ kind, label }) => kind === 'break' && !label);
  machine.state = mergeStates([
    machine.state,
    ...broken,
    ...(matches.includes(undefined) ? [] : [unmatched]),
  ]);
}

function executeLabeled(machine: Machine, node: Node): void {
  const mark = machine.frame.jumps.length;
  machine.execute(node.get('statement'));
  const name = node.get('label').text;
  const broken = land(machine, mark, ({ kind, label }) => kind === 'break' && label === name);
  machine.state = mergeStates([machine.state, ...broken]);
}

function jump(machine: Machine, kind: Jump['kind'], node: Node, term: Term = NO_TERM): void {
  const { state } = machine;
  if (state.isReachable)
    machine.frame.jumps.push({ kind, label: node.find('label')?.text, state, term });
  machine.state = UNREACHABLE;
}

export function execute(machine: Machine, node: Node): void {
  if (isLoop(node)) return executeLoop(machine, node);
  switch (node.kind) {
    case 'SourceFile':
    case 'Block':
    case 'ModuleBlock':
      return executeBlock(machine, node);
    case 'VariableStatement':
      return machine.execute(node.get('declarationList'));
    case 'VariableDeclarationList':
      return node.children.forEach((declaration) => executeDeclaration(machine, declaration));
    case 'ExpressionStatement':
    case 'ExportAssignment':
      return void machine.evaluate(node.get('expression'));
    case 'ClassDeclaration':
      return void machine.evaluate(node);
    case 'IfStatement':
      return executeIf(machine, node);
    case 'SwitchStatement':
      return executeSwitch(machine, node);
    case 'TryStatement':
      return executeTry(machine, node);
    case 'LabeledStatement':
      return executeLabeled(machine, node);
    case 'BreakStatement':
      return jump(machine, 'break', node);
    case 'ContinueStatement':
      return jump(machine, 'continue', node);
    case 'ReturnStatement': {
      const result = node.find('expression');
      return jump(machine, 'return', node, result ? machine.evaluate(result) : leaf(UNDEFINED));
    }
    case 'ThrowStatement':
      machine.evaluate(node.get('expression'));
      machine.state = UNREACHABLE;
      return;
    case 'ModuleDeclaration': {
      const body = node.hasModifier('DeclareKeyword') ? undefined : node.find('body');
      return body && machine.execute(body);
    }
    case 'EnumDeclaration':
      return void evaluateInside(machine, node);
    default:
    // Imports, exports and the declarations of functions and types run nothing here.
  }
}

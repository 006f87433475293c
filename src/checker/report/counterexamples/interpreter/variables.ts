// Reads and writes variables. Those of modules get their values when they are first read.
import type { Node } from '../../../compiler/node.js';
import {
  isNeverWritten,
  localVariable,
  rootOf,
  variableAt,
  type Variable,
} from '../../../compiler/scopes.js';
import { isTypeSyntax } from '../../../compiler/syntax.js';
import type { Named } from '../../../compiler/types.js';
import type { Analysis } from '../../../flow/analysis.js';
import { declaredNamesOf } from '../../../library/declared-names.js';
import { isModuleConstant, isSetAtLoad } from '../inputs/constants.js';
import { isAmong, isPlainNumber } from '../inputs/domains.js';
import { makeInput } from '../inputs/make.js';
import { BUFFER, GLOBALS, LIBRARY } from './globals.js';
import type { Run, Scope } from './run.js';
import { force, giveUp, Lazy } from './values.js';

function initialize(run: Run, variable: Variable): unknown {
  const { analysis, module } = run;
  const { declaration, name } = variable;
  if (!declaration.is('VariableDeclaration', 'BindingElement'))
    return isNeverWritten(variable) ? run.rules.define(run, declaration, module) : giveUp();
  const root = rootOf(declaration);
  const statement = root.parent!.parent!;
  if (statement.kind !== 'VariableStatement') giveUp();
  if (isModuleConstant(analysis, variable)) {
    const wasOutOfTurn = run.isOutOfTurn;
    run.isOutOfTurn = true;
    run.execute(root, module);
    run.isOutOfTurn = wasOutOfTurn;
    return module.variables.get(variable);
  }
  const isAmbient = statement.hasModifier('DeclareKeyword');
  if ((run.isLoading && !isAmbient) || isSetAtLoad(analysis, variable)) giveUp();
  const type = analysis.program.typeAt(name);
  const value = makeInput(run, { text: name.text, node: name, type });
  return isAmong(value, analysis.valuesOfVariable(variable)) ? value : giveUp();
}

export function readVariable(run: Run, variable: Variable, scope: Scope): unknown {
  let holder = scope.holderOf(variable);
  if (variable.owner.kind === 'SourceFile' || variable.declaration.kind === 'EnumDeclaration') {
    if (run.isOutOfTurn && !isNeverWritten(variable)) giveUp();
    if (!holder)
      (holder = run.module).variables.set(variable, new Lazy(() => initialize(run, variable)));
  }
  if (!holder) return variable.binding === 'var' && scope.top !== run.module ? undefined : giveUp();
  return force(holder.variables.get(variable));
}

/** The value of a global, or of an import that is not the project's. */
function readOuter(run: Run, symbol: Named, node: Node): unknown {
  if (symbol.isFrom('ts-subrange'))
    return symbol.is('ValueModule') ? LIBRARY : (LIBRARY[symbol.name] ?? giveUp());
  if (symbol.name === 'Buffer' && declaredNamesOf(symbol).includes('Buffer')) return BUFFER;
  const known = run.outerValues;
  if (known.has(symbol)) return known.get(symbol);
  if (symbol.is('RegularEnum') || symbol.is('ConstEnum')) {
    known.set(symbol, run.rules.define(run, symbol.declarations[0]!.node, run.module));
    return known.get(symbol);
  }
  // A constant of a dependency has one value, which its type does not tell.
  if (symbol.isFrom('project') || isPlainNumber(symbol.type)) giveUp();
  known.set(symbol, makeInput(run, { text: node.text, node, type: symbol.type }));
  return known.get(symbol);
}

/** Globals of the language that compute on their arguments, and that a run has no model of. */
// prettier-ignore
const UNMODELLED = new Set([
  'Math', 'Object', 'Reflect', 'Proxy', 'JSON', 'Symbol', 'Promise', 'Function', 'eval', 'Intl',
  'Atomics', 'Iterator', 'WeakRef', 'BigInt64Array', 'BigUint64Array', 'Float16Array', 'globalThis',
  'structuredClone', 'decodeURI', 'decodeURIComponent', 'encodeURI', 'encodeURIComponent', 'atob', 'btoa',
]);

export function readIdentifier(run: Run, node: Node, scope: Scope): unknown {
  const { program, whole } = run.analysis;
  const local = localVariable(node);
  if (local && scope.holderOf(local)) return readVariable(run, local, scope);
  if (!local && node.text === 'undefined') return undefined;
  const variable = local ?? variableAt(program, node);
  if (variable) return readVariable(run, variable, scope);
  const global = whole.globalOf(node) ?? '';
  if (GLOBALS.has(global)) return GLOBALS.get(global);
  if (UNMODELLED.has(global) || node.text === 'arguments') giveUp();
  return readOuter(run, program.outerSymbolAt(node) ?? giveUp(), node);
}

/** The variable that `name` in `space.name` is, if `space` is a module or a namespace of the project. */
export function exportedVariable({ program }: Analysis, access: Node): Variable | undefined {
  const space = access.get('expression');
  if (space.kind !== 'Identifier' || access.kind !== 'PropertyAccessExpression') return undefined;
  const local = localVariable(space);
  if (
    local
      ? local.declaration.kind !== 'ModuleDeclaration'
      : !program.outerSymbolAt(space)?.is('ValueModule')
  )
    return undefined;
  const declaration = program
    .symbolAt(access.get('name'))
    ?.declarations.find((each) => each.provenance === 'project' && !isTypeSyntax(each.node));
  const name = declaration?.node.find('name');
  return name?.kind === 'Identifier' ? localVariable(name) : undefined;
}

export function writeVariable(run: Run, node: Node, value: unknown, scope: Scope): void {
  const variable = variableAt(run.analysis.program, node) ?? giveUp();
  if (run.isOutOfTurn && variable.owner.kind === 'SourceFile') giveUp();
  const holder =
    scope.holderOf(variable) ??
    (variable.owner.kind === 'SourceFile'
      ? run.module
      : variable.binding === 'var'
        ? scope.top
        : giveUp());
  holder.variables.set(variable, value);
}

export function declare(name: Node, value: unknown, scope: Scope): void {
  const variable = localVariable(name) ?? giveUp();
  (variable.binding === 'var' ? scope.top : scope).variables.set(variable, value);
}

// What a baseline knows a finding by: its code, the declarations around it, and the code that it
// is about. Lines, columns, messages and the compiler's own codes have no part in that.
import { createHash } from 'node:crypto';
import { isDerivation } from '../../compiler/components.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isMadeUp } from '../../compiler/originals.js';
import {
  isAccess,
  isAssignment,
  isCall,
  isExpression,
  isWrapper,
  nodeAt,
  unwrap,
  walk,
} from '../../compiler/syntax.js';
import { CODES, type Finding } from '../findings.js';
import { refusedAt } from '../refusals/places.js';
import { canonicalText } from './canonical.js';

/** Stands for one finding. */
export interface Entry {
  /** `TS` for each of the compiler's errors about a range: compilers number them differently. */
  readonly code: string;
  /** The names of the declarations around it, as in `Player.fade`. Empty at the top of a file. */
  readonly scope: string;
  readonly text: string;
  /** The finding's level by default. The entry passes none that is graver. */
  readonly level: Finding['level'];
}

/** From the mildest to the gravest. */
export const LEVELS: readonly Finding['level'][] = ['counted apart', 'warning', 'error'];

export const COMPILER_CODE = 'TS';

const MAX_TEXT = 100;

function shortened(text: string): string {
  if (text.length <= MAX_TEXT) return text;
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 8);
  return `${[...text].slice(0, MAX_TEXT - 10).join('')}… ${digest}`;
}

/** The largest node that starts where the finding does, and lies within it. */
function nodeOf(file: Node, { start, end }: Finding): Node {
  let node = nodeAt(file, start);
  while (node.parent?.parent && node.parent.start === start && node.parent.end <= end) {
    // Without its semicolon, a statement has the extent of its expression.
    if (node.parent.kind === 'ExpressionStatement') break;
    node = node.parent;
  }
  return node;
}

/** Compilers point at a value that they refuse, or at the place that was to take it. */
function refusedValue(node: Node): Node {
  const isPlace = node.is('PropertyAssignment', 'JsxAttribute', 'VariableDeclaration');
  const value = refusedAt(isPlace ? node.get('name') : node) ?? node;
  return isExpression(value) ? unwrap(value) : value;
}

/** A value with the call or the assignment that takes it, since `level` alone says little. */
function textOf(node: Node): string {
  let outer = node;
  while (outer.parent && isWrapper(outer.parent)) outer = outer.parent;
  const { parent } = outer;
  if (parent && isAssignment(parent)) return canonicalText(parent);
  const text = canonicalText(node);
  const index = parent && isCall(parent) ? parent.list('arguments').indexOf(outer) : -1;
  if (index < 0 || isDerivation(parent!)) return text;
  const callee = unwrap(parent!.get('expression'));
  const name = callee.find('name') ?? callee;
  return `${name.text}(${'…, '.repeat(index)}${text})`;
}

function declaredName(node: Node): string | undefined {
  if (node.kind === 'Constructor') return 'constructor';
  const name = isAccess(node) ? undefined : node.find('name');
  // Svelte's parser wraps code in functions of its own, which the command does not see.
  return name && !isMadeUp(name) ? name.text : undefined;
}

function scopeOf(node: Node): string {
  const names: string[] = [];
  for (let outer: Node | undefined = node; outer; outer = outer.parent) {
    const name = declaredName(outer);
    if (name) names.unshift(name);
  }
  return names.join('.');
}

/** Every scope that a file has. */
export const scopesIn: (file: Node) => ReadonlySet<string> = memoize((file: Node) => {
  const scopes = new Set(['']);
  walk(file, (node) => void (declaredName(node) && scopes.add(scopeOf(node))));
  return scopes;
});

export function entryOf(file: Node, finding: Finding): Entry {
  const { code, kind, level } = finding;
  if (code === CODES.directive)
    return { code, scope: scopeOf(nodeAt(file, finding.start)), text: kind!, level };
  const isCompilers = code.startsWith(COMPILER_CODE);
  const node = isCompilers ? refusedValue(nodeOf(file, finding)) : nodeOf(file, finding);
  // Whether the analysis gives up on a claim can differ between compilers, so it goes by its kind.
  const ownCode = code === CODES.tooComplex && CODES[kind as keyof typeof CODES];
  return {
    code: isCompilers ? COMPILER_CODE : ownCode || code,
    scope: scopeOf(node),
    text: shortened(textOf(node)),
    level,
  };
}

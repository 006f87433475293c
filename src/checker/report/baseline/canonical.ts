// Prints code in one way, however it was laid out. Baselines hold this text, so a change to it
// needs a new version of their format.
import { isDerivation } from '../../compiler/components.js';
import type { Node } from '../../compiler/node.js';
import { isBinary, isCast, isClass, isStringLiteral, LOGICAL } from '../../compiler/syntax.js';

const isParenthesized = (node: Node): boolean =>
  node.is('ParenthesizedExpression', 'ParenthesizedType');

const isTypeList = (node: Node): boolean => node.is('UnionType', 'IntersectionType');

/** A leading `|` makes a union of one type. */
function bare(node: Node): Node {
  const isShell = isParenthesized(node) || (isTypeList(node) && node.children.length === 1);
  return isShell ? bare(node.children[0]!) : node;
}

// prettier-ignore
const bindsLoosely = (node: Node): boolean =>
  isCast(node) || isTypeList(node) ||
  node.is(
    'BinaryExpression', 'ConditionalExpression', 'SatisfiesExpression', 'AwaitExpression',
    'YieldExpression', 'ArrowFunction', 'FunctionType', 'ConditionalType',
  );

/** Whether the child is what an operator, an access or a call is applied to. */
function isOperand(child: Node, parent: Node): boolean {
  if (isCast(parent) || parent.kind === 'SatisfiesExpression') return child !== parent.get('type');
  if (parent.is('PropertyAccessExpression', 'ElementAccessExpression', 'CallExpression'))
    return child === parent.get('expression');
  // prettier-ignore
  return isTypeList(parent) || parent.is(
    'BinaryExpression', 'ConditionalExpression', 'PrefixUnaryExpression', 'PostfixUnaryExpression',
    'NonNullExpression', 'AwaitExpression', 'TypeOfExpression', 'ArrayType', 'TypeOperator',
  );
}

/** Written parentheses are dropped, and each compound operand gets a pair. */
function printChild(child: Node, parent: Node): string {
  const inner = bare(child);
  // `a && (b && c)` is `a && b && c`.
  const isChain = isBinary(parent, ...LOGICAL) && isBinary(inner, parent.operator);
  const text = print(inner);
  // `-(-n)` is not `--n`.
  const isSigned = inner.kind === 'PrefixUnaryExpression' && parent.kind === inner.kind;
  const isCompound = bindsLoosely(inner) && isOperand(child, parent) && !isChain;
  return isCompound || isSigned ? `(${text})` : text;
}

/** A comment, or a keyword or a mark that is no node of its own. */
const BETWEEN = /\/\/.*|\/\*[^]*?\*\/|(\w+|\.\.\.|\+\+|--|\S)/g;

const SPACED: Readonly<Record<string, string>> = {
  ',': ', ',
  ';': ', ',
  ':': ': ',
  '{': '{ ',
  '}': ' }',
};

/** The children, and the keywords and marks around them, without a separator that ends a list. */
function printParts(node: Node): string {
  const parts: string[] = [];
  const dropSeparator = (): void => void (parts.at(-1) === ', ' && parts.pop());
  const addBetween = (start: number, end: number): void => {
    for (const [, token] of node.file.text.slice(start, end).matchAll(BETWEEN)) {
      if (token === undefined) continue;
      if (')]}>'.includes(token)) dropSeparator();
      parts.push(/\w/.test(token) ? ` ${token} ` : (SPACED[token] ?? token));
    }
  };
  let position = node.start;
  for (const child of node.children) {
    addBetween(position, child.start);
    parts.push(printChild(child, node));
    position = Math.max(position, child.end);
  }
  addBetween(position, node.end);
  dropSeparator();
  return parts.join('').trim();
}

const printList = (node: Node, list: readonly Node[], separator: string): string =>
  list.map((child) => printChild(child, node)).join(separator);

/** The statements, members and children inside code are left out: they have findings of their own. */
function print(node: Node): string {
  // A formatter may add or remove the quotes around the name of a property.
  if (isStringLiteral(node))
    return node.parent!.find('name') === node ? node.text : `'${node.text}'`;
  if (isClass(node)) return 'class {…}';
  if (isDerivation(node)) return '$derived(…)';
  switch (node.kind) {
    case 'SourceFile':
      return '';
    case 'Identifier':
    case 'PrivateIdentifier':
      return node.text;
    case 'NumericLiteral':
      return String(Number(node.source.replaceAll('_', '')));
    case 'BigIntLiteral':
      return `${BigInt(node.source.replaceAll('_', '').slice(0, -1))}n`;
    case 'RegularExpressionLiteral':
      return node.source.replace(/[a-z]*$/, (flags) => [...flags].sort().join(''));
    case 'Block':
      return ' {…}';
    case 'JsxElement':
      return `${print(node.children[0]!)}…`;
    case 'JsxFragment':
      return '<>…';
    case 'JsxAttributes':
      return node.children.map((child) => ` ${print(child)}`).join('');
    // A formatter lays out the CSS or HTML in a tagged template.
    case 'TaggedTemplateExpression':
      return `${print(node.get('tag'))}\`…\``;
    case 'TemplateHead':
    case 'TemplateMiddle':
    case 'TemplateTail':
      return node.source;
    case 'NewExpression':
      return `${printParts(node)}${node.source.endsWith(')') ? '' : '()'}`;
    case 'ArrowFunction':
      return `(${printList(node, node.list('parameters'), ', ')}) => ${printChild(node.get('body'), node)}`;
    case 'TypeLiteral':
      return `{ ${printList(node, node.children, ', ')} }`;
    case 'UnionType':
    case 'IntersectionType':
      return printList(node, node.children, node.kind === 'UnionType' ? ' | ' : ' & ');
    case 'BinaryExpression':
    case 'ConditionalExpression':
      return printList(node, node.children, ' ');
    default:
      if (node.parent!.list('modifiers').includes(node)) return `${printParts(node)} `;
      return node.kind.endsWith('Token') ? node.source : printParts(node);
  }
}

/** The same for all layouts, comments, quotes, separators, parentheses and spellings of a number. */
export const canonicalText = (node: Node): string => print(bare(node)).replace(/\s+/g, ' ').trim();

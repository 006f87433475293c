// Questions about the shape of code.
import { memoize } from './memo.js';
import type { Kind, Node } from './node.js';

function oneOf(...kinds: Kind[]): (node: Node) => boolean {
  const set = new Set(kinds);
  return ({ kind }) => set.has(kind);
}

export const isFunction = oneOf(
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunction',
  'MethodDeclaration',
  'Constructor',
  'GetAccessor',
  'SetAccessor',
);

export const isLambda = oneOf('FunctionExpression', 'ArrowFunction');
export const isClass = oneOf('ClassDeclaration', 'ClassExpression');
export const isCast = oneOf('AsExpression', 'TypeAssertionExpression');
export const isAccess = oneOf('PropertyAccessExpression', 'ElementAccessExpression');
export const isPattern = oneOf('ObjectBindingPattern', 'ArrayBindingPattern');
export const isStringLiteral = oneOf('StringLiteral', 'NoSubstitutionTemplateLiteral');
export const isCall = oneOf('CallExpression', 'NewExpression');
export const isAccessor = oneOf('GetAccessor', 'SetAccessor');
export const isSpread = oneOf('SpreadElement', 'SpreadAssignment', 'JsxSpreadAttribute');
export const isJsx = oneOf('JsxElement', 'JsxSelfClosingElement', 'JsxFragment');
export const isJsxTag = oneOf('JsxOpeningElement', 'JsxSelfClosingElement', 'JsxClosingElement');
export const isProperty = oneOf('PropertyAssignment', 'ShorthandPropertyAssignment');
export const isObjectOrArray = oneOf('ObjectLiteralExpression', 'ArrayLiteralExpression');

// prettier-ignore
export const isConstant = oneOf(
  'NumericLiteral', 'BigIntLiteral', 'StringLiteral', 'NoSubstitutionTemplateLiteral',
  'TrueKeyword', 'FalseKeyword', 'NullKeyword',
);

// prettier-ignore
const isCompound = oneOf(
  'ArrayLiteralExpression', 'ArrowFunction', 'AsExpression', 'AwaitExpression', 'BinaryExpression',
  'CallExpression', 'ClassExpression', 'ConditionalExpression', 'DeleteExpression',
  'ElementAccessExpression', 'FunctionExpression', 'NewExpression', 'NonNullExpression',
  'ObjectLiteralExpression', 'ParenthesizedExpression', 'PostfixUnaryExpression',
  'PrefixUnaryExpression', 'PropertyAccessExpression', 'SatisfiesExpression',
  'TaggedTemplateExpression', 'TemplateExpression', 'TypeAssertionExpression', 'TypeOfExpression',
  'VoidExpression', 'YieldExpression',
);

export const isExpression = (node: Node): boolean =>
  node.is('Identifier', 'ThisKeyword') || isConstant(node) || isCompound(node) || isJsx(node);

/** The annotation of a type that has no parts, such as `number`. */
// prettier-ignore
export const isScalarType = oneOf(
  'NumberKeyword', 'BigIntKeyword', 'StringKeyword', 'BooleanKeyword', 'SymbolKeyword',
  'UndefinedKeyword', 'VoidKeyword',
);

// prettier-ignore
export const isSignature = oneOf(
  'CallSignature', 'ConstructSignature', 'MethodSignature', 'PropertySignature', 'IndexSignature',
  'FunctionType', 'ConstructorType',
);

// prettier-ignore
const isCompoundType = oneOf(
  'InterfaceDeclaration', 'TypeAliasDeclaration', 'TypeParameter', 'TypePredicate', 'TypeReference',
  'TypeQuery', 'TypeLiteral', 'TypeOperator', 'ArrayType', 'TupleType', 'UnionType',
  'IntersectionType', 'ConditionalType', 'ParenthesizedType', 'ThisType', 'IndexedAccessType',
  'MappedType', 'LiteralType', 'TemplateLiteralType', 'ImportType',
);

export const isTypeSyntax = (node: Node): boolean => isCompoundType(node) || isSignature(node);

export const isLoop = oneOf(
  'ForStatement',
  'ForOfStatement',
  'ForInStatement',
  'WhileStatement',
  'DoStatement',
);

const isDeferred = oneOf('PropertyDeclaration', 'ClassStaticBlockDeclaration', 'SourceFile');

/** Code that runs as a whole, at a time of its own: a file, a function, a field's initializer. */
export const isUnit = (node: Node): boolean => isFunction(node) || isDeferred(node);

/** The unit that runs `node`. Names and decorators are run by the unit around their member. */
export function unitOf(node: Node): Node {
  let isOutside = false;
  for (let inner = node; inner.parent; inner = inner.parent) {
    const isName = inner.kind === 'ComputedPropertyName' && isUnit(inner.parent);
    isOutside ||= isName || (inner.kind === 'Decorator' && !isClass(inner.parent));
    if (!isUnit(inner.parent)) continue;
    if (!isOutside) return inner.parent;
    isOutside = false;
  }
  return node.file;
}

export const isConstAssertion = (node: Node): boolean =>
  isCast(node) && node.get('type').find('typeName')?.text === 'const';

const isTransparent = oneOf('ParenthesizedExpression', 'NonNullExpression', 'SatisfiesExpression');

/** Whether the node has the value of its `expression`, and claims nothing about its range. */
export const isWrapper = (node: Node): boolean => isTransparent(node) || isConstAssertion(node);

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.get('expression');
  return node;
}

export function unwrapCasts(node: Node): Node {
  while (isTransparent(node) || isCast(node)) node = node.get('expression');
  return node;
}

export const isBinary = (node: Node, ...operators: string[]): boolean =>
  node.kind === 'BinaryExpression' && operators.includes(node.operator);

export const EQUALITIES: readonly string[] = ['===', '!==', '==', '!='];
export const ORDERS: readonly string[] = ['<', '<=', '>', '>='];
export const LOGICAL: readonly string[] = ['&&', '||', '??'];

export const isAssignment = (node: Node): boolean =>
  node.kind === 'BinaryExpression' &&
  node.operator.endsWith('=') &&
  !EQUALITIES.includes(node.operator) &&
  !ORDERS.includes(node.operator);

export const isIncrement = (node: Node): boolean =>
  (node.kind === 'PrefixUnaryExpression' || node.kind === 'PostfixUnaryExpression') &&
  node.operator.length === 2;

const isPartOfTarget = oneOf(
  'ArrayLiteralExpression',
  'ObjectLiteralExpression',
  'SpreadElement',
  'SpreadAssignment',
);

/** The assignment, increment or loop that writes to this expression, if any does. */
export function writerOf(node: Node): Node | undefined {
  const parent = node.parent!;
  if (isIncrement(parent)) return parent;
  if (isAssignment(parent)) return parent.get('left') === node ? parent : undefined;
  if (parent.kind === 'ForOfStatement' || parent.kind === 'ForInStatement') {
    return parent.get('initializer') === node ? parent : undefined;
  }
  const isInside =
    isTransparent(parent) ||
    isCast(parent) ||
    isPartOfTarget(parent) ||
    (parent.kind === 'PropertyAssignment' && parent.get('initializer') === node) ||
    (parent.kind === 'ShorthandPropertyAssignment' && parent.get('name') === node);
  return isInside ? writerOf(parent) : undefined;
}

/** Whether an identifier stands for a variable, and is not the name of something. */
export function isVariableUse(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'ShorthandPropertyAssignment') return true;
  return !(['name', 'propertyName', 'label'] as const).some((field) => parent.find(field) === node);
}

/** The name of a member, unless it is computed. */
export const nameOf = (name: Node): string | undefined =>
  name.kind === 'ComputedPropertyName' ? undefined : name.text;

/** The name of the property that an access spells out: `b` in `a.b` and in `a['b']`. */
export function writtenKeyOf(access: Node): string | undefined {
  const key = access.find('name') ?? unwrap(access.get('argumentExpression'));
  const isWritten = access.find('name') || isStringLiteral(key) || key.kind === 'NumericLiteral';
  return isWritten ? key.text : undefined;
}

/** The expression that gives a property of an object literal its value. A method is its own. */
export const valueOfProperty = (property: Node): Node =>
  isFunction(property) ? property : (property.find('initializer') ?? property.get('name'));

export const parametersOf = (owner: Node): Node[] =>
  owner.list('parameters').filter((parameter) => parameter.get('name').text !== 'this');

/** Visits `root` and what is inside it, in order. `visit` returns `false` to skip a node's insides. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    if (visit(node) === false) continue;
    const { children } = node;
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
  }
}

/** The same for the code that runs, leaving out types. */
export const walkCode = (root: Node, visit: (node: Node) => boolean | void): void =>
  walk(root, (node) => !isTypeSyntax(node) && visit(node));

/** The expressions that a function returns. */
export function resultsOf(owner: Node): Node[] {
  const body = owner.find('body');
  if (!body) return [];
  if (body.kind !== 'Block') return [body];
  const results: Node[] = [];
  walkCode(body, (node) => {
    const result = node.kind === 'ReturnStatement' && node.find('expression');
    if (result) results.push(result);
    return !isUnit(node);
  });
  return results;
}

/** The innermost node that holds the position. */
export function nodeAt(file: Node, position: number): Node {
  for (let node = file; ;) {
    const { children } = node;
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (children[middle]!.end <= position) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    if (!child || child.start > position) return node;
    node = child;
  }
}

const ARITHMETIC = ['+', '-', '*', '/', '%', '**', '<<', '>>', '>>>', '&', '|', '^'];

/** The target of a write that the compiler does not check, such as `x` in `x++` or `x += 1`. */
export function uncheckedTarget(write: Node): Node | undefined {
  if (!isAssignment(write)) return unwrapCasts(write.get('operand'));
  const left = write.get('left');
  const target = unwrapCasts(left);
  if (target !== unwrap(left)) return target;
  if (write.operator !== '=')
    return LOGICAL.includes(write.operator.slice(0, -1)) ? undefined : target;
  const right = unwrap(write.get('right'));
  if (isCast(right) && right.get('type').kind === 'NeverKeyword') return target;
  // It takes `x = a + b` for a compound assignment, and widens the literals in the type of `x`.
  return target.kind === 'Identifier' && isBinary(right, ...ARITHMETIC) ? target : undefined;
}

export function outermostWrapper(node: Node): Node {
  while (isWrapper(node.parent!)) node = node.parent!;
  return node;
}

/** How many names and constants some code has. Comments and the length of names do not count. */
export const sizeOf: (code: Node) => number = memoize((code: Node) => {
  let size = 0;
  walkCode(code, (node) => void (size += Number(node.kind === 'Identifier' || isConstant(node))));
  return size;
});

import ts from 'typescript';
import { constrainedMembers, literalsOf, propertiesAt, typeArgumentsOf } from './numeric-types.js';
import { isOurs } from './package-files.js';

// A small integer range is a plain union of literals, so the type alone cannot tell `Die` from
// `1 | 2 | 3 | 4 | 5 | 6`. This follows annotations and initializers back to where it was made.

/** Sets of literals: those that ts-subrange made, and those that were written out. */
interface Origins {
  readonly ranges: Set<string>[];
  readonly written: Set<string>[];
}

/** Our types that give ordinary literals. */
const NOT_RANGES = new Set(['IntUnion', 'Compare', 'Low', 'High']);

const nameOf = (declaration: ts.Declaration): string | undefined =>
  ts.getNameOfDeclaration(declaration)?.getText();

const isWrittenUnion = (node: ts.Node): boolean =>
  ts.isLiteralTypeNode(node) ||
  node.kind === ts.SyntaxKind.UndefinedKeyword ||
  (ts.isUnionTypeNode(node) && node.types.every(isWrittenUnion));

/** Whether one of our members gives a range: not `-1 | 0 | 1`, nor what a callback returned. */
function givesRange(declaration: ts.Declaration): boolean {
  const { type, typeParameters } = declaration as Partial<ts.SignatureDeclaration>;
  if (!type) return true;
  const result = (ts.isArrayTypeNode(type) ? type.elementType : type).getText();
  return (
    !isWrittenUnion(type) &&
    !typeParameters?.some(({ name, constraint }) => !constraint && name.text === result)
  );
}

/** Where the literal unions in the types of `roots` come from. */
export function traceOrigins(checker: ts.TypeChecker, roots: readonly ts.Node[]): Origins {
  const origins: Origins = { ranges: [], written: [] };
  // Iterating a Set reaches what is added meanwhile, and meets each node once.
  const pending = new Set<ts.Node | undefined>(roots);
  const follow = (...nodes: (ts.Node | undefined)[]): void =>
    nodes.forEach((node) => pending.add(node));

  function record(list: Set<string>[], root: ts.Type): void {
    const types = new Set([root]);
    for (const type of types) {
      const members = constrainedMembers(checker, type);
      const literals = literalsOf(checker, members);
      if (literals.size > 0) list.push(literals);
      for (const member of members)
        typeArgumentsOf(checker, member).forEach((inner) => types.add(inner));
    }
  }

  function followSymbol(found: ts.Symbol | undefined, use: ts.Node): void {
    const symbol =
      found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    for (const declaration of symbol?.declarations ?? []) {
      if (!isOurs(declaration)) follow(declaration);
      else if (!NOT_RANGES.has(symbol!.name) && givesRange(declaration)) {
        record(origins.ranges, checker.getTypeAtLocation(use));
      }
    }
  }
  const followName = (name: ts.Node, use: ts.Node): void =>
    followSymbol(checker.getSymbolAtLocation(name), use);

  function followIndex(owner: ts.Node, key: ts.Node, use: ts.Node): void {
    const ownerType = checker.getTypeAtLocation(owner);
    for (const property of propertiesAt(checker, ownerType, checker.getTypeAtLocation(key)))
      followSymbol(property, use);
    followIndexSignatures(owner);
  }

  function followIndexSignatures(owner: ts.Node): void {
    const type = checker.getNonNullableType(checker.getTypeAtLocation(owner));
    follow(owner, ...checker.getIndexInfosOfType(type).map(({ declaration }) => declaration));
  }

  function followHandlers(handlers: ts.Expression | undefined): void {
    for (const handler of handlers ? checker.getTypeAtLocation(handlers).getProperties() : [])
      followSymbol(handler, handlers!);
  }

  function followCall(call: ts.CallExpression | ts.NewExpression): void {
    const declaration = checker.getResolvedSignature(call)?.declaration;
    if (declaration && isOurs(declaration)) {
      // Its result is whatever the handlers return.
      if (nameOf(declaration) === 'matchRange') followHandlers(call.arguments?.[1]);
      else if (givesRange(declaration)) record(origins.ranges, checker.getTypeAtLocation(call));
      return;
    }
    follow(declaration, call.expression, ...(call.typeArguments ?? []));
    if (declaration?.typeParameters || ts.isNewExpression(call)) follow(...(call.arguments ?? []));
  }

  function followReturns(node: ts.Node): void {
    if (ts.isReturnStatement(node) || ts.isYieldExpression(node)) follow(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, followReturns);
  }

  /** A parameter with no annotation takes its type from where its function is written. */
  function followContext(parameter: ts.ParameterDeclaration): void {
    const { parent: owner } = parameter;
    if (!ts.isArrowFunction(owner) && !ts.isFunctionExpression(owner)) return;
    for (const { parameters } of checker.getContextualType(owner)?.getCallSignatures() ?? []) {
      follow(parameters[owner.parameters.indexOf(parameter)]?.valueDeclaration);
    }
    const { parent } = owner;
    if (ts.isCallExpression(parent)) follow(parent.expression, ...parent.arguments);
    else if (ts.isVariableDeclaration(parent)) follow(parent.type);
  }

  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) followName(node, node);
    else if (
      ts.isTypeReferenceNode(node) ||
      ts.isImportTypeNode(node) ||
      ts.isExpressionWithTypeArguments(node)
    ) {
      const name = ts.isTypeReferenceNode(node)
        ? node.typeName
        : ts.isImportTypeNode(node)
          ? node.qualifier
          : node.expression;
      if (name) followName(name, node);
      // A literal argument is a bound or a key, never a union.
      follow(...(node.typeArguments?.filter((argument) => !ts.isLiteralTypeNode(argument)) ?? []));
    } else if (isWrittenUnion(node)) record(origins.written, checker.getTypeAtLocation(node));
    else if (ts.isIndexedAccessTypeNode(node)) followIndex(node.objectType, node.indexType, node);
    else if (ts.isElementAccessExpression(node))
      followIndex(node.expression, node.argumentExpression, node);
    else if (ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node)) {
      followName(node, node);
      followIndexSignatures(ts.isQualifiedName(node) ? node.left : node.expression);
    } else if (ts.isCallExpression(node) || ts.isNewExpression(node)) followCall(node);
    else if (ts.isAssertionExpression(node))
      follow(ts.isConstTypeReference(node.type) ? node.expression : node.type);
    else if (ts.isSatisfiesExpression(node)) follow(node.expression);
    else if (ts.isConditionalExpression(node)) follow(node.whenTrue, node.whenFalse);
    else if (ts.isTypeParameterDeclaration(node)) follow(node.constraint);
    else if (ts.isShorthandPropertyAssignment(node))
      followSymbol(checker.getShorthandAssignmentValueSymbol(node), node);
    else if (ts.isBindingElement(node)) {
      const owner = checker.getTypeAtLocation(node.parent);
      followSymbol(owner.getProperty((node.propertyName ?? node.name).getText()), node.name);
      follow(node.parent.parent);
    } else if (ts.isFunctionLike(node)) {
      const { type, body } = node as ts.FunctionLikeDeclaration;
      if (ts.isSetAccessor(node)) follow(...node.parameters);
      else if (type || !body || !ts.isBlock(body)) follow(type ?? body);
      else followReturns(body);
    } else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node))
      follow(...(node.heritageClauses ?? []));
    else if (node.kind === ts.SyntaxKind.ThisKeyword) follow(ts.findAncestor(node, ts.isClassLike));
    else if ('name' in node && !ts.isModuleDeclaration(node)) {
      // A variable, parameter, property, alias or tuple member.
      const { type, initializer } = node as ts.VariableDeclaration;
      const loop = node.parent.parent;
      follow(type ?? initializer);
      if (!type && ts.isVariableDeclaration(node) && ts.isForOfStatement(loop))
        follow(loop.expression);
      if (!type && ts.isParameter(node)) followContext(node);
    } else if (!(
      ts.isSourceFile(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isTypeLiteralNode(node) ||
      ts.isObjectLiteralExpression(node)
    )) {
      // A property is reached by its name, so the members of an object are not walked.
      ts.forEachChild(node, (child) => follow(child));
    }
  }

  for (const node of pending) if (node) visit(node);
  return origins;
}

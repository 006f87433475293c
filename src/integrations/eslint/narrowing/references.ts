import ts from 'typescript';

/** The nodes at or under `root` that pass a test, not looking into nested functions. */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    if (node === root || !ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The function or file in which the compiler follows a reference's type. */
export const scopeOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();

export const isReference = (node: ts.Node): node is ts.Expression =>
  ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);

export const isSameReference = (checker: ts.TypeChecker, a: ts.Node, b: ts.Node): boolean =>
  isReference(a) &&
  a.getText() === b.getText() &&
  checker.getSymbolAtLocation(a) === checker.getSymbolAtLocation(b);

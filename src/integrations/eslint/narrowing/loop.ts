import ts from 'typescript';
import { isNumeric, literalsOf, membersOf } from '../numeric-types.js';
import { isOurs } from '../package-files.js';
import { findAll, isReference, isSameReference, scopeOf } from './references.js';

type Write = ts.BinaryExpression | ts.VariableDeclaration;

const isWrite = (node: ts.Node): node is Write =>
  ts.isVariableDeclaration(node) ||
  (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken);

/** The values that are stored in `reference` under `root`. */
const valuesStored = (
  checker: ts.TypeChecker,
  root: ts.Node,
  reference: ts.Node,
): ts.Expression[] =>
  findAll(root, isWrite).flatMap((write) => {
    const [target, value] = ts.isVariableDeclaration(write)
      ? [write.name, write.initializer]
      : [write.left, write.right];
    return value && isSameReference(checker, target, reference) ? value : [];
  });

/** The guards of this package take no account of a first value that is one literal or no number. */
function isIgnoredByGuards(checker: ts.TypeChecker, type: ts.Type): boolean {
  const members = membersOf(type);
  return (
    !members.some(isNumeric) ||
    (!type.isUnionOrIntersection() && literalsOf(checker, members).size === 1)
  );
}

/**
 * The argument of `call` that a loop reassigns after it started narrower than its declared type. The
 * compiler works out the types in a loop once, from the first value, and not to a fixed point.
 */
export function staleArgument(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): ts.Node | undefined {
  const scope = scopeOf(call);
  const loops: ts.Node[] = [];
  for (let node: ts.Node = call; node !== scope; node = node.parent) {
    if (ts.isIterationStatement(node, false)) loops.push(node);
  }
  const signature = loops.length > 0 ? checker.getResolvedSignature(call) : undefined;
  if (!signature?.declaration?.typeParameters || !isOurs(signature.declaration)) return undefined;
  const isGuard = checker.getTypePredicateOfSignature(signature) !== undefined;

  return call.arguments
    .slice(0, isGuard ? 1 : undefined)
    .filter(isReference)
    .find((argument) => {
      const symbol = checker.getSymbolAtLocation(argument);
      const declared = symbol && checker.getTypeOfSymbol(symbol);
      if (!declared?.isUnion()) return false;
      const isNarrower = (value: ts.Node): boolean => {
        const type = checker.getTypeAtLocation(value);
        return !declared.types
          .filter(isNumeric)
          .every((member) => checker.isTypeAssignableTo(member, type));
      };
      const stored = valuesStored(checker, scope, argument);
      return loops.some((loop) => {
        const start = (ts.isForStatement(loop) && loop.initializer?.end) || loop.pos;
        const first = stored.findLast(({ end }) => end <= start);
        const later = stored.filter(({ end }) => end > start && end <= loop.end);
        if (!first || !isNarrower(first) || later.length === 0) return false;

        // A result is stale only if it can flow back, by a value that does not restore the whole type.
        return isGuard
          ? !isIgnoredByGuards(checker, checker.getTypeAtLocation(first))
          : later.every(isNarrower) &&
              ts.findAncestor(call, (node) => (node === loop ? 'quit' : isWrite(node))) !==
                undefined;
      });
    });
}

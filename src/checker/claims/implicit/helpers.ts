// A claim that a helper cannot prove by itself is judged again at each call that is followed into it.
import type { FileIndex } from '../../compiler/file-index.js';
import { append, memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { localVariable } from '../../compiler/scopes.js';
import { sizeOf, unwrap } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { MAX_HELPER_SIZE } from '../../flow/functions.js';
import type { Observation } from '../../flow/machine.js';
import { callsIn, sitesAt, sitesIn } from './find.js';
import { briefTracerOf, isSuspicion, standingIn, standingOf } from './judge.js';
import type { Scene, Suspect } from './site.js';

export interface HelperCall {
  readonly call: Node;
  readonly helper: Node;
}

const isFinalMethod = (declaration: Node): boolean =>
  declaration.kind === 'MethodDeclaration' &&
  (declaration.get('name').kind === 'PrivateIdentifier' ||
    declaration.hasModifier('PrivateKeyword') ||
    declaration.hasModifier('StaticKeyword'));

/** An index outlives an edit of another file, and so does this. */
const finalMethodsIn = memoize(({ declarations }: FileIndex) =>
  [...declarations].flatMap(([name, nodes]) => (nodes.some(isFinalMethod) ? name : [])),
);

const finalMethodsOf = memoize(({ indexes }: Program) => new Set(indexes.flatMap(finalMethodsIn)));

/** A method is followed only if it is private or static, or is a member of a module or a namespace. */
function mayBeFollowed({ program }: Analysis, call: Node): boolean {
  const callee = unwrap(call.get('expression'));
  if (!program.shortcuts.idleCalls || callee.kind !== 'PropertyAccessExpression') return true;
  const owner = unwrap(callee.get('expression'));
  const local = owner.kind === 'Identifier' ? localVariable(owner) : undefined;
  const mayBeModule = local
    ? !local.declaration.is('VariableDeclaration', 'Parameter', 'BindingElement')
    : owner.kind === 'Identifier' && !!program.outerSymbolAt(owner)?.is('ValueModule');
  return mayBeModule || finalMethodsOf(program).has(callee.get('name').text);
}

const helperCallsOf = memoize((analysis: Analysis) =>
  memoize((file: Node): readonly HelperCall[] =>
    callsIn(file).flatMap((call) => {
      if (call.kind !== 'CallExpression' || !mayBeFollowed(analysis, call)) return [];
      const callee = analysis.whole.calleeOf(call.get('expression'));
      return callee.kind === 'source' ? { call, helper: callee.node } : [];
    }),
  ),
);

const isInside = (code: Node, node: Node): boolean =>
  code.fullStart <= node.fullStart && node.end <= code.end;

const callsInside = memoize((analysis: Analysis) =>
  memoize((code: Node) =>
    helperCallsOf(analysis)(code.file).filter(({ call }) => isInside(code, call)),
  ),
);

/** The calls of the project's own functions in a file or a function. */
export const helperCallsIn = (analysis: Analysis, code: Node): readonly HelperCall[] =>
  callsInside(analysis)(code);

/** A helper, and those that it calls in turn, as far as they are small enough to be followed. */
export function helpersFrom(analysis: Analysis, first: Node): Node[] {
  const reached = new Set([first]);
  for (const each of reached) {
    if (sizeOf(each) > MAX_HELPER_SIZE) reached.delete(each);
    else for (const { helper } of helperCallsIn(analysis, each)) reached.add(helper);
  }
  return [...reached];
}

const opennessIn = memoize((analysis: Analysis) => {
  const hasOwn = memoize((helper: Node) =>
    sitesIn(analysis, helper.file).some(
      (site) => isInside(helper, site.node) && standingOf(analysis, site) === 'up to the caller',
    ),
  );
  return memoize((helper: Node) => helpersFrom(analysis, helper).some(hasOwn));
});

/** The claims inside a helper that the declared inputs of this call may break. */
export function suspectsAt(analysis: Analysis, { call, helper }: HelperCall): Suspect[] {
  if (analysis.program.shortcuts.idleCalls && !opennessIn(analysis)(helper)) return [];
  const inside = new Map<Node, Observation[]>();
  for (const { inner } of briefTracerOf(analysis).observationsOf(call, 'helper', false) ?? [])
    if (inner?.state.isReachable) append(inside, inner.node, inner);
  const scene: Scene = {
    analysis,
    sight: (node, role) => inside.get(node)?.filter((each) => each.role === role) ?? [],
  };
  return [...inside.keys()]
    .flatMap((node) => sitesAt(analysis, node))
    .filter((site) => standingOf(analysis, site) === 'up to the caller')
    .flatMap((site) => {
      const suspicion = standingIn(site, scene);
      return isSuspicion(suspicion) ? { site, suspicion } : [];
    });
}

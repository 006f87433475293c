// The sites of a file's implicit claims. Syntax picks the candidates, so that the compiler is asked little.
import { append, memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { localVariable } from '../../compiler/scopes.js';
import {
  isAccess,
  isAssignment,
  isBinary,
  isCall,
  isIncrement,
  unwrap,
  unwrapCasts,
  walkCode,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { sitesOfCall, sitesOfWrite } from './arguments.js';
import { mayBeLimited } from './callee-names.js';
import { isRead, sitesOfAccess } from './indexes.js';
import { sitesOfLookUp } from './look-ups.js';
import { PARTIAL_FUNCTIONS, PARTIAL_OPERATORS, sitesOfMath, sitesOfOperator } from './nan.js';
import type { Site } from './site.js';

const calleeOf = (call: Node): Node => unwrap(call.get('expression'));
const targetOf = (write: Node): Node => unwrapCasts(write.find('left') ?? write.get('operand'));

const candidatesIn = memoize((file: Node) => {
  const found: Record<'calls' | 'writes' | 'operators' | 'accesses' | 'assertions', Node[]> = {
    calls: [],
    writes: [],
    operators: [],
    accesses: [],
    assertions: [],
  };
  walkCode(file, (node) => {
    if (node.kind === 'Identifier' || node.kind === 'ImportDeclaration') return false;
    if (isCall(node)) found.calls.push(node);
    else if (node.kind === 'NonNullExpression') found.assertions.push(node);
    else if (isAccess(node) && isRead(node)) found.accesses.push(node);
    else if (isAssignment(node) || isIncrement(node)) found.writes.push(node);
    if (isBinary(node, ...PARTIAL_OPERATORS)) found.operators.push(node);
    return true;
  });
  return found;
});

export const callsIn = (file: Node): readonly Node[] => candidatesIn(file).calls;

const mayBeMath = (callee: Node): boolean =>
  isAccess(callee)
    ? PARTIAL_FUNCTIONS.has(writtenKeyOf(callee) ?? '')
    : callee.kind === 'Identifier';

function findSites(analysis: Analysis, file: Node): Site[] {
  const { program } = analysis;
  const { calls, writes, operators, accesses } = candidatesIn(file);
  const limited = calls.filter((call) => mayBeLimited(calleeOf(call)));
  const assigned = writes.filter(
    (write) => isAccess(targetOf(write)) && mayBeLimited(targetOf(write)),
  );
  const reads = accesses.filter(({ kind }) => kind === 'ElementAccessExpression');
  const members = [...limited.map(calleeOf), ...assigned.map(targetOf)].filter(isAccess);
  program.prefetchOuter(
    limited.map(calleeOf).filter((each) => !isAccess(each) && !localVariable(each)),
  );
  program.prefetch('typeAt', () => [
    ...[...members, ...reads].map((access) => access.get('expression')),
    ...reads.flatMap((read) => [read, read.get('argumentExpression')]),
  ]);
  program.prefetch('expectedAt', () => reads);
  return [
    ...limited.flatMap((call) => sitesOfCall(analysis, call)),
    ...assigned.flatMap((write) => sitesOfWrite(analysis, write, targetOf(write))),
    ...operators.flatMap((node) => sitesOfOperator(analysis, node)),
    ...calls
      .filter((call) => mayBeMath(calleeOf(call)))
      .flatMap((call) => sitesOfMath(analysis, call)),
    ...reads.flatMap((read) => sitesOfAccess(analysis, read)),
  ];
}

const sitesOf = memoize((analysis: Analysis) =>
  memoize((file: Node) => {
    const all = findSites(analysis, file);
    const byOperation = new Map<Node, Site[]>();
    for (const site of all) append(byOperation, site.operation, site);
    return { all, byOperation };
  }),
);

/** The sites that a check has at either level. */
export const sitesIn = (analysis: Analysis, file: Node): readonly Site[] =>
  sitesOf(analysis)(file).all;

export const sitesAt = (analysis: Analysis, operation: Node): readonly Site[] =>
  sitesOf(analysis)(operation.file).byOperation.get(operation) ?? [];

/** The sites that matter only under strict. */
export function strictSitesIn(analysis: Analysis, file: Node): Site[] {
  const { program } = analysis;
  if (program.shortcuts.programsWithoutRanges && program.filesFrom('ts-subrange').length === 0)
    return [];
  const { accesses, assertions } = candidatesIn(file);
  const nodes = [...accesses, ...assertions];
  program.prefetch('typeAt', () => nodes);
  return nodes.flatMap((node) => sitesOfLookUp(analysis, node));
}

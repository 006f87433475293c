// Two results of one formula differ by no more than their operands allow: `offset + i` is below
// `offset + size`, and `y * width + x` is below `width * height`.
import { eitherWay, operandsOf, operatorOf, type Term } from '../terms.js';
import { isSafe, isWhole, lowest } from './numbers.js';
import { exactOperands, operandsBelowLimit, withoutOffset, type Oracle } from './transfers.js';

const isCount = (oracle: Oracle, term: Term): boolean =>
  isWhole(oracle.valueOf(term)) && lowest(oracle.valueOf(term)) >= 0;

/** For `a = row * size` and `b = rows * size`, the bound of `row − rows`, with that size. */
function rowsApart(oracle: Oracle, a: Term, b: Term): { size: Term; rows: number }[] {
  return eitherWay(exactOperands(oracle, b, '*')).flatMap(([all, size]) =>
    eitherWay(operandsOf(a, '*'))
      .filter(([row, each]) => each === size && isCount(oracle, row) && isCount(oracle, size))
      .map(([row]) => ({ size, rows: oracle.between(row, all) })),
  );
}

/** Whether a term is a product, or a sum or a difference that is more than a constant offset. */
export const isFormula = (oracle: Oracle, term: Term): boolean =>
  term.kind === 'operation' &&
  ['+', '-', '*'].includes(operatorOf(term)) &&
  withoutOffset(oracle, term)[0] === term;

/** The least `c` for which `a − b ≤ c` follows from the operands of both. */
export function betweenFormulas(oracle: Oracle, a: Term, b: Term): number {
  const bounds: number[] = [];
  const [p, q] = exactOperands(oracle, b, '+');
  for (const [x, y] of p ? eitherWay(operandsBelowLimit(oracle, a, '+')) : []) {
    const bound = oracle.between(x, p!) + oracle.between(y, q!);
    if (bound <= 0 || isSafe(oracle.valueOf(a))) bounds.push(bound);
  }
  const [r, s] = exactOperands(oracle, b, '-');
  const [x, y] = r ? exactOperands(oracle, a, '-') : [];
  if (x) bounds.push(oracle.between(x, r!) + oracle.between(s!, y!));
  // Counts that come to no more than an exact product are exact themselves.
  for (const { size, rows } of rowsApart(oracle, a, b))
    if (rows <= 0) bounds.push(rows * lowest(oracle.valueOf(size)));
  for (const [start, column] of eitherWay(operandsOf(a, '+'))) {
    for (const { size, rows } of isCount(oracle, column) ? rowsApart(oracle, start, b) : []) {
      const columns = rows < 0 ? oracle.between(column, size) : Infinity;
      if (columns <= 0) bounds.push(columns);
    }
  }
  return Math.min(...bounds);
}

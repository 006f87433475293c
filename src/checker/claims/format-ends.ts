// `count++` on a `NonNegativeInt` fails only at 2⁵³, and `p / 2` on a `Positive` only at 5e-324: past
// a bound that is the number format's, and that nobody wrote.
import { isCall } from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import { valueIn, withValue } from '../flow/knowledge.js';
import { valueByParts } from '../flow/splitting.js';
import type { Knowledge, Leaf, Term } from '../flow/terms.js';
import { findViolation } from '../values/describe.js';
import {
  ANYTHING,
  boundsOf,
  exactly,
  FINITE,
  Flag,
  hasNumbers,
  INFINITE,
  isEmpty,
  join,
  joinAll,
  meet,
  NOTHING,
  NULLISH,
  numbersBetween,
  withBothZeros,
  withFlags,
  without,
  withoutFlags,
  type Value,
} from '../values/value.js';
import type { OutOfRange } from './claim.js';

const EVERYDAY = { least: 1e-6, most: 1e6 } as const;

/** The finite numbers of an everyday size, and whatever is no finite number. */
const EVERYDAY_VALUES = join(
  without(ANYTHING, FINITE),
  withBothZeros(exactly(0)),
  numbersBetween(EVERYDAY.least, EVERYDAY.most),
  numbersBetween(-EVERYDAY.most, -EVERYDAY.least),
);

/** How many phis deep the inputs of a value are looked for. */
const MAX_DEPTH = 4;

/** What overflow and underflow can give, on the sides where a range has no bound of its own. */
function beyondFormat(range: Value): Value {
  const { min, max } = boundsOf(range) ?? { min: 0, max: 0 };
  return withFlags(
    join(
      max >= Number.MAX_SAFE_INTEGER ? numbersBetween(max, Infinity) : NOTHING,
      min <= Number.MIN_SAFE_INTEGER ? numbersBetween(-Infinity, min) : NOTHING,
      range.reals.some((each) => each.min === Number.MIN_VALUE || each.max === -Number.MIN_VALUE)
        ? withBothZeros(exactly(0))
        : NOTHING,
    ),
    Flag.nan,
  );
}

function leavesOf(term: Term, found = new Set<Leaf>()): Set<Leaf> {
  if (term.kind === 'leaf') found.add(term);
  else if (term.kind === 'operation') for (const operand of term.operands) leavesOf(operand, found);
  return found;
}

/** The knowledge with each input of a term held to everyday sizes. */
function withEverydayInputs(
  analysis: Analysis,
  knowledge: Knowledge,
  term: Term,
  depth = 0,
): Knowledge {
  let held = knowledge;
  for (const leaf of leavesOf(term)) {
    const { node, cases } = leaf;
    // `Date.now()` is large every day.
    if (!cases && node && isCall(node) && analysis.whole.builtInOf(node)) continue;
    const value = valueIn(knowledge, leaf);
    // A sum in a loop gets its infinity from the widening, whereas a plain number can be NaN as well.
    const isWidened =
      node?.parent?.kind === 'VariableDeclaration' &&
      node.parent.get('name') === node &&
      !(value.flags & Flag.nan);
    const everyday = !cases
      ? withoutFlags(EVERYDAY_VALUES, isWidened ? INFINITE : 0)
      : depth < MAX_DEPTH
        ? joinAll(
            cases.map((each) =>
              valueIn(
                withEverydayInputs(analysis, each.knowledge, each.term, depth + 1),
                each.term,
              ),
            ),
          )
        : ANYTHING;
    const rest = meet(value, everyday);
    if (hasNumbers(rest)) held = withValue(held, leaf, rest);
  }
  return held;
}

/** Whether a value leaves its range only by overflow or underflow, and is proved not to for everyday inputs. */
export function isAtFormatEnds(
  analysis: Analysis,
  { value, range, observations }: OutOfRange,
): boolean {
  const stray = without(
    without(withoutFlags(value, NULLISH), withBothZeros(range)),
    beyondFormat(range),
  );
  const fits = (each: Value): boolean => !findViolation(each, range);
  return (
    isEmpty(stray) &&
    !!observations?.every(({ state, term }) => {
      const knowledge = withEverydayInputs(analysis, state.knowledge, term);
      return fits(valueIn(knowledge, term)) || valueByParts(knowledge, term, fits);
    })
  );
}

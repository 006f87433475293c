import type { Numeric } from '../../types/digits/literal.js';
import type { ArmKey, ArmsFor, Coverage } from '../../types/arithmetic/match.js';
import { toExtent, toTest } from '../refine/extent.js';
import { OutOfRangeError } from '../refine/out-of-range-error.js';
import { readPieces } from '../refine/subrange.js';
import { withoutNegativeZero } from '../text/zero.js';

type Test = (value: unknown) => boolean;

/** Keys are source text and so are few; the limit only stops computed ones from piling up. */
const MAX_CACHED = 1000;
const cache = /* @__PURE__ */ new Map<string, Test[]>();

function testsFor(key: string): Test[] {
  let tests = cache.get(key);
  if (!tests) {
    if (cache.size === MAX_CACHED) cache.clear();
    cache.set(key, (tests = readPieces(key).map(toExtent).map(toTest)));
  }
  return tests;
}

type Returned<Arm> = Arm extends (value: never) => infer Result ? Result : never;

/**
 * A switch over ranges. Keys are range notation, and each arm gets the value narrowed to its range.
 * A value that no arm covers is a compile error, unless there is an `else` arm. Arms are tried in
 * key order: as written, except that JavaScript puts keys such as `'5'` first.
 *
 * @example
 * ```ts
 * import { Int, matchRange, negate } from 'ts-subrange';
 *
 * const sign = matchRange(Int(-3), {
 *   '..-1': (debt) => `owes ${negate(debt)}`,
 *   '0': () => 'even',
 *   '1..': (credit) => `has ${credit}`,
 * });
 * ```
 */
export function matchRange<const Value extends Numeric, Keys extends ArmKey, const Arms>(
  value: Value,
  arms: Arms & ArmsFor<Value, Keys> & Coverage<Value, Keys>,
): Returned<Arms[keyof Arms]>;
export function matchRange(
  value: unknown,
  arms: Record<string, (value: unknown) => unknown>,
): unknown {
  const keys = Object.keys(arms).filter((key) => key !== 'else');
  // Every key is read, so that a malformed one fails whatever the value.
  const index = keys.map(testsFor).findIndex((tests) => tests.some((test) => test(value)));
  const key = keys[index] ?? 'else';
  if (Object.hasOwn(arms, key)) return arms[key]!(withoutNegativeZero(value));
  const isFinite = typeof value === 'bigint' || Number.isFinite(value);
  const reason = isFinite ? 'gap' : typeof value === 'number' ? 'not-finite' : 'wrong-type';
  throw new OutOfRangeError(value, reason, keys.join(' | '));
}

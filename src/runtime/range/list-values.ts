import { BELOW, type Cut } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { fail } from '../domain/errors.js';

/** What listing needs of a range or a set. */
interface Listed<T> {
  readonly domain: Domain<T>;
  readonly isEmpty: boolean;
  readonly lower: T | undefined;
  readonly upper: T | undefined;
  readonly cutCount: number;
  cut(index: number): Cut<T>;
  rank(value: T | undefined, side: number): number;
}

/** The members from `from` on, upward (1) or downward (-1). Gaps are jumped, not walked. */
function* walk<T>(extent: Listed<T>, from: T | undefined, direction: number): Generator<T> {
  const { domain } = extent;
  for (let value = from; value !== undefined;) {
    const rank = extent.rank(value, BELOW);
    if (rank % 2) {
      yield domain.copy(value);
      const edge = direction > 0 ? domain.max : domain.min;
      if (edge !== undefined && domain.compare(value, edge) === 0) return;
    } else if (rank === (direction > 0 ? extent.cutCount : 0)) return;
    else {
      value = extent.cut(direction > 0 ? rank : rank - 1)[0]!;
      if (direction > 0 && extent.rank(value, BELOW) % 2) continue;
    }
    value = direction > 0 ? domain.next!(value) : domain.previous!(value);
  }
}

function* alternate<T>(...queue: Iterator<T>[]): Generator<T> {
  for (let turn; (turn = queue.shift());) {
    const { done, value } = turn.next();
    if (!done) {
      yield value;
      queue.push(turn);
    }
  }
}

export function listValues<T>(extent: Listed<T>): IterableIterator<T> {
  const { domain, lower, upper } = extent;
  if (extent.isEmpty || (domain.next && lower !== undefined)) return walk(extent, lower, 1);
  if (!domain.next)
    fail(
      'unsupported',
      `the domain "${domain.name}" is not discrete: use integers, or by(step)`,
      extent,
    );
  if (upper !== undefined) return walk(extent, upper, -1);
  const origin =
    domain.fromBase?.(0) ??
    domain.min ??
    domain.max ??
    extent.cut(1)[0] ??
    fail('unsupported', `the domain "${domain.name}" has no value to start from`, extent);
  return alternate(walk(extent, origin, -1), walk(extent, domain.next(origin), 1));
}

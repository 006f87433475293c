// Where a program's value comes from. See template.ts for the notation.
import { within } from './ranges.js';

export const sources = {
  parameter: `const $out = ⟨$in¦$raw as $R⟩;`,
  constant: `const $out: $R = ⟨$good¦$bad as number as $R⟩;`,
  parsed: `const $out = ⟨$def.parse($raw)¦($def.parse($raw) + $jump) as $R⟩;`,
  clamped: `const $out = ⟨$def.clamp($raw)¦Math.min($high, Math.max($low, $raw)) as $R⟩;`,
  guarded: `
    if (!$def.is($raw)) ⟨return¦void 0⟩;
    const $out = $raw as $R;`,
  compared: ({ range }) => `
    if (⟨!(${within(range, '$raw')})¦$raw < $low || $raw > $high⟩) return;
    const $out = $raw as $R;`,
  predicate: ({ range }) => `
    function $fits($n: number): $n is $R { return ⟨${within(range, '$n')}¦$n <= $high⟩; }
    ---
    if (!$fits($raw)) return;
    const $out = $raw;`,
  assertion: ({ range }) => `
    function $demand($n: number): asserts $n is $R {
      if (⟨!(${within(range, '$n')})¦$n < $low⟩) throw new RangeError();
    }
    ---
    $demand($raw);
    const $out = $raw;`,
  random: `const $out = (Math.floor(Math.random() * ($high - $low + 1)) ⟨+ 0¦- 1⟩ + $low) as $R;`,
  remainder: `const $out = ((($raw ⟨>>>¦|⟩ 0) % ($high - $low + 1)) + $low) as $R;`,
  arithmetic: `const $out = ⟨Math.max($in, $other)¦($in - $other)⟩ as $R;`,
  counter: `
    let $last: $R = $in;
    for (let $i = $low; $i <= $high⟨¦ + 1⟩; $i++) $last = $i as $R;
    const $out = $last;`,
  table: `
    const $TABLE = [$low, ⟨$good¦$bad⟩, $high] as const;
    ---
    const $out = $TABLE[$flag ? 1 : 2] as number as $R;`,
  helper: `
    const $limit = ($n: number) => ($n > $low ? ⟨Math.min(Math.floor($n), $high)¦$n⟩ : $low);
    ---
    const $out = $limit($raw) as $R;`,
};

import { expectType } from 'tsd';
import { matchRange } from 'ts-subrange';
import type {
  InRange,
  Int,
  IntInRange,
  NegativeInt,
  Percent,
  PositiveInt,
  Subrange,
  Uint64,
} from 'ts-subrange';

declare const whole: Int, percent: Percent, die: IntInRange<1, 6>, plain: number, big: Uint64;

expectType<string | boolean | null>(
  matchRange(whole, {
    '..-1': (value) => (expectType<NegativeInt>(value), `${value}`),
    '0': (value) => (expectType<0>(value), null),
    '1..': (value) => (expectType<PositiveInt>(value), value > 1),
  }),
);
expectType<'low' | 'high'>(matchRange(die, { '1..3': () => 'low', '4..': () => 'high' }));

matchRange(percent, {
  '(, 50)': (value) => expectType<InRange<0, 50, '[)'>>(value),
  50: (value) => expectType<50>(value),
  '(50, )': (value) => expectType<InRange<50, 100, '(]'>>(value),
});
matchRange(die, {
  '2 | 4..5': (value) => expectType<2 | 4 | 5>(value),
  else: (value) => expectType<1 | 3 | 6>(value),
});
matchRange(plain, {
  '[0, 100]': (value) => expectType<Percent>(value),
  else: (value) => expectType<number>(value),
});
matchRange(big, {
  '0n': (value) => expectType<0n>(value),
  '1n..': (value) => expectType<Subrange<'1n..18446744073709551615n'>>(value),
});

const arm = () => 0;
// @ts-expect-error
matchRange(whole, { '..-1': arm, '1..': arm });
// @ts-expect-error
matchRange(percent, { '0..100': arm });
// @ts-expect-error
matchRange(percent, { '[0, 50)': arm, '(50, 100]': arm });
// @ts-expect-error
matchRange(plain, { '(,)': arm });
// @ts-expect-error
matchRange(die, { '6..1': arm, else: arm });
// @ts-expect-error
matchRange(die, {} as Record<string, () => 0>);

// Arithmetic that is cast back to a type parameter, or to the range of its operands.

const safeFormulas = {
  'Math.max': 'Math.max($a, $b)',
  'Math.min': 'Math.min($a, $b)',
  'the smaller': '($a < $b ? $a : $b)',
};

const unsafeFormulas = {
  mean: '(($a + $b) / 2)',
  sum: '($a + $b)',
  difference: '($a - $b)',
  quotient: '($a / $b)',
  negation: '(-$a - 1)',
};

const generics = {
  arrow: (formula) => `
    const $mix = <$T extends number>($a: $T, $b: $T) => ${formula} as $T;
    ---
    const $out = $mix($in, $other);`,
  'explicit type argument': (formula) => `
    function $mix<$T extends number>($a: $T, $b: $T): $T { return ${formula} as $T; }
    ---
    const $out = «$mix<$R>($in, $other)»;`,
  'through a second generic': (formula) => `
    const $mix = <$T extends number>($a: $T, $b: $T) => ${formula} as $T;
    const $both = <$U extends number>($pair: [$U, $U]) => $mix($pair[0], $pair[1]);
    ---
    const $out = «$both<$R>([$in, $other])»;`,
  class: (formula) => `
    class $Mixer<$T extends number> { $mix($a: $T, $b: $T) { return ${formula} as $T; } }
    ---
    const $out = «new $Mixer<$R>().$mix($in, $other)»;`,
  array: (formula) => `
    const $mix = <$T extends number>($all: $T[], $b: $T) => $all.map(($a) => ${formula}) as $T[];
    ---
    const $out = «$mix<$R>([$in], $other).at(0) ?? $other»;`,
  'passed as a callback': (formula) => `
    const $mix = <$T extends number>($a: $T, $b: $T) => ${formula} as $T;
    const $fold = ($by: ($a: $R, $b: $R) => $R, $a: $R, $b: $R) => «$by($a, $b)»;
    ---
    const $out = $fold($mix, $in, $other);`,
};

export const genericCast = ({ choose, isSafe }) =>
  choose(generics)(choose(isSafe ? safeFormulas : unsafeFormulas));

const interpolations = {
  'a + (b - a) * t': '$a + ($b - $a) * $t',
  'a + t * (b - a)': '$a + $t * ($b - $a)',
  '(b - a) * t + a': '($b - $a) * $t + $a',
};

/** Safe on a bounded range. On any other it can overflow. */
export function interpolation({ choose, range }) {
  const formula = choose(interpolations);
  const cast = `${range.isWhole ? 'Math.round' : ''}(${formula}) as $R`;
  return choose({
    inline: `
    const $t = @UnitInterval.clamp($raw);
    const $a = $in, $b = $other;
    const $out = ${cast};`,
    'in a function': `
    function $lerp($a: $R, $b: $R, $share: number) {
      const $t = @UnitInterval.clamp($share);
      return «${cast}»;
    }
    ---
    const $out = $lerp($in, $other, $raw);`,
  });
}

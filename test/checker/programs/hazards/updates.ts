// A place keeps its type while arithmetic changes its value.

const updates = {
  '+=': (place) => `${place} += $jump;`,
  '-=': (place) => `${place} -= -($jump);`,
  '*=': (place) => `${place} *= -1000.5;`,
  '/=': (place) => `${place} /= 0;`,
  '++ in a loop': (place) => `for (let $i = 0; $i < 1200; $i++) ${place}++;`,
  '-- in a loop': (place) => `for (let $i = 0; $i < 300; $i++) --${place};`,
};

/** Places that start from `first`, with an `annotation` or none, and are changed by `update`. */
const places = {
  variable: (annotation, first, update) => `
    let $hp${annotation} = ${first};
    const $read = () => $hp;
    ${update('$hp')}
    const $out = $read();`,
  'captured variable': (annotation, first, update) => `
    let $hp${annotation} = ${first};
    [1].forEach(() => { ${update('$hp')} });
    const $out = $hp;`,
  parameter: (annotation, first, update) => `
    const $heal = ($hp${annotation} = ${first}) => { const $read = () => $hp; ${update('$hp')} return $read(); };
    const $out = $heal();`,
  field: (annotation, first, update) => `
    class $Hero {
      $hp${annotation} = ${first};
      $heal() { ${update('this.$hp')} }
    }
    const $hero = new $Hero();
    $hero.$heal();
    const $out = $hero.$hp;`,
  'static field': (annotation, first, update) => `
    class $Hero {
      static $hp${annotation} = ${first};
      static $heal() { ${update('$Hero.$hp')} }
    }
    $Hero.$heal();
    const $out = $Hero.$hp;`,
  property: (annotation, first, update) => `
    const $hero${annotation && `: { $hp${annotation} }`} = { $hp: ${first} };
    const $heal = () => { ${update('$hero.$hp')} };
    $heal();
    const $out = $hero.$hp;`,
};

export const updatedRange = ({ choose, isSafe }) =>
  choose(places)(
    ': $R',
    '$in',
    isSafe ? (place) => `if (${place} <= $high - 1) ${place}++;` : choose(updates),
  );

export function updatedLiteral({ choose, isSafe }) {
  const [declaration, first] = choose({
    'constant object': ['const $START = { $hp: $good } as const;', '$START.$hp'],
    'constant tuple': ['const $START = [$good] as const;', '$START[0]'],
    'constant number': ['const $START = $good as const;', '$START'],
    'frozen object': ['const $START = Object.freeze({ $hp: $good } as const);', '$START.$hp'],
    'result of a function': ['const $start = () => $good as const;', '$start()'],
  });
  const update = isSafe ? (place) => `${place} = ${first};` : choose(updates);
  return `
    ${declaration}
    ---
    ${choose(places)('', first, update)}`;
}

const tupleChanges = {
  'increment at an index': '$pair[$index] ⟨= $other¦+= $jump⟩;',
  'write at an index': '$pair[$index] = $pair[1];',
  reverse: '$pair.reverse();',
  sort: '$pair.sort(($a, $b) => ($flag ? $a - $b : $b - $a));',
  shift: '$pair.shift();',
  unshift: '$pair.unshift($pair[1]);',
  splice: '$pair.splice(0, 1, $pair[1]);',
  fill: '$pair.fill($pair[1]);',
  copyWithin: '$pair.copyWithin(0, 1);',
};

export const mixedTuple = ({ choose }) => `
    const $pair: [$R, ⟨$R¦number⟩] = [$in, ⟨$other¦$bad⟩];
    const $index: number = $flag ? 0 : 1;
    ${choose(tupleChanges)}
    const $out = «$pair[0]»;`;

// A container of the range is written through a type that holds any number.

const containers = {
  element: {
    type: (item) => `${item}[]`,
    first: '[$in]',
    write: (value) => `[0] = ${value}`,
    read: '.at(0) ?? $other',
  },
  push: {
    type: (item) => `Array<${item}>`,
    first: '[$in]',
    write: (value) => `.push(${value})`,
    read: '.at(-1) ?? $other',
  },
  tuple: {
    type: (item) => `[${item}]`,
    first: '[$in]',
    write: (value) => `[0] = ${value}`,
    read: '[0]',
  },
  property: {
    type: (item) => `{ $level: ${item} }`,
    first: '{ $level: $in }',
    write: (value) => `.$level = ${value}`,
    read: '.$level',
  },
  'nested property': {
    type: (item) => `{ $inner: { $level: ${item} } }`,
    first: '{ $inner: { $level: $in } }',
    write: (value) => `.$inner.$level = ${value}`,
    read: '.$inner.$level',
  },
  Map: {
    type: (item) => `Map<string, ${item}>`,
    first: 'new Map<string, $R>()',
    write: (value) => `.set('a', ${value})`,
    read: ".get('a') ?? $other",
  },
};

/** Each gives `$narrow` the type `wide`, and applies `use` to it. */
const routes = {
  variable: (wide, use) => `
    ---
    $declare
    const $wide: ${wide} = $narrow;
    ${use('$wide')}`,
  argument: (wide, use) => `
    function $scale($wide: ${wide}) { ${use('$wide')} }
    ---
    $declare
    $scale($narrow);`,
  'argument handed on': (wide, use) => `
    function $scale($wide: ${wide}) { ${use('$wide')} }
    const $prepare = ($given: ${wide}) => $scale($given);
    ---
    $declare
    $prepare($narrow);`,
  field: (wide, use) => `
    class $Scaler {
      constructor(private $wide: ${wide}) {}
      $scale() { ${use('this.$wide')} }
    }
    ---
    $declare
    new $Scaler($narrow).$scale();`,
  result: (wide, use) => `
    ---
    $declare
    const $widen = (): ${wide} => $narrow;
    ${use('$widen()')}`,
};

export function widerAlias({ choose, isSafe }) {
  const { type, first, write, read } = choose(containers);
  const [item, use] = isSafe
    ? choose({
        'only read': ['number', (alias) => `void (${alias}${read.replace('$other', '0')});`],
        'of the same type': ['$R', (alias) => `${alias}${write('$good')};`],
      })
    : ['number', (alias) => `${alias}${write('$bad')};`];
  const declaration = `const $narrow: ${type('$R')} = ${first};`;
  return `${choose(routes)(type(item), use).replace('$declare', () => declaration)}
    const $out = «$narrow${read}»;`;
}

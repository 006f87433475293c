// A place is tested, other code changes it, and it is used as if the test still held.
import { within } from '../ranges.js';
import { interruptions } from './interruptions.js';
import { writes } from './writes.js';

/** Where the tested value is kept. Each has a property `$slot` of the given type, or a variable. */
const holders = {
  variable: (type, first, code) => `
    let $slot: ${type} = ${first};
    ${code()}`,
  property: (type, first, code) => `
    const $box: { $slot: ${type} } = { $slot: ${first} };
    ${code('$box')}`,
  'nested property': (type, first, code) => `
    const $box: { $inner: { $slot: ${type} } } = { $inner: { $slot: ${first} } };
    ${code('$box.$inner')}`,
  'static field': (type, first, code) => `
    class $Box { static $slot: ${type} = ${first}; }
    ${code('$Box')}`,
  'field of this': (type, first, code) => `
    class $Box {
    $slot: ${type} = ${first};
    async $read() {
    ${code('this')}
    return $out;
    }
    }
    const $out = await new $Box().$read();`,
};

const safeOrders = {
  'tested afterwards': (place, interrupt, test, use) => `${interrupt}
    if (${test(place)}) $result = ${use(place)};`,
  'copied first': (place, interrupt, test, use) => `const $copy = ${place};
    if (${test('$copy')}) { ${interrupt} $result = ${use('$copy')}; }`,
};

const unsafeOrder = (place, interrupt, test, use) => `if (${test(place)}) {
      ${interrupt}
      $result = ${use(place)};
    }`;

function stale({ choose, isSafe }, { type, first, next, test, use }) {
  const [setUp, interrupt] = choose(interruptions);
  const order = isSafe ? choose(safeOrders) : unsafeOrder;
  const code = (object) => `const $next = (): ${type} => (${next});
    const $change = () => { ${object ? choose(writes)(object, '$slot', '$next()') : '$slot = $next();'} };
    let $result: $R = $other;
    ${setUp}
    ${order(object ? `${object}.$slot` : '$slot', interrupt, test, use)}
    const $out = $result;`;
  return choose(holders)(type, first, code);
}

const uses = {
  'used as it is': (value) => value,
  'used in a product': (value) => `(${value} * 1) as $R`,
  'used in Math.max': (value) => `Math.max(${value}, $good) as $R`,
};

export function staleNullCheck(context) {
  const [empty, test] = context.choose({
    '!== null': ['null', (place) => `${place} !== null`],
    '!== undefined': ['undefined', (place) => `${place} !== undefined`],
    '!= null': ['undefined', (place) => `${place} != null`],
    typeof: ['undefined', (place) => `typeof ${place} === 'number'`],
    truthiness: ['undefined', (place) => place],
  });
  const [type, first] = [`$R | ${empty}`, `$flag ? $in : ${empty}`];
  return stale(context, { type, first, next: empty, test, use: context.choose(uses) });
}

export function staleObjectNarrowing(context) {
  const test = context.choose({
    discriminant: (place) => `${place}.$kind === 'part'`,
    'excluded discriminant': (place) => `${place}.$kind !== 'count'`,
    in: (place) => `'$unit' in ${place}`,
  });
  const use = context.choose({
    'property read': (place) => `${place}.$amount`,
    destructured: (place) => `(({ $amount } = ${place}), $amount)`,
    'destructured in a call': (place) => `(({ $amount }: { $amount: $R }) => «$amount»)(${place})`,
    'spread first': (place) => `{ ...${place} }.$amount`,
  });
  const next = `{ $kind: 'count', $amount: $bad }`;
  return `
    type $Job = { $kind: 'part'; $amount: $R; $unit: string } | { $kind: 'count'; $amount: number };
    const $start = ($amount: $R): $Job => ({ $kind: 'part', $amount, $unit: '' });
    ---
    let $amount: $R;
    ${stale(context, { type: '$Job', first: '$start($in)', next, test, use })}`;
}

export function staleRangeTest(context) {
  const [test, use] = context.choose({
    comparisons: [(place) => within(context.range, place), (place) => `${place} as $R`],
    guard: [(place) => `$def.is(${place})`, (place) => place],
    equality: [(place) => `${place} === $good`, (place) => place],
  });
  return stale(context, { type: 'number', first: '$flag ? $in : $good', next: '$bad', test, use });
}

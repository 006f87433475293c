// What looks fixed is not: a `readonly` field, a private method, a plain property.
import { within } from '../ranges.js';
import { reflectiveWrites, writes } from './writes.js';

/** Tests `place` and then uses it. The safe variant does both on a copy. */
const testThenUse = (range, place, between) => `⟨const $copy = ${place};¦⟩
    let $result: $R = $other;
    if (${within(range, `⟨$copy¦${place}⟩`)}) {
      ${between}
      $result = ⟨$copy¦${place}⟩ as $R;
    }
    const $out = $result;`;

const readonlyChanges = {
  ...Object.fromEntries(
    Object.entries(reflectiveWrites).map(([name, write]) => [
      name,
      `override $patch() { ${write('this', '$level', '$bad')} }`,
    ]),
  ),
  'mutable alias': `override $patch() { const $open: { $level: number } = this; $open.$level = $bad; }`,
  'redeclared as mutable': `override $level: number = $good; override $patch() { this.$level = $bad; }`,
  'redeclared in a constructor': `constructor(public override $level: number) { super($level); } override $patch() { this.$level = $bad; }`,
};

export function changedReadonly({ choose, range }) {
  const field = choose({
    field: 'readonly $level: number; constructor($n: number) { this.$level = $n; }',
    'parameter property': 'constructor(readonly $level: number) {}',
  });
  return `
    class $Base { ${field} $patch() {} }
    class $Derived extends $Base { ${choose(readonlyChanges)} }
    ---
    const $base: $Base = new $Derived($in);
    ${testThenUse(range, '$base.$level', '$base.$patch();')}`;
}

export function changedReadonlyConstant({ choose }) {
  const [modifier, object] = choose({
    field: ['', 'new $Derived()'],
    static: ['static', '$Derived'],
  });
  const [annotation, member, statement] = choose({
    redeclared: () => [': number', `${modifier} override readonly $level: number = $bad;`, ''],
    overwritten: () => ['', '', choose(reflectiveWrites)('this', '$level', '$bad')],
  })();
  return `
    class $Base {
      ${modifier} readonly $level⟨¦${annotation}⟩ = $good;
      ${modifier} $patch() { ⟨¦${statement}⟩ }
      ${modifier} $read() { return (this.$level + 0) as $R; }
    }
    class $Derived extends $Base { ⟨¦${member}⟩ }
    ---
    const $object = ${object};
    $object.$patch();
    const $out = $object.$read();`;
}

export function replacedMethod({ choose }) {
  const [modifier, object] = choose({
    'private method': ['private', 'this'],
    'method of the prototype': ['private', '$Meter.prototype'],
    'static method': ['static', '$Meter'],
  });
  const callee = modifier === 'static' ? '$Meter' : 'this';
  return `
    const $replacement = (): number => $bad;
    class $Meter {
      ${modifier} $scale(): number { return $good; }
      $swap() { ⟨¦${choose(writes)(object, '$scale', '$replacement')}⟩ }
      $read() { return ${callee}.$scale() as $R; }
    }
    ---
    const $meter = new $Meter();
    $meter.$swap();
    const $out = $meter.$read();`;
}

const plain = 'const $box: { $level: number } = { $level: 0 };';

/** Each declares a `$box` whose `$level` is computed by `$next`. */
const getters = {
  'Object.defineProperty': `${plain} Object.defineProperty($box, '$level', { get: $next });`,
  'Object.defineProperties': `${plain} Object.defineProperties($box, { $level: { get: $next } });`,
  'Reflect.defineProperty': `${plain} Reflect.defineProperty($box, '$level', { get: $next });`,
  'descriptor in a constant': `${plain} const $descriptor = { get: $next }; const $key = '$level'; Object.defineProperty($box, $key, $descriptor);`,
  'getter of a literal': `const $box: { $level: number } = { get $level() { return $next(); } };`,
  'getter with a string name': `const $box: { $level: number } = { get '$level'() { return $next(); } };`,
  'getter with a computed name': `const $key = '$level'; const $box: { $level: number } = { get [$key]() { return $next(); } };`,
  'getter of a class': `class $Live { get $level() { return $next(); } } const $box: { $level: number } = new $Live();`,
};

export const hiddenGetter = ({ choose, range }) => `
    let $reads = 0;
    const $next = (): number => ($reads++ < ${range.isWhole ? 3 : 2} ? $in : $bad);
    ${choose(getters)}
    ${testThenUse(range, '$box.$level', '')}`;

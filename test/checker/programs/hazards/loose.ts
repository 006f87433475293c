// A plain number gets into a `Loose` range with no cast, as a part of something else.

/** A plain number, in the range or not. */
const number = '⟨($in + 0)¦($in + $jump)⟩';

const makers = {
  literal: `const $given = { $level: ${number} };`,
  'nested literal': `const $all = { $inner: { $level: ${number} } }; const $given = $all.$inner;`,
  spread: `const $base = { $level: ${number} }; const $given = { ...$base };`,
  result: `const $make = () => ({ $level: ${number} }); const $given = $make();`,
  awaited: `const $make = async () => ({ $level: ${number} }); const $given = await $make();`,
  frozen: `const $given = Object.freeze({ $level: ${number} });`,
  'later write': `const $given = { $level: $good }; $given.$level = ${number};`,
  'write in a closure': `const $given = { $level: $good }; [0].forEach(() => { $given.$level = ${number}; });`,
  'write through a copy': `const $given = { $level: $good }; const $copy = $given; ⟨void $copy.$level¦$copy.$level = $bad⟩;`,
  'write by a helper': `const $given = { $level: $good }; (($box: { $level: number }) => { $box.$level = ⟨$good¦$bad⟩; })($given);`,
  'write by a method': `const $given = { $level: $good, $set() { this.$level = ⟨$good¦$bad⟩; } }; $given.$set();`,
  defaulted: `const $patch: { $level?: $R } = {}; const $given = Object.assign({ $level: ${number} }, $patch);`,
  assigned: `const $given = { $level: $good }; Object.assign($given, { $level: ${number} });`,
  'write to a listed copy': `const $given = { $level: $good }; for (const $each of [$given]) $each.$level = ${number};`,
  'write to a shared part': `const $all = { $inner: { $level: $good } }; ({ ...$all }).$inner.$level = ${number}; const $given = $all.$inner;`,
  instance: `const $given = new (class { $level = ${number}; })();`,
  getter: `const $given = { get $level() { return ${number}; } };`,
};

const lists = {
  literal: `const $given = [${number}];`,
  pushed: `const $given: number[] = []; $given.push(${number});`,
  filled: `const $given = [$good]; $given.fill(${number});`,
  'filled through its result': `const $given = [$good]; $given.reverse()[0] = ${number};`,
  'written by a callback': `const $given = [$good]; $given.forEach(($each, $i, $all) => { $all[$i] = ${number}; });`,
  mapped: `const $given = [0].map(() => ${number});`,
  from: `const $given = Array.from({ length: 1 }, () => ${number});`,
  'from a set': `const $given = [...new Set([${number}])];`,
  concatenated: `const $given = [${number}].concat([$good]);`,
};

const promises = {
  resolved: `Promise.resolve(${number})`,
  chained: `Promise.resolve(0).then(() => ${number})`,
  'chained to a promise': `Promise.resolve(0).then(async () => ${number})`,
  caught: `Promise.resolve(${number}).catch(() => $good)`,
  recovered: `Promise.reject(0).catch(() => ${number})`,
  raced: `Promise.race([Promise.resolve(${number})])`,
  executed: `new Promise(($resolve) => $resolve(${number}))`,
  'handed on': `new Promise(($resolve) => [${number}].forEach($resolve))`,
  async: `(async () => ${number})()`,
};

const calls = {
  call: `$use.call(null, ${number})`,
  apply: `$use.apply(null, [${number}])`,
  bind: `$use.bind(null, ${number})()`,
  reflected: `Reflect.apply($use, null, [${number}])`,
  spread: `$use(...([${number}] as const))`,
  callback: `[${number}].map($use)[0]!`,
  'generic helper': `(<$T,>($n: $T, $f: ($n: $T) => $R) => $f($n))(${number}, $use)`,
  'wider function': `($use as ($n: number) => $R)(${number})`,
};

const totals = {
  'updated copy': `let $sum = $in; $sum += ⟨0¦$jump⟩;`,
  'assigned copy': `let $sum = $in; $sum = ⟨$good¦$bad⟩;`,
  'copy updated in a closure': `let $sum = $in; [0].forEach(() => { $sum = ⟨$good¦$bad⟩; });`,
  'unpacked copy': `let { $sum } = { $sum: $in }; $sum = ${number};`,
  fold: `const $sum = [$in, $other].reduce(($a) => $a + ⟨0¦$jump⟩);`,
};

const passes = {
  variable: 'const $out: $R = $sum;',
  'inferred property': 'const $box = { $sum }; const $out: $R = $box.$sum;',
  'inferred result': 'const $get = () => $sum; const $out: $R = $get();',
  'inferred element': 'const $all = [$sum]; const $out: $R = $all[0]!;',
  'type argument': 'const $out: $R = await Promise.resolve($sum);',
};

const shapes = {
  object: ({ choose }) => `
    function $take($options: { $level: $R }) { return «$options.$level»; }
    ---
    ${choose(makers)}
    const $out = $take($given);`,
  list: ({ choose }) => `
    function $take($all: $R[]) { return «$all[0]!»; }
    ---
    ${choose(lists)}
    const $out = $take($given);`,
  promise: ({ choose }) => `
    const $later: Promise<$R> = ${choose(promises)};
    const $out = «await $later»;`,
  call: ({ choose }) => `
    function $use($n: $R) { return «$n»; }
    ---
    const $out = ${choose(calls)};`,
  'inferred type': ({ choose }) => `
    ${choose(totals)}
    ${choose(passes)}`,
  'member of a union': () => `
    type $Shape = { $level: $R; $round: string } | { $level: number; $flat: string };
    ---
    const $shape = ((): $Shape => ({ $level: ${number}, $round: '' }))();
    const $out = '$round' in $shape ? «$shape.$level» : $other;`,
  implementation: () => `
    interface $Source { $read($n: $R): $R }
    class $Sensor implements $Source { $read($n: $R) { return $n + ⟨0¦$jump⟩; } }
    ---
    const $source: $Source = new $Sensor();
    const $out = «$source.$read($in)»;`,
};

export const looseEntry = (context) => context.choose(shapes)(context);

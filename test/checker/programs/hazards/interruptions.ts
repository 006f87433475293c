// Ways in which the function `$change` comes to run: what to set up, and the statement that runs it.

const through = (members) => `const $spy = { ${members} };`;
const converted = through('toString() { $change(); return "1"; }');

export const interruptions = {
  call: ['', '$change();'],
  await: ['void Promise.resolve().then($change);', 'await null;'],
  'for await': ['void Promise.resolve().then($change);', 'for await (const $each of [1]);'],
  method: [through('$poke() { $change(); }'), '$spy.$poke();'],
  constructor: ['class $Spy { $done = $change(); }', 'new $Spy();'],
  getter: [through('get $peek() { return $change(); }'), 'void $spy.$peek;'],
  'getter in a pattern': [through('get $peek() { return $change(); }'), 'const { $peek } = $spy;'],
  'getter in a spread': [through('get $peek() { return $change(); }'), 'void { ...$spy };'],
  setter: [through('set $poke($n: number) { $change(); }'), '$spy.$poke = 1;'],
  iterator: [through('*[Symbol.iterator]() { yield $change(); }'), 'void [...$spy];'],
  generator: ['const $steps = (function* () { yield $change(); })();', '$steps.next();'],
  'tagged template': ['const $tag = ($parts: unknown) => $change();', '$tag`a`;'],
  'toString in a template': [converted, 'void `${$spy}`;'],
  'toString in a join': [converted, '[$spy].join();'],
  'toString in Number': [converted, 'Number($spy);'],
  toJSON: [through('toJSON: $change'), 'JSON.stringify($spy);'],
  forEach: ['', '[1].forEach($change);'],
  'Array.from': ['', 'Array.from([1], $change);'],
  replace: ['const $replacer = () => String($change());', "'a'.replace('a', $replacer);"],
  reviver: ['', "JSON.parse('1', $change);"],
  executor: ['', 'void new Promise($change);'],
  // The library of TypeScript 5.9 lacks this method, so there these few programs do not compile.
  getOrInsertComputed: [
    'const $cache = new Map<string, void>();',
    "$cache.getOrInsertComputed('a', $change);",
  ],
};

// Ways to hand a value on unchanged. The unsafe variant of each is given one of the `leaks`.

export const carriers = {
  variable: `
    let $held: $R = $other;
    $held = $in;
    const $out = $held;`,
  conditional: `const $out = $flag ? $in : $other;`,
  property: `
    interface $Box { $level: $R }
    ---
    const $box: $Box = { $level: $in };
    const $out = $box.$level;`,
  destructuring: `const { $inner: { $level: $out } } = { $inner: { $level: $in } };`,
  spread: `
    const $base = { $level: $other, $count: $raw };
    const $out = { ...$base, $level: $in }.$level;`,
  'computed key': `
    const $KEY = '$level';
    ---
    const $box: { $level: $R } = { [$KEY]: $in };
    const $out = $box[$KEY];`,
  optional: `
    interface $Options { $inner?: { $level?: $R } }
    ---
    const $options: $Options = { $inner: { $level: $in } };
    const $out = $options.$inner?.$level ?? $other;`,
  nullable: `
    function $orNull($n: $R, $keep: boolean): $R | null { return $keep ? «$n» : null; }
    ---
    const $maybe = $orNull($in, $flag);
    const $out = $maybe === null ? $other : $maybe;`,
  tuple: `
    const $pair: [string, $R] = ['a', $in];
    const [, $out] = $pair;`,
  array: `
    const $list: $R[] = [$in];
    const $out = $list.map(($each) => $each).at(0) ?? $other;`,
  map: `
    const $byName = new Map<string, $R>([['a', $in]]);
    const $out = $byName.get('a') ?? $other;`,
  record: `
    const $byName: Record<string, $R | undefined> = {};
    $byName['a'] = $in;
    const $out = $byName['a'] ?? $other;`,
  union: `
    type $Result = { $ok: true; $level: $R } | { $ok: false };
    function $wrap($level: $R): $Result { return { $ok: true, $level }; }
    ---
    const $result = $wrap($in);
    const $out = $result.$ok ? $result.$level : $other;`,
  'rest parameter': `
    function $first(...$all: [$R, ...$R[]]) { return «$all[0]»; }
    ---
    const $out = $first($in, $other);`,
  callback: `
    function $call($make: () => $R) { return «$make()»; }
    ---
    const $out = $call(() => $in);`,
  'generic function': `
    function $same<$T>($item: $T): $T { return $item; }
    ---
    const $out = $same($in);`,
  'generic class': `
    class $Cell<$T> {
      constructor(private $item: $T) {}
      $take(): $T { return this.$item; }
    }
    ---
    const $out = new $Cell<$R>($in).$take();`,
  accessors: `
    class $Dial {
      #$held: $R = $good;
      get $level() { return this.#$held; }
      set $level($n) { this.#$held = «$n»; }
    }
    ---
    const $dial = new $Dial();
    $dial.$level = $in;
    const $out = $dial.$level;`,
  override: `
    abstract class $Base { abstract $pass($n: $R): $R; }
    class $Derived extends $Base { override $pass($n: $R) { return «$n»; } }
    ---
    const $base: $Base = new $Derived();
    const $out = $base.$pass($in);`,
  'inherited field': `
    class $Base { constructor(readonly $level: $R) {} }
    class $Derived extends $Base { $read = () => this.$level; }
    ---
    const $out = new $Derived($in).$read();`,
  'static field': `
    class $Settings { static $level: $R = $good; }
    ---
    $Settings.$level = $in;
    const $out = $Settings.$level;`,
  'property of a function': `
    function $tool() {}
    $tool.$level = $def.parse($good);
    ---
    $tool.$level = $in;
    const $out = $tool.$level;`,
  promise: `const $out = await new Promise<$R>(($resolve) => $resolve($in));`,
  'async function': `
    async function $later($n: $R) { await null; return «$n»; }
    ---
    const $out = await $later($in);`,
  generator: `
    function* $items(): Generator<$R> { yield $in; }
    const [$out = $other] = $items();`,
};

/** Expressions that compile where the range is expected, and need not be in it. */
export const leaks = {
  'any from a call': `JSON.parse('$bad')`,
  'any from a property': `JSON.parse('{"a":$bad}').a`,
  'any from a cast': `($raw as any)`,
  'any in a branch': `($flag ? $in : JSON.parse('$bad'))`,
  cast: `($raw as $R)`,
  'cast in angle brackets': `(<$R>$raw)`,
  'cast through unknown': `($bad as unknown as $R)`,
  'cast to never': `($raw as never as $R)`,
  'cast to the type of a value': `($raw as typeof $other)`,
  'cast of a sum': `(($in + $jump) as $R)`,
};

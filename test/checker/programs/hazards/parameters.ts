// A function that takes the range is called through a type that takes any number.

const wide = '⟨$R¦number⟩';
const argument = '⟨$in¦$raw⟩';

const members = {
  method: '$put($n: $R) { return «$n»; }',
  'arrow field': '$put = ($n: $R) => «$n»;',
  'destructured parameter': '$put(...[$n]: [$R]) { return «$n»; }',
  'rest parameter': '$put(...$all: [$R]) { return «$all[0]»; }',
};

const meetings = {
  variable: 'const $sink: $Sink = new $Narrow();',
  argument: 'const $sink = (($given: $Sink) => $given)(new $Narrow());',
  result: 'const $sink = ((): $Sink => new $Narrow())();',
  element: 'const [$sink]: [$Sink] = [new $Narrow()];',
  property: 'const $made = { $sink: new $Narrow() }; const { $sink }: { $sink: $Sink } = $made;',
  cast: 'const $sink = new $Narrow() as $Sink;',
};

const shapes = {
  'class for an interface': ({ choose }) => `
    interface $Sink { $put($n: ${wide}): $R }
    class $Narrow { ${choose(members)} }
    ---
    ${choose(meetings)}
    const $out = $sink.$put(${argument});`,
  'object literal': ({ choose }) => `
    const $sink: { $put($n: ${wide}): $R } = { ${choose({ method: members.method, arrow: '$put: ($n: $R) => «$n»' })} };
    const $out = $sink.$put(${argument});`,
  override: ({ choose }) => `
    class $Base {
      $put($n: ${wide}): $R { return $good; }
      $feed($n: ${wide}) { return this.$put($n); }
    }
    class $Derived extends $Base { override ${choose(members)} }
    ---
    const $out = new $Derived().$feed(${argument});`,
  setter: () => `
    class $Base { $last: $R = $good; set $level($n: ${wide}) {} }
    class $Derived extends $Base { override set $level($n: $R) { this.$last = «$n»; } }
    ---
    const $base: $Base = new $Derived();
    $base.$level = ${argument};
    const $out = $base.$last;`,
  'static method': () => `
    class $Base {
      static $put($n: ${wide}): $R { return $good; }
      static $feed($n: ${wide}) { return this.$put($n); }
    }
    class $Derived extends $Base { static override $put($n: $R) { return «$n»; } }
    ---
    const $out = $Derived.$feed(${argument});`,
  constructor: () => `
    class $Base { $level: $R = $good; constructor($n: ${wide}) {} }
    class $Derived extends $Base { constructor($n: $R) { super($n); this.$level = «$n»; } }
    ---
    const $Made: typeof $Base = $Derived;
    const $out = new $Made(${argument}).$level;`,
  'property of a parameter': () => `
    interface $Sink { $put($event: { $level: ${wide} }): $R }
    const $sink: $Sink = { $put: ($event: { $level: $R }) => «$event.$level» };
    ---
    const $out = $sink.$put({ $level: ${argument} });`,
  'type argument': () => `
    interface $Sink<$T> { $put($n: $T): $R }
    const $narrow: $Sink<$R> = { $put: ($n) => «$n» };
    ---
    const $sink: $Sink<${wide}> = $narrow;
    const $out = $sink.$put(${argument});`,
};

export const narrowerParameter = (context) => context.choose(shapes)(context);

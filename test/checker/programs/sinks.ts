// Places typed as the range, where a program's value ends. Unsafe ones are given a leak.

export const sinks = {
  constant: `
    const $level: $R = $in;
    void «$level»;`,
  argument: `
    function $use($level: $R) { void «$level»; }
    ---
    $use($in);`,
  result: `
    const $give = (): $R => $in;
    void «$give()»;`,
  'async result': `
    const $give = async (): Promise<$R> => $in;
    void «await $give()»;`,
  'default parameter': `
    const $use = ($level: $R = $in) => «$level»;
    $use();`,
  'default in a pattern': `
    const { $level = $in }: { $level?: $R } = {};
    void «$level»;`,
  'option of a function': `
    function $use({ $level }: { $level: $R }) { void «$level»; }
    ---
    $use({ $level: $in });`,
  'assigned property': `
    const $state: { $level: $R } = { $level: $good };
    ---
    $state.$level = $in;
    void «$state.$level»;`,
  'field initializer': `
    class $Gauge { $level: $R = $in; }
    void «new $Gauge().$level»;`,
  constructor: `
    class $Gauge { constructor(public $level: $R) { void «this.$level»; } }
    ---
    new $Gauge($in);`,
  'super call': `
    class $Base { constructor($level: $R) { void «$level»; } }
    ---
    new (class extends $Base { constructor() { super($in); } })();`,
  setter: `
    const $gauge = { set $level($n: $R) { void «$n»; } };
    ---
    $gauge.$level = $in;`,
  'pushed element': `
    const $list: $R[] = [];
    $list.push($in);
    $list.forEach(($each) => «$each»);`,
  'loop variable': `
    let $level: $R;
    for ($level of [$in] as const) void «$level»;`,
  'tuple element': `
    const $pair: readonly [number, $R] = [$raw, $in];
    void «$pair[1]»;`,
  listener: `
    const $listener: ($level: $R) => unknown = ($level) => «$level»;
    ---
    $listener($in);`,
  'tagged template': `
    function $tag($parts: TemplateStringsArray, $level: $R) { return «$level»; }
    ---
    $tag\`\${$in}\`;`,
};

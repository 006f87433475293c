// `any` reaches a range at a place that has no annotation of its own.

const one = `⟨$def.parse(JSON.parse('$good'))¦JSON.parse('$bad')⟩`;
const list = `const $rows: ⟨$R¦any⟩[] = [${one}];`;

const inherited = (member, override, read) => `
    class $Base {
      ${member}
      async $read() { return «${read}»; }
    }
    class $Derived extends $Base { ${override} }
    ---
    const $out = await new $Derived().$read();`;

const places = {
  'overriding method': inherited(
    '$level(): $R { return $good; }',
    `override $level() { return ${one}; }`,
    'this.$level()',
  ),
  'overriding async method': inherited(
    'async $level(): Promise<$R> { return $good; }',
    `override async $level() { return ${one}; }`,
    'await this.$level()',
  ),
  'overriding getter': inherited(
    'get $level(): $R { return $good; }',
    `override get $level() { return ${one}; }`,
    'this.$level',
  ),
  'overriding arrow field': inherited(
    '$level = (): $R => $good;',
    `override $level = () => ${one};`,
    'this.$level()',
  ),
  'redeclared field': inherited('$level: $R = $good;', `override $level = ${one};`, 'this.$level'),
  'implemented interface': `
    interface $Source { $level(): $R }
    class $Parsed implements $Source { $level() { return ${one}; } }
    const $read = ($source: $Source) => «$source.$level()»;
    ---
    const $out = $read(new $Parsed());`,
  'getter of a literal': `
    const $source: { readonly $level: $R } = { get $level() { return ${one}; } };
    const $out = «$source.$level»;`,
  'getter beside a setter': `
    class $Dial {
      get $level() { return ${one}; }
      set $level($n: $R) {}
    }
    ---
    const $out = «new $Dial().$level»;`,
  'default of a contextual parameter': `
    const $read: ($n?: $R) => $R = ($n = ${one}) => $n;
    const $out = «$read()»;`,
  'parameter typed by its default': `
    const $read = ($n = $other) => «$n»;
    const $out = $read(${one});`,
  'loop variable': `
    ${list}
    let $out = $other;
    for ($out of $rows) void «$out»;`,
  'declared loop variable': `
    const $rows⟨: $R[]¦⟩ = ⟨[$in]¦JSON.parse('[$bad]')⟩;
    const $last = ($row: $R) => { for ($row of $rows); return «$row»; };
    const $out = $last($other);`,
  'object as a loop variable': `
    const $rows⟨¦: any[]⟩ = ⟨[{ $level: $in }]¦JSON.parse('[{"$level":$bad}]')⟩;
    let $row: { $level: $R } = { $level: $other };
    for ($row of $rows);
    const $out = «$row.$level»;`,
  'pattern in a loop': `
    ${list}
    const $state = { $level: $other };
    for ([$state.$level] of [$rows]);
    const $out = «$state.$level»;`,
  'spread argument': `
    ${list}
    const $last = (...$all: $R[]) => $all.at(-1) ?? $other;
    const $out = $last(...$rows);`,
  'parameter of a callback': `
    ${list}
    const $out = $rows.map(($n: $R) => «$n»).at(0) ?? $other;`,
  'delegated yield': `
    ${list}
    function* $items(): Generator<$R> { yield* $rows; }
    const [$out = $other] = $items();`,
  'logical assignment': `
    const $state: { $level?: $R } = {};
    $state.$level ??= ${one};
    const $out = $state.$level ?? $other;`,
  'function passed by name': `
    const $load = () => ${one};
    const $call = ($make: () => $R) => «$make()»;
    ---
    const $out = $call($load);`,
  'reason of a rejection': `const $out = await Promise.reject(${one}).catch(($n⟨: unknown¦: $R⟩) => ⟨$def.parse($n)¦«$n»⟩);`,
  'untyped Map': `
    const $loaded = new Map⟨<string, $R>¦⟩().set('a', ⟨$in¦$bad⟩);
    const $byName: Map<string, $R> = $loaded;
    const $out = $byName.get('a') ?? $other;`,
  'Array.isArray': `
    const $data: unknown = [$bad];
    const $all: $R[] = Array.isArray($data) ? $data⟨.filter($def.is)¦⟩ : [];
    const $out = $all.at(0) ?? $other;`,
};

export const unannotatedAny = ({ choose }) => choose(places);

// The steps of a program about two numbers. Between two of them, `$done` lies in 0..`$total`.

const SHARE = `
  function $share(done: @UpTo<typeof total>, total: @PositiveInt): @Percent {
    /*? done <= total */
    return ((done / total) * 100) as @Percent;
  }`;

const PROGRESS = `
  interface $Progress { readonly $of: @PositiveInt; readonly $did: @UpTo<$Progress['$of']> }
  const $reader = {
    read(p: $Progress): @Percent {
      /*? p.$did <= p.$of */
      return ((p.$did / p.$of) * 100) as @Percent;
    },
  };`;

const CURSOR = `
  interface $Cursor { readonly $of: @PositiveInt; $did: @UpTo<this['$of']> }
  const $cursors = { make: (did: @UpTo<typeof of>, of: @PositiveInt): $Cursor => ({ $did: did, $of: of }) };`;

const OUT_OF_CURSOR = `
  const $Done = $c.$did, $Total = $c.$of;
  /*? $Done <= $Total */`;

const PLAIN = '(a: @NonNegativeInt, b: @PositiveInt) => number';
const BOUNDED = '(a: @UpTo<typeof b>, b: @PositiveInt) => number';
const EITHER = `⟨${BOUNDED}¦${PLAIN}⟩`;
const GIVEN = '⟨$done¦$raw⟩, $total';

const sources = {
  'tested inputs': `
    const $Done = $first, $Total = $size;
    if ($Done > $Total ⟨¦+ 1⟩) return;`,
  least: `
    const $Total = $size;
    const $Done = Math.⟨min¦max⟩($first, $Total) as @NonNegativeInt;`,
  remainder: `
    const $Total = $size;
    const $Done = ($first % ⟨$Total¦5⟩) as @NonNegativeInt;`,
  'result with a bound': `
    const $limiter = {
      limit: (x: @NonNegativeInt, most: @PositiveInt): @UpTo<typeof most> => (x ⟨>¦<⟩ most ? most : x),
    };
    ---
    const $Total = $size, $Done = $limiter.limit($first, $Total);
    /*? $Done <= $Total */`,
  'awaited result': `
    const $loader = {
      async load(most: @PositiveInt): Promise<@UpTo<typeof most>> { await Promise.resolve(); return ⟨1¦2⟩; },
    };
    ---
    const $Total = $size, $Done = await $loader.load($Total);
    /*? $Done <= $Total */`,
};

const carriers = {
  'one more': `
    if ($done ⟨>=¦>⟩ $total) return;
    const $Done = ($done + 1) as @NonNegativeInt;`,
  'greater total': `const $Total = Math.⟨max¦min⟩($total, 2) as @PositiveInt;`,
  cast: `const $Done = ⟨$done¦$raw⟩ as @UpTo<typeof $total>;`,
  'variable in a closure': `
    let $count: @UpTo<typeof $total> = 0;
    [1].forEach(() => { $count = ⟨$done¦$raw⟩; });
    const $Done = $count;`,
  'reassigned bound': `
    const $mover = {
      move(done: @UpTo<typeof total>, total: @PositiveInt): @UpTo<typeof total> { ⟨¦total = 9; done = 9;⟩ return done; },
    };
    ---
    const $Done = $mover.move($done, $total);`,
  'function in a typed place': `
    const $picker: { pick: (a: @NonNegativeInt, b: @PositiveInt) => @UpTo<typeof b> } = { pick: (a, b) => ⟨b¦a⟩ };
    ---
    const $Done = $picker.pick($raw, $total);`,
  'function that promises less': `
    const $either = (a: @NonNegativeInt, b: @PositiveInt): ⟨@UpTo<typeof b>¦@NonNegativeInt⟩ => ⟨b¦a⟩;
    const $pickers: ((a: @NonNegativeInt, b: @PositiveInt) => @UpTo<typeof b>)[] = [$either];
    ---
    let $picked: @UpTo<typeof $total> = 0;
    for (const pick of $pickers) $picked = pick($raw, $total);
    const $Done = $picked;`,
  'field written': `${CURSOR}
    ---
    const $c = $cursors.make($done, $total);
    ⟨if ($raw <= $c.$of)¦⟩ $c.$did = $raw; ${OUT_OF_CURSOR}`,
  'field written through a wider type': `${CURSOR}
    const $setter = { set(box: { ⟨readonly¦⟩ $did: @NonNegativeInt }): void { ⟨void box¦box.$did = 9⟩; } };
    ---
    const $c = $cursors.make($done, $total);
    $setter.set($c); ${OUT_OF_CURSOR}`,
  'bound written through a wider type': `${CURSOR}
    const $setter = { set(box: { $of: @PositiveInt }): void { ⟨void box¦box.$of = 1⟩; } };
    ---
    const $c = $cursors.make($done, $total);
    const $view: { readonly $of: @PositiveInt } = $c;
    $setter.set($view); ${OUT_OF_CURSOR}`,
  'object with an earlier name': `${CURSOR}
    ---
    const $plain: { $of: @PositiveInt; $did: @NonNegativeInt } = { $of: $total, $did: $done };
    const $c: $Cursor = ⟨{ $of: $total, $did: $done }¦$plain⟩;
    [1].forEach(() => { $plain.$of = ⟨$plain.$of¦1⟩; }); ${OUT_OF_CURSOR}`,
  'Object.assign': `${CURSOR}
    ---
    const $c = $cursors.make($done, $total);
    Object.assign($c, { ⟨$note¦$of⟩: 1 as const }); ${OUT_OF_CURSOR}`,
  'generic patch': `${CURSOR}
    const $patcher = { patch: <T extends object>(whole: T, part: ⟨{ $note: 1 }¦Partial<T>⟩): T => ({ ⟨...part, ...whole¦...whole, ...part⟩ }) };
    ---
    const $c = $patcher.patch($cursors.make($done, $total), { ⟨$note¦$of⟩: 1 }); ${OUT_OF_CURSOR}`,
  'list with a wider name': `${CURSOR}
    ---
    const $all = [$cursors.make($done, $total)];
    const $wide: ⟨readonly¦⟩ { readonly $of: @PositiveInt; readonly $did: @NonNegativeInt }[] = $all;
    ⟨void $wide¦$wide.unshift({ $of: 1, $did: 2 })⟩;
    const [$c] = $all;
    if (!$c) return; ${OUT_OF_CURSOR}`,
  'class with parameters': `
    class $Pair { constructor(readonly $of: @PositiveInt, readonly $did: @UpTo<typeof $of>) {} }
    ---
    const $c = new $Pair($total, ⟨$done¦$raw⟩); ${OUT_OF_CURSOR}`,
  'class with stores': `
    class $Pair {
      readonly $of: @PositiveInt;
      $did: @UpTo<typeof this.$of> = 0;
      constructor(did: @NonNegativeInt, of: @PositiveInt) { ⟨if (did <= of)¦⟩ this.$did = did; this.$of = of; }
    }
    ---
    const $c = new $Pair($raw, $total); ${OUT_OF_CURSOR}`,
  'subclass with another bound': `
    class $Base { readonly $of: @PositiveInt = 4; readonly $did: @UpTo<typeof this.$of> = 3; }
    class $Derived extends $Base { ⟨readonly $note = 1¦override readonly $of: @PositiveInt = 2⟩; }
    ---
    const $c: $Base = new $Derived(); ${OUT_OF_CURSOR}`,
};

const sinks = {
  call: `${SHARE}
    ---
    $share(${GIVEN});`,
  'call, apply and bind': `${SHARE}
    ---
    if ($flag) $share.call(null, ${GIVEN});
    else $share.bind(null, $done, $total)();`,
  spread: `${SHARE}
    ---
    const $pair = [${GIVEN}] as const;
    $share(...$pair);`,
  default: `
    function $outOf(done: @UpTo<typeof total>, total: @PositiveInt = ⟨9¦1⟩): void { /*? done <= total */ }
    ---
    $outOf($raw);`,
  'default of the number': `
    function $from(total: @PositiveInt, done: @UpTo<typeof total> = ⟨1¦2⟩): void { /*? done <= total */ }
    ---
    $from($total);`,
  'function type': `${SHARE}
    const $f: ${EITHER} = $share;
    ---
    $f(${GIVEN});`,
  'callback type': `${SHARE}
    const $caller = { call: (f: ${EITHER}, a: ⟨@UpTo<typeof b>¦@NonNegativeInt⟩, b: @PositiveInt) => f(a, b) };
    ---
    $caller.call($share, ${GIVEN});`,
  'method of an object': `${SHARE}
    const $holder = { share: $share };
    const $wide: { share: ${EITHER} } = $holder;
    ---
    $wide.share(${GIVEN});`,
  'one of two functions': `${SHARE}
    const $other: ${EITHER} = () => 0;
    ---
    ($flag ? $share : $other)(${GIVEN});`,
  'generic wrapper': `${SHARE}
    const $wrapper = { wrap: ⟨<F>(f: F) => f¦<A extends unknown[]>(f: (...all: A) => number) => (...all: A) => f(...all)⟩ };
    ---
    $wrapper.wrap($share)(${GIVEN});`,
  override: `
    class $Base { take(a: ⟨@UpTo<typeof b>¦@NonNegativeInt⟩, b: @PositiveInt): void {} }
    class $Derived extends $Base {
      override take(done: @UpTo<typeof total>, total: @PositiveInt): void { /*? done <= total */ }
    }
    ---
    const $taker: $Base = new $Derived();
    $taker.take(${GIVEN});`,
  overload: `
    const $takers = (() => {
      function take(a: ⟨@UpTo<typeof b>¦@NonNegativeInt⟩, b: @PositiveInt): void;
      function take(done: @UpTo<typeof total>, total: @PositiveInt): void { /*? done <= total */ }
      return { take };
    })();
    ---
    $takers.take(${GIVEN});`,
  'function of another run': `
    function $make(total: @PositiveInt) { return (done: @UpTo<⟨9¦typeof total⟩>): void => { /*? done <= ⟨9¦total⟩ */ }; }
    ---
    $make($total)($raw);`,
  literal: `${PROGRESS}
    ---
    $reader.read({ $of: $total, $did: ⟨$done¦$raw⟩ });`,
  'spread of an object': `${PROGRESS}
    ---
    const $p: $Progress = { $of: $total, $did: $done };
    const $q = { ...$p, $of: ⟨$total¦1 as const⟩ };
    $reader.read(⟨{ ...$p }¦$q⟩);`,
  'cast of an object': `${PROGRESS}
    ---
    $reader.read({ $of: $total, $did: ⟨$done¦$raw⟩ } as $Progress);`,
  'objects in a list': `${PROGRESS}
    ---
    const $all = [{ $of: $total, $did: $raw }];
    const $made: readonly $Progress[] = ⟨[{ $of: $total, $did: $done }]¦$all⟩;
    for (const p of $made) $reader.read(p);`,
};

export const counts = { sources, carriers, sinks };

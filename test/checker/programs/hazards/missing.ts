// `undefined` gets into a range through a cast or a spread.

/** Each declares `$maybe`, which is undefined unless `$flag` is set. */
const lookups = {
  'Map#get': `const $maybe = new Map<boolean, $R>([[true, $in]]).get($flag);`,
  find: `const $list: $R[] = [$in]; const $maybe = $list.find(() => $flag);`,
  pop: `const $list: $R[] = $flag ? [$in] : []; const $maybe = $list.pop();`,
  'optional property': `const $box: { $level?: $R } = $flag ? { $level: $in } : {}; const $maybe = $box.$level;`,
  'optional chain': `const $box = $flag ? { $level: $in } : null; const $maybe = $box?.$level;`,
  'missing return': `const $find = () => { if ($flag) return $in; }; const $maybe = $find();`,
};

const value = '⟨($maybe ?? $other)¦$maybe⟩';

const casts = {
  'cast to the range': `const $out = ${value} as $R;`,
  'cast to number in a quotient': `const $out = ((${value} as number) / 1) as $R;`,
  'cast to number in Math.min': `const $out = Math.min(${value} as number, $good) as $R;`,
  'cast to number in a constant': `const $n = ${value} as number; const $out = ($n + 0) as $R;`,
  'cast of an array': `const $all = [1].map(() => ${value}) as $R[]; let $out = $other; for ($out of $all);`,
  'cast of a tuple': `const [$out] = [${value}] as [$R];`,
  'cast of an object': `const $found = { $n: ${value} }; const $out = ($found as { $n: $R }).$n;`,
  'cast of a function': `const $get = () => ${value}; const $out = ($get as () => $R)();`,
  'cast of a promise': `const $out = await (Promise.resolve(${value}) as Promise<$R>);`,
};

export const undefinedCast = ({ choose }) => `
    ${choose(lookups)}
    ${choose(casts)}`;

const merges = {
  spread: 'const $merged: $Settings = { ...$defaults, ...$patch };',
  'spread with no annotation': 'const $merged = { ...$defaults, ...$patch };',
  'spread after a property': 'const $merged = { ⟨¦$gain: $in, ⟩...$patch };',
  'Object.assign': 'const $merged = Object.assign($defaults, $patch);',
  'cast of the patch': 'const $merged = $patch as $Settings;',
};

export const undefinedInPatch = ({ choose }) => `
    interface $Settings { $gain: $R }
    ---
    const $defaults: $Settings = { $gain: $in };
    const $patch: ⟨$Settings¦Partial<$Settings>⟩ = { $gain: ⟨$other¦$flag ? $other : undefined⟩ };
    ${choose(merges)}
    const $out = $merged.$gain;`;

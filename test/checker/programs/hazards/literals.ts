// An object literal overwrites a ranged property in a way that its type does not show.

const value = '⟨$other¦$bad⟩';
const element = '⟨$R¦number⟩';

const literals = {
  'computed key after a spread': `{ ...$state, [$name]: ${value} }`,
  'computed key after a property': `{ $gain: $in, $count: 0, [$name]: ${value} }`,
  'template key': `{ ...$state, [\`\${$name}\`]: ${value} }`,
  'key of the type': `{ ...$state, [$name as keyof typeof $state]: ${value} }`,
  'spread of a computed key': `{ ...$state, ...{ [$name]: ${value} } }`,
  'spread of a record': `{ ...$state, ...$record }`,
  'spread of entries': `{ ...$state, ...Object.fromEntries([[$name, ${value}] as const]) }`,
  'spread under a condition': `{ ...$state, ...($flag && $record) }`,
  'Object.assign to a copy': `Object.assign({ ...$state }, $record)`,
};

const readers = {
  'in a constant': (literal) => `const $next = ${literal}; const $out = $next.$gain;`,
  destructured: (literal) => `const $next = ${literal}; const { $gain: $out } = $next;`,
  returned: (literal) => `const $reduce = () => (${literal}); const $out = $reduce().$gain;`,
  nested: (literal) => `const $next = { $inner: ${literal} }; const $out = $next.$inner.$gain;`,
  annotated: (literal) => `const $next: typeof $state = ${literal}; const $out = «$next.$gain»;`,
};

export const overwrittenProperty = ({ choose }) => `
    const $state: { $gain: $R; $count: number } = { $gain: $in, $count: 0 };
    const $name: string = $flag ? '$gain' : '$count';
    const $record: Record<string, ${element}> = { $gain: ${value} };
    ${choose(readers)(choose(literals))}`;

// Random programs about small counts and short lists, in the notation of generate.ts. Most of their
// reads are near an end, and most of their tests are off by one half of the time.

const OFFSETS = ['', '', '', '', ' + 1', ' - 1', ' + 2', ' - 2'];
const ORDERS = '< < < <= <= > >= >= === !=='.split(' ');

/** One program. Its function takes `xs` and `ys`, which may be one array, and lists that nothing shrinks. */
export function generateListProgram(random, name) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const choose = (...makers) => pick(makers.filter(Boolean))();
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  let count = 0;
  const fresh = (prefix) => `${prefix}${count++}`;
  const inside = (scope, changes = {}) => ({ ...structuredClone(scope), ...changes });
  const counting = (scope, list, ...names) =>
    inside(scope, { counts: [...scope.counts, ...names], near: list });

  const array = (scope) =>
    scope.arrays.includes(scope.near) && random() < 0.6 ? scope.near : pick(scope.arrays);
  const list = (scope) => (random() < 0.65 ? scope.near : pick([...scope.arrays, ...scope.fixed]));
  const variable = (scope) => pick(scope.counts.slice(random() < 0.7 ? -2 : 0));
  const length = (scope) => `${list(scope)}.length`;
  const atom = (scope) =>
    choose(
      ...Array(4).fill(() => variable(scope)),
      () => length(scope),
      () => pick([0, 1, 2]),
    );
  const near = (scope) => atom(scope) + pick(OFFSETS);

  function formula(scope) {
    const [a, b, c] = [atom(scope), atom(scope), atom(scope)];
    const [n, k] = [random() < 0.7 ? length(scope) : atom(scope), pick([2, 2, 3])];
    const rounded = (text) =>
      pick([
        `Math.${pick(['floor', 'floor', 'ceil', 'round', 'trunc'])}(${text})`,
        `((${text}) | 0)`,
        `~~(${text})`,
        `((${text}) >>> 0)`,
      ]);
    const half = (text) => pick([rounded(`(${text}) / 2`), `((${text}) ${pick(['>>', '>>>'])} 1)`]);
    return pick([
      `${a} + ${b}`,
      `${a} - ${b}`,
      `${n} - 1 - ${a}`,
      `(${near(scope)}) % ${n}`,
      `${a} & (${n}${pick(OFFSETS)})`,
      `Math.${pick(['min', 'max'])}(${near(scope)}, ${n}${pick(OFFSETS)})`,
      `Math.max(${b}, Math.min(${a}, ${n}${pick(OFFSETS)}))`,
      half(`${a} + ${b}${pick(OFFSETS)}`),
      `${a} + ${half(`${b} - ${a}`)}`,
      rounded(`Math.random() * (${n}${pick(OFFSETS)})`),
      rounded(`${n} / ${k}`),
      rounded(a),
      `${n} / ${k}`,
      `${a} * ${k}${pick(OFFSETS)}`,
      `${a} * ${b} + ${c}`,
      `coin() ? ${near(scope)} : ${near(scope)}`,
      `${near(scope)} < ${n} ? ${a} : ${near(scope)}`,
      `${array(scope)}.${pick(['indexOf', 'lastIndexOf'])}(${pick([0, 1, 2])})`,
      `text.${pick(['indexOf', 'lastIndexOf'])}(${pick(["'a'", "''", 'text.slice(3)'])})`,
      `${array(scope)}.${pick(['findIndex', 'findLastIndex'])}((each) => ${pick(['each > 0', `{ ⟳ ${change(scope)}; return each > 0; }`])})`,
    ]).replace(/^.*$/, '($&)');
  }

  const number = (scope) => (random() < 0.7 ? near(scope) : formula(scope));
  const read = (scope) => `⟪${list(scope)}¦${number(scope)}⟫`;
  const probe = (scope) =>
    choose(
      () => read(scope),
      () => read(scope),
      () => `⟪${scope.near}¦${scope.counts.at(-1)}⟫`,
      () => `⟪${scope.near}¦${pick([0, 1, `${scope.near}.length - 1`])}⟫`,
      () => `⟨${number(scope)}¦${atom(scope)}⟩`,
      () => `⟨${variable(scope)}¦${length(scope)}⟩`,
      () => `⟨${length(scope)}¦${length(scope)}⟩`,
      () => `«${number(scope)} - ${atom(scope)}»`,
    );
  const probes = (scope) => some(4, () => `${probe(scope)};`).join(' ');

  // The `+` keeps `a < (b > (c))` from being read as type arguments.
  const comparison = (scope) =>
    `+(${number(scope)}) ${pick(ORDERS)} +(${random() < 0.5 ? length(scope) + pick(OFFSETS) : number(scope)})`;
  const condition = (scope) =>
    choose(
      ...Array(4).fill(() => comparison(scope)),
      () => `${variable(scope)} >= 0 && ${comparison(scope)}`,
      () => `${comparison(scope)} ${pick(['&&', '||'])} ${comparison(scope)}`,
      () => pick([length(scope), `!${length(scope)}`, `(coin() ? xs : undefined)?.length`]),
    );

  /** An expression that may resize an array, or let other code do so. */
  function change(scope) {
    const target = array(scope);
    return pick([
      `${target}.${pick(['pop()', 'pop()', 'shift()', 'push(1)', 'push(1)', 'unshift(0, 2)', 'reverse()', 'sort()'])}`,
      `${target}.splice(${atom(scope)}${pick(['', ', 1', ', 2', ', 1, 0', ', 0, 1', `, ${atom(scope)}`])})`,
      `${target}.push(...${pick(scope.arrays)}.slice(0, 2))`,
      `${target}.length = ${pick([0, 1, 3])}`,
      `${target}[(${near(scope)}) & 7] = 1`,
      `${target}[${target}.length] = 1`,
      `(${target}‹ as any›)[coin() ? 'length' : 'size'] = 0`,
      pick([
        'upset()',
        'upset()',
        `lend(${target})`,
        `${name}Drop(${target})`,
        `${name}Count(${target})`,
      ]),
      pick([
        `later(() => ${target}.pop())`,
        `lend({ get: () => ${target} }.get())`,
        `holder.items = ${target}`,
        'holder.drained',
      ]),
      `${target}.forEach((${pick(['', '_, __, all'])}) => ${pick([`${target}.pop()`, '0'])})`,
      `${target}.${pick(['some', 'map'])}((_, __, all) => all.${pick(['pop()', 'length'])})`,
    ]);
  }

  function newList(scope) {
    const [id, source, size] = [fresh('list'), array(scope), `${atom(scope)} & 7`];
    const bounds = () => some(2, () => pick([near(scope), -1, 1])).join(', ');
    const isFixed = random() < 0.25;
    const made = isFixed
      ? pick([
          `new Uint8Array(${pick([size, source])})`,
          `bytes.${pick(['slice', 'subarray'])}(${bounds()})`,
          `text.${pick(['slice', 'substring'])}(${bounds()})`,
          `text.padEnd(${size}, ${pick(["'a'", "''"])})`,
          `text.trim()`,
        ])
      : pick([
          pick(['[]', '[1]', '[0, 1, 2]']),
          source,
          `coin() ? ${source} : ${pick(['[1, 2]', array(scope)])}`,
          `${source}.${pick(['slice()', `slice(${bounds()})`, 'filter((each) => each > 0)', 'concat(1)', 'toReversed()', 'reverse()', 'fill(1)'])}`,
          `${source}.map((each) => ${pick(['each', `{ ⟳ ${change(scope)}; return each; }`])})`,
          `[${pick(['', '1, '])}...${source}${pick(['', ', ...bytes'])}]`,
          `new Array‹<number>›(${size}).fill(0)`,
          `Array.from(${pick([source, `{ length: ${near(scope)} & 7 }, () => 0`, `${source}, () => { ⟳ ${change(scope)}; return 0; }`])})`,
          `text.split(${pick(["'a'", "''", "'a', 0"])}).map(() => 1)`,
          `${name}${pick(['Copy', 'Same'])}(${source})`,
        ]);
    scope[isFixed ? 'fixed' : 'arrays'].push(id);
    scope.near = id;
    return `const ${id}${isFixed ? '' : '‹: number[]›'} = ${made}; ${probes(scope)}`;
  }

  function block(scope, depth, lead = '') {
    const inner = inside(scope);
    const first = probes(inner);
    return `{ ${lead} ${first}\n${some(2, () => statement(inner, depth - 1)).join('\n')}\n${probes(inner)} }`;
  }

  function loop(scope, depth) {
    const [i, j, over, mid] = [fresh('i'), fresh('j'), list(scope), fresh('mid')];
    const end = () =>
      pick([`${over}.length`, `${over}.length`, `${over}.length - 1`, number(scope)]);
    const start = () => pick([0, 0, 1, near(scope)]);
    const within = (...names) => inside(counting(scope, over, ...names), { isInLoop: true });
    const body = (...names) => block(within(...names), depth, '⟳');
    const callback = () =>
      block({ ...counting(scope, over, i), isInLoop: false, isAsync: false }, depth, '⟳');
    const isArray = scope.arrays.includes(over);
    return choose(
      () =>
        `for (let ${i} = ${start()}; ${i}${pick(OFFSETS)} ${pick(['<', '<', '<=', '!=='])} ${end()}; ${i}${pick(['++', '++', ' += 2'])}) ${body(i)}`,
      () =>
        `for (let ${j} = ${end()}, ${i} = 0; ${i} < ${j}; ${i}++${pick(['', `, ${j}--`])}) ${body(j, i)}`,
      () =>
        `for (let ${i} = ${end()}; ${pick([`${i} >= 0; ${i}--`, `${i} > 0; ${i}--`, `${i}-- > 0;`])}) ${body(i)}`,
      () =>
        `{ let ${j} = ${pick([0, -1])}; for (let ${i} = ${start()}; ${i} < ${end()}; ${i}++) { if (${condition(within(j, i))}) ${pick([`${j} = ${i}`, `${j}++`, `${j} += 2`])}; ${body(i, j)} } ${probes(within(j))} }`,
      () =>
        `{ let ${i} = ${start()}, ${j} = ${end()}; while (${i} ${pick(['<', '<='])} ${j}) { ⟳ const ${mid} = ${pick([`(${i} + ${j}) >>> 1`, `Math.floor((${i} + ${j} + 1) / 2)`, `${i} + ((${j} - ${i}) >> 1)`, `Math.floor((${i} + ${j}) / 2)`])}; ${probes(within(i, j, mid))} if (Math.random() < 0.5) ${i} = ${mid}${pick([' + 1', ''])}; else ${j} = ${mid}${pick([' - 1', ''])}; } ${probes(within(j, i))} }`,
      () =>
        `for (let ${i} = 0; ${i} ${pick(['<', '<='])} ${over}.length - ${variable(scope)}; ${i}++) { ⟳ for (let ${j} = 0; ${j} < ${variable(scope)}; ${j}++) { ⟳ ⟪${over}¦${i} + ${j}${pick(OFFSETS)}⟫; } }`,
      () =>
        `{ const ${mid} = new Uint8Array(p0 * p1); for (let ${i} = 0; ${i} ${pick(['<', '<', '<='])} p0; ${i}++) for (let ${j} = 0; ${j} < ${pick(['p1', 'p0'])}; ${j}++) { ⟳ ⟪${mid}¦${i} * ${pick(['p1', 'p0'])} + ${j}${pick(OFFSETS)}⟫; } }`,
      () => `while (${condition(scope)}) ${body()}`,
      () => `do ${body()} while (${condition(scope)});`,
      isArray &&
        (() =>
          `for (const ${pick([`${i} of ${over}.keys()`, `[${i}] of ${over}.entries()`])}) ${body(i)}`),
      isArray &&
        (() =>
          `${over}.${pick(['forEach', 'find', 'map', 'findLast'])}((_, ${i}) => ${callback()});`),
      () => `Array.from({ length: ${over}.length }, (_, ${i}) => ${callback()});`,
    );
  }

  function statement(scope, depth) {
    const closure = (isAsync) => block({ ...scope, isInLoop: false, isAsync }, depth);
    const simple = [
      () => `${change(scope)}; ${probes(scope)}`,
      () => `${change(scope)};`,
      // The shape in which a stale length would show at once.
      ...Array(2).fill(() => {
        const target = (scope.near = array(scope));
        const between = pick([`${change(scope)};`, `${change(scope)}; upset();`, 'upset();']);
        return `if (${target}.length > 1) { ${between} ⟪${target}¦0⟫; ⟪${target}¦1⟫; ⟨2¦${target}.length⟩; }`;
      }),
      () => newList(scope),
      () => {
        const [id, value] = [fresh('v'), number(scope)];
        scope.counts.push(id);
        return `const ${id}‹: number› = ${value};`;
      },
      () => `${pick(['a', 'b', 'holder.at'])} ${pick(['=', '=', '+=', '-='])} ${number(scope)};`,
      () => `if (${condition(scope)}) ${pick(['a', 'b'])} = ${number(scope)};`,
      () =>
        `if (${condition(scope)}) ${pick(scope.isInLoop ? ['break', 'continue'] : ['return'])}; ${probes(scope)}`,
      () => `${condition(scope)} && ${probe(scope)};`,
      scope.isAsync && (() => `await 0; ${probes(scope)}`),
    ];
    const compound = [
      () =>
        `if (${condition(scope)}) ${block(scope, depth)} ${pick(['', `else ${block(scope, depth)}`])}`,
      () =>
        `{ const ok = ${condition(scope)}; ${pick(['', `${change(scope)};`])} if (ok) ${block(scope, depth)} }`,
      ...Array(4).fill(() => loop(scope, depth)),
      () =>
        choose(
          () =>
            `try { ${change(scope)}; risky(); ${block(scope, depth)} } ${pick(['catch', 'finally'])} ${block(scope, depth)}`,
          () => `${pick(['run', 'later'])}(() => ${closure(false)});`,
          () => `[1, 2].forEach(async () => { try ${closure(true)} catch {} });`,
        ),
    ];
    return choose(...simple, ...(depth > 0 ? compound : []));
  }

  const types = ['Few', 'Few', pick(['Int', 'Few']), pick(['number', 'Finite', 'Few'])];
  const scope = {
    counts: ['p3', 'p2', 'p1', 'p0', 'holder.at', 'a', 'b'],
    arrays: ['xs', 'ys', 'holder.items', `${name}Table`],
    fixed: ['frozen', 'text', 'bytes'],
    near: pick(['xs', 'xs', 'holder.items', `${name}Table`, 'frozen', 'text', 'bytes']),
    isAsync: random() < 0.3,
  };
  const text = `
const ${name}Table‹: number[]› = [1, 2, 0];
const ${name}Drop = (list‹: number[]›) => list.pop(), ${name}Count = (list‹: number[]›) => list.length;
const ${name}Same = (list‹: number[]›) => list;
function ${name}Copy(list‹: number[]›) { const made = list.slice(); ${pick(['', 'lend(made);'])} return made; }
${scope.isAsync ? 'async ' : ''}function ${name}(${types.map((type, index) => `p${index}‹: ${type}›`).join(', ')}, { xs, ys, frozen, text, bytes }‹: Lists›) {
let a‹: number› = p0, b‹: number› = 0;
const holder = { at: 0‹ as number›, items: ys, get drained() { return xs.pop(); } };
${some(5, () => statement(scope, 2)).join('\n')}
${probes(scope)}
}
`;
  return { name, types, text, takesLists: true };
}

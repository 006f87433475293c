// Random programs, in a notation from which two texts are made: one to analyse and one to run.
//   «value»  a number whose every value is recorded      ‹type›  left out of the text that runs
//   ⟦Range|code⟧  a cast or an update that claims a range    ⟳  counts a loop's round when run
//   ⟪list¦index⟫  an index read, which may be called in bounds    ⟨a¦b⟩  two numbers, whose order may be known
import { edges } from '../values/samples.js';

/** Each range by plain comparisons, with the arguments to try. */
export const ranges = {
  number: { has: () => true, tries: [NaN, ...edges] },
  Percent: { has: (x) => x >= 0 && x <= 100, tries: [0, -0, 5e-324, 0.1, 1, 33.3, 50, 99.5, 100] },
  UnitInterval: {
    has: (x) => x >= 0 && x <= 1,
    tries: [0, -0, 5e-324, 0.25, 0.5, 0.9999999999999999, 1],
  },
  Uint8: {
    has: (x) => Number.isInteger(x) && x >= 0 && x <= 255,
    tries: [0, -0, 1, 2, 7, 127, 128, 254, 255],
  },
  Die: { has: (x) => Number.isInteger(x) && x >= 1 && x <= 6, tries: [1, 2, 3, 4, 5, 6] },
  Int: { has: Number.isSafeInteger, tries: edges.filter(Number.isSafeInteger) },
  Finite: { has: Number.isFinite, tries: edges.filter(Number.isFinite) },
  Positive: {
    has: (x) => x > 0 && x < Infinity,
    tries: edges.filter((x) => x > 0 && x < Infinity),
  },
};

/** The counts that the programs of generate-lists.ts take. */
export const few = {
  has: (x) => Number.isInteger(x) && x >= 0 && x <= 255,
  tries: [0, -0, 1, 1, 2, 2, 3, 4],
};

export const header = `
‹import * as lib from 'ts-subrange';
import type { Finite, Int, IntInRange, Percent, Positive, Uint8, UnitInterval } from 'ts-subrange';
type Die = IntInRange<1, 6>;
interface Box { x: number; y: number }
type Few = Uint8;
interface Lists { xs: number[]; ys: number[]; frozen: readonly number[]; text: string; bytes: Uint8Array }
declare function upset(): void;
declare function lend(list: number[]): void;
declare function coin(): boolean;
declare function risky(): void;
declare function meddle(box: Box): void;
declare function run(action: () => void): void;
declare function later(action: () => void): void;›
`;

const RANGES = Object.keys(ranges).filter((name) => name !== 'number');
const OPERATORS = '+ + + - - - * * / / % % ** & | ^ << >> >>>'.split(' ');
const UNARY =
  'abs abs floor floor ceil round round trunc sqrt sign sin cos exp log atan cbrt fround clz32 tanh'.split(
    ' ',
  );
const BINARY = 'min min min max max max pow atan2 hypot imul'.split(' ');
const COMPARISONS = '< < <= <= > > >= >= === !== == !='.split(' ');
const CONSTANTS =
  '0 0 1 1 1 2 2 3 5 6 7 10 12 16 100 255 360 0.5 0.1 2.5 (-1) (-3) (-0) 1e308 5e-324 NaN Infinity Math.PI'.split(
    ' ',
  );

/** A seeded source of numbers from 0 to below 1. */
export function createRandom(seed) {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 33n) / 2 ** 31;
  };
}

/** One program: its text, and the types of the parameters of its function `name`. */
export function generateProgram(random, name) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const choose = (...makers) => pick(makers.filter(Boolean))();
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  let count = 0;
  const fresh = (prefix) => `${prefix}${count++}`;

  const field = (scope) => pick(scope.fields);
  const variable = (scope) =>
    scope.fields.length > 0 && random() < 0.2 ? field(scope) : pick(scope.readable.slice(-7));
  const target = (scope) =>
    scope.fields.length > 0 && random() < 0.3 ? field(scope) : pick(scope.writable);

  /** Formulas that use an operand twice, and the dates and characters that may be NaN. */
  function relational(a, b, c) {
    const [lo, hi] = [a, b].map((each) => pick([each, `(${each} & 255)`, `(${each} | 0)`]));
    return pick([
      `«${a} % ${b} + ${b}» % ${pick([b, c])}`,
      `${pick([a, b, c])} - ${a} % ${b}`,
      `(${a} % ${b}) / ${b}`,
      `${lo} + Math.${pick(['floor', 'ceil', 'round'])}((${hi} - ${lo}) ${pick(['/ 2', '/ 0.5', `* ${c}`])})`,
      `${lo} + ((${hi} - ${lo}) ${pick(['>>', '>>>'])} 1)`,
      `31 - Math.clz32(«${a} & -${pick([a, a, b])}»)`,
      `(coin() ? 4 : ${pick([5, 6, -3])}) ${pick(['&', '|', '^', '<<'])} (${a} & 3)`,
      `new Date(${pick([a, `2020, ${a}`, `${a}, 0, ${b}`, `Date.UTC(${a}, ${b})`])}).getDay()`,
      `'09az'.charCodeAt(${pick([a, `${a} & 3`, `${a} & 7`])})`,
    ]);
  }

  /** Numbers that come out of callbacks. */
  function collected(scope, inner) {
    const item = fresh('item');
    const body = (...names) =>
      number({ ...scope, readable: [...scope.readable.slice(-2), ...names] }, 1);
    const list = `([${inner()}, ${inner()}]‹ as number[]›)`;
    const mapped = () => `${list}.map((${item}) => ${body(item)})`;
    const kept = [
      '',
      '.slice(1)',
      '.filter(() => coin())',
      '.filter((_, i, all) => (all[i + 1] &&= 900, true))',
    ];
    return choose(
      // With a range as the type of its items, the compiler would refuse the write of 900.
      () => `Math.max(0, ...(${mapped()}‹ as number[]›)${pick(kept)})`,
      () => `${mapped()}[0]`,
      () => `${list}.reduce((sum‹: number›, ${item}) => ${body(item, 'sum')}, ${inner()})`,
    );
  }

  /** Places whose every write is in sight, and claims about curves. */
  function closedShape(scope) {
    const [id, t] = [fresh('c'), fresh('t')];
    const [value, other] = [number(scope, 0), number(scope, 1)];
    const update = (place) =>
      place + pick(['++', '--', ` += ${value}`, ` = (${place} + 1) % 12`, ` = ${other}`, ' *= 2']);
    const spoil = (...ways) => pick(['', '', ...ways]);
    const unit = `const ${t}‹: number› = coin() ? Math.random() : 1 - Math.random() * ${pick(['1e-5', '1e-8', '1e-15'])};`;
    const curve = pick([
      `${t} * ${t} * (3 - 2 * ${t})`,
      `(3 * ${t} ** 2 - 2 * ${t} ** 3) * ${pick(['0.99', '1'])}`,
      `${t} * (${pick(['2', '2.000000000000001'])} - ${t})`,
      `${t} * ${t} * ${t} * (${t} * (${t} * 6 - 15) + 10)`,
      `${t} < ${pick(['0.5', '0.8'])} ? 2 * ${t} * ${t} : ${t} * (2 - ${t})`,
      `1 - ${t} * 6 + Math.${pick(['floor', 'round'])}(${t} * 6)`,
    ]);
    return pick([
      `let ${id}‹: number› = 0; [1, 2, 3].forEach(() => { ${update(id)}; }); ${spoil(`run(() => { [${id}] = [-7]; });`)} «${id}»;`,
      `class ${id} { #n‹: number› = 1; step() { ${update('this.#n')}; } read() { «this.#n»; } } const ${t} = new ${id}(); ${t}.step(); ${t}.step(); ${t}.read();`,
      `const ${id} = { row: [1, ${value}]‹ as number[]›, rows: [[2], [3]] }; ${spoil(`${id}.rows[1][0] = 9;`, `${id}.rows.forEach((row) => row.fill(9));`, `Object.assign(${id}.rows[0], [9]);`)} run(() => { «${id}.rows[coin() ? 0 : 1][0]»; «${id}.row[1]»; });`,
      `const ${id} = new Date(${value}); if (!isNaN(${id}.getTime())) { ${spoil(`${id}.setTime(${other});`, `run(() => ${id}.setTime(NaN));`)} «${id}.getMonth()»; }`,
      `const ${id} = String(${value}); for (let ${t}‹: number› = 0; ${t} ${pick(['<', '<='])} ${id}.length; ${t}++) «${id}.charCodeAt(${t})»;`,
      `${unit} ⟦UnitInterval|(${curve})⟧;`,
      `${unit} const ${id} = ${value} & 255; ⟦Uint8|Math.${pick(['round', 'ceil'])}(${id} * (1 - ${t}) + 255 * ${t})⟧;`,
    ]);
  }

  function number(scope, depth = 2) {
    const simple = () => (random() < 0.7 ? `«${variable(scope)}»` : pick(CONSTANTS));
    if (depth <= 0) return simple();
    const inner = () => number(scope, depth - 1 - Math.floor(random() * 2));
    const [a, b, c] = [variable(scope), variable(scope), variable(scope)];
    return `«${choose(
      simple,
      ...Array(4).fill(() => `${inner()} ${pick(OPERATORS)} ${inner()}`),
      () => `${pick(['-', '+', '~'])}${inner()}`,
      () => `Math.${pick(UNARY)}(${inner()})`,
      () => `Math.${pick(BINARY)}(${inner()}, ${inner()})`,
      () => `${condition(scope, depth - 1)} ? ${inner()} : ${inner()}`,
      () =>
        choose(
          () => `${inner()} ${pick(['||', '&&'])} ${inner()}`,
          () => 'Math.random()',
          () => `Number((${inner()}).toFixed(1))`,
        ),
      () =>
        pick([
          `${a} - ${b}`,
          `${a} / ${b}`,
          `${a} * ${a}`,
          `${a} - Math.floor(${a})`,
          `${a} / (${a} + ${b})`,
          `${a} / (${b} - 1)`,
          `${a} + (${b} - ${a}) * ${pick([c, '1', 'Math.random()'])}`,
          `${a} - Math.floor(${a} / 7) * 7`,
          `[${a}, ${b}, ${c}][${a} & 1]`,
        ]),
      () =>
        pick([
          `Math.max(${a}, ${b}) - Math.min(${b}, ${c})`,
          `(${a} - ${b}) / (Math.max(${a}, ${b}, ${c}) - Math.min(${a}, ${b}, ${c}))`,
          `(${a} - ${b}) / (${c} - ${b})`,
          `Math.min(${a}, ${b}) / Math.max(${a}, ${c})`,
        ]),
      () => relational(a, b, c),
      () => collected(scope, inner),
      scope.helpers.length > 0 && (() => `${pick(scope.helpers)}(${inner()}, ${inner()})`),
      () =>
        choose(
          () => `${target(scope)}${pick(['++', '--'])}`,
          () => `${target(scope)} ${pick(['=', '+=', '||=', '&&='])} ${inner()}`,
          () => `⟦${pick(RANGES)}|${inner()}⟧`,
          () =>
            `lib.${pick(['add', 'subtract', 'multiply', 'min', 'max'])}(${inner()}, ${inner()})`,
          () => `lib.${pick(['min', 'max'])}([${inner()}, ${inner()}, ${inner()}])`,
          () => `lib.${pick(['Percent', 'Uint8'])}.${pick(['clamp', 'parse'])}(${inner()})`,
          scope.fields.length > 0 && (() => pick(['meter.ticket', 'meter.peek', 'bytes[0]'])),
        ),
    )}»`;
  }

  function condition(scope, depth = 1) {
    // The `+` keeps `a < (b > (c))` from being read as type arguments.
    const operand = () => (random() < 0.25 ? `+${number(scope, 1)}` : number(scope, 0));
    const inner = () => condition(scope, depth - 1);
    return choose(
      ...Array(5).fill(() => `${operand()} ${pick(COMPARISONS)} ${operand()}`),
      () =>
        `${pick(['Number.isFinite', 'Number.isInteger', 'Number.isNaN', 'isNaN', 'Boolean'])}(${operand()})`,
      () =>
        `lib.${pick(['Percent.is', 'Uint8.is', 'isPositive', 'isInt', 'isNonZero'])}(${operand()})`,
      () => `lib.${pick(['isInRange', 'isIntInRange'])}(${operand()}, ${operand()}, ${operand()})`,
      () =>
        choose(
          () => 'coin()',
          () => `!${operand()}`,
          () => `${operand()} % 1 === 0`,
        ),
      scope.flags.length > 0 && (() => pick(scope.flags)),
      scope.tests.length > 0 && (() => `${pick(scope.tests)}(${operand()}, ${operand()})`),
      depth > 0 && (() => `(${inner()} && ${inner()})`),
      depth > 0 && (() => `(${inner()} || ${inner()})`),
      depth > 0 && (() => `!(${inner()})`),
    );
  }

  const copy = (scope, changes = {}) => ({ ...structuredClone(scope), ...changes });
  const block = (scope, depth, changes) => {
    const inner = copy(scope, changes);
    return `{\n${some(3, () => statement(inner, depth - 1)).join('\n')}\n}`;
  };

  function declaration(scope) {
    const [id, value, isConst] = [fresh('v'), number(scope), random() < 0.5];
    scope.readable.push(id);
    if (!isConst) scope.writable.push(id);
    return `${isConst ? 'const' : 'let'} ${id}‹: number› = ${value};`;
  }

  function loop(scope, depth) {
    const [i, label] = [fresh('i'), fresh('outer')];
    const changes = { labels: [...scope.labels, label] };
    const body = (isCounted) =>
      `{ ⟳ ${block(scope, depth, isCounted ? { ...changes, readable: [...scope.readable, i] } : changes)} }`;
    return `${label}: ${choose(
      () =>
        `for (let ${i}‹: number› = ${pick(['0', '1', number(scope, 0)])}; ${i} ${pick(['<', '<=', '!=='])} ${number(scope, 0)}; ${i}${pick(['++', ' += 2', ' += 0.5'])}) ${body(true)}`,
      () =>
        `for (let ${i}‹: number› = ${number(scope, 0)}; ${i} ${pick(['>', '>='])} 0; ${i}--) ${body(true)}`,
      () => `for (let ${i}‹: number› = 0; ${i} < ${pick([2, 3, 5])}; ${i}++) ${body(true)}`,
      () =>
        `for (const ${i} of [${number(scope, 1)}, ${number(scope, 1)}]‹ as number[]›) ${body(true)}`,
      () => `while (${condition(scope)}) ${body(false)}`,
      () => `do ${body(false)} while (${condition(scope)});`,
    )}`;
  }

  function closure(scope, depth) {
    const id = fresh('f');
    const body = (extra = []) =>
      block(scope, depth, { labels: [], result: '', readable: [...scope.readable, ...extra] });
    return choose(
      () => `run(() => ${body()});`,
      () => `later(() => ${body()});`,
      () => `[1, 2, 3].forEach((_, ${id}) => ${body([id])});`,
      () => {
        const text =
          random() < 0.5 ? `const ${id} = () => ${body()};` : `function ${id}() ${body()}`;
        scope.actions.push(id);
        return `${text}\n${random() < 0.5 ? `${id}();` : `later(${id});`}`;
      },
    );
  }

  function statement(scope, depth) {
    const compound = [
      () => `if (${condition(scope)}) ${block(scope, depth)}`,
      () => `if (${condition(scope)}) ${block(scope, depth)} else ${block(scope, depth)}`,
      () => loop(scope, depth),
      () =>
        choose(
          () =>
            `switch (${number(scope, 1)}) { case 0: ${block(scope, depth)} ${pick(['break;', ''])} default: ${block(scope, depth)} ${pick(['break;', ''])} case +${number(scope, 0)}: ${block(scope, depth)} }`,
          () => `try ${block(scope, depth)} catch ${block(scope, depth)}`,
          () =>
            `try ${block(scope, depth)} ${pick(['', `catch ${block(scope, depth)}`])} finally ${block(scope, depth)}`,
        ),
      () => closure(scope, depth),
      () => closedShape(scope),
      // The shapes in which a stale fact would show at once.
      () => {
        const [place, other] = [target(scope), target(scope)];
        const [reset, change] = [
          `${place} = ${pick(CONSTANTS)};`,
          `${other} = ${number(scope, 1)};`,
        ];
        return pick([
          `${reset} ${change} «${place}»;`,
          `${reset} ${statement(copy(scope), depth - 1)} «${place}»;`,
          `${reset} try { ${place} = ${number(scope, 1)}; risky(); ${reset} } catch { «${place}»; }`,
          `${reset} try { ${place} = ${number(scope, 1)}; risky(); ${reset} } finally { «${place}»; }`,
          scope.fields.length > 0
            ? `${pick(['one.x', 'list[0]'])} = 1; ${field(scope)} = 2; «one.x»; «list[0]»;`
            : reset,
          `${place} = 0; for (let j‹: number› = 0; j < ${pick(['70', '100'])}; j++) { if (coin()) ${place} ${pick(['+=', '-='])} ${pick(['1', '3', 'j'])}; } «${place}»;`,
        ]);
      },
    ];
    const exits = [
      `return ${scope.result && number(scope, 1)};`,
      'throw new Error();',
      ...scope.labels.flatMap((label) => [`break ${label};`, `continue ${label};`]),
    ];
    return choose(
      () => declaration(scope),
      () => declaration(scope),
      () => `${target(scope)} = ${number(scope)};`,
      () => `${target(scope)} ${pick(OPERATORS)}= ${number(scope, 1)};`,
      () => `if (${condition(scope)}) ${pick(exits)}`,
      () =>
        choose(
          () => 'risky();',
          () =>
            `[${target(scope)}, ${target(scope)}] = [${number(scope, 0)}, ${number(scope, 1)}];`,
          () => `if (${condition(scope)}) ${target(scope)} = ${number(scope, 0)};`,
          () => {
            const text = `const ${fresh('ok')} = ${condition(scope)};`;
            scope.flags.push(text.split(' ')[1]);
            return text;
          },
          scope.fields.length > 0 &&
            (() =>
              pick([
                'meddle(one);',
                'alias = coin() ? one : other;',
                'list.reverse();',
                `bytes[0] = ${number(scope, 0)};`,
                `Object.assign(other, { x: ${number(scope, 0)} });`,
              ])),
          scope.fields.length > 0 &&
            (() =>
              `⟦Percent|level${pick(['++', '--', ` += ${number(scope, 0)}`, ' /= 2', ` = level * ${number(scope, 0)}`])}⟧;`),
          scope.actions.length > 0 && (() => `${pick(scope.actions)}();`),
        ),
      ...(depth > 0 ? compound : []),
    );
  }

  const [total, helper, tester] = [`${name}Total`, `${name}Helper`, `${name}Test`];
  const base = {
    fields: [],
    helpers: [],
    tests: [],
    flags: [],
    actions: [],
    labels: [],
    result: 'number',
  };
  const inHelper = () => copy(base, { readable: [total, 'a', 'b'], writable: ['a', 'b', total] });
  const types = [0, 1, 2, 3].map(() => pick(Object.keys(ranges)));
  const scope = copy(base, {
    readable: [total, 'level', 'p0', 'p1', 'p2', 'p3', 'x', 'y'],
    writable: ['x', 'y', total],
    fields: [
      'one.x',
      'one.y',
      'other.x',
      'alias.x',
      'list[0]',
      'list[1]',
      'list[key]',
      'meter.count',
    ],
    helpers: [helper],
    tests: [tester],
  });
  const text = `
let ${total} = 0;
function ${helper}(a‹: number›, b‹: number›)‹: number› { ${statement(inHelper(), 1)}\nreturn ${number(inHelper())}; }
function ${tester}(a‹: number›, b‹: number›) { if (${condition(inHelper())}) return false; return ${condition(inHelper())}; }
function ${name}(${types.map((type, index) => `p${index}‹: ${type}›`).join(', ')}, one‹: Box›, other‹: Box›) {
let x‹: number› = p0, y‹: number› = 1, level‹: Percent› = 50, alias = one;
const list‹: number[]› = [p1, p2], key = coin() ? 0 : 1, bytes = new Uint8Array(1);
const meter = { count: 0, get ticket() { return this.count++; }, get peek() { return this.count + y; } };
${some(6, () => statement(scope, 2)).join('\n')}
return ${number(scope, 1)} + «x» + «y» + «level» + «one.x» + «${total}»;
}
`;
  return { name, types, text };
}

/** The two texts of some programs, and where each probe and claim starts in the one to analyse. */
export function render(programs) {
  const marks = [];
  const open = [];
  let [analysed, runnable] = ['', ''];
  const source = header + programs.map(({ text }) => text).join('');
  for (const [token, type, range, update] of source.matchAll(
    /‹([^›]*)›|⟦(\w+)\|(?=(level)?)|[«»⟧⟳⟪⟫⟨⟩¦]|[^‹«»⟦⟧⟳⟪⟫⟨⟩¦]+/g,
  )) {
    if (type !== undefined) analysed += type;
    else if (token === '⟳') runnable += 'tick();';
    else if (token === '⟪' || token === '⟨') {
      const kind = token === '⟪' ? 'index' : 'order';
      open.push({ kind });
      runnable += `${kind}(${marks.length}, `;
      marks.push({ position: analysed.length + 1, kind });
      // `Math.hypot` changes nothing, and its call shows both terms in one state.
      analysed += kind === 'index' ? '(' : '(Math.hypot(';
    } else if (token === '¦') {
      analysed += open.at(-1).kind === 'index' ? '[' : ', ';
      runnable += ', ';
    } else if (token === '⟫' || token === '⟩') {
      analysed += open.pop().kind === 'index' ? '])' : '))';
      runnable += ')';
    } else if (token === '«' || range) {
      open.push({ range, update });
      runnable += `see(${marks.length}, (`;
      marks.push({ position: analysed.length + 1, range });
      analysed += '(';
    } else if (token === '»' || token === '⟧') {
      const mark = open.pop();
      analysed += mark.range && !mark.update ? ` as ${mark.range})` : ')';
      runnable += mark.update ? ', level))' : '))';
    } else [analysed, runnable] = [analysed + token, runnable + token];
  }
  return { analysed, runnable, marks };
}

// Random programs of several files, about an index of a list or about two numbers in order. A pair
// goes from a source, through carriers, to a sink, and at most one step is unsafe.
//
// Steps are written as in ../template.ts, with these changes:
//
//   $list $at $done $total   the pair as it is so far; `$List` and the rest declare its next names
//   $items $size $flag       inputs of the program
//   $first $raw              two more: a number for the source, and one that nothing tests
//   $L                       the type of the list
//   «list[i]»                a read, which a run tests for `undefined`
//   /*? done <= total */     a bound, which a run tests
import { createRandom } from '../../flow/generate.js';
import { inFile } from '../layout.js';
import { identifier } from '../template.js';
import { counts } from './counts.js';
import { lists } from './lists.js';

const INPUTS = ['items', 'first', 'raw', 'size', 'flag'];
const PAIR = ['list', 'at', 'done', 'total'];
const EXPORTS = 'Index, IntInRange, Loose, NonNegativeInt, Percent, PositiveInt';

const NAMES = `import type { Index, IntInRange } from 'ts-subrange';
export type { Index as Place, IntInRange as Whole };
export type Slot<List extends { readonly length: number }> = Index<List>;
export type UpTo<Most extends number> = IntInRange<0, Most>;
`;

/** How a file spells an index, and a count up to a bound. */
const spellings = {
  plain: { '@Index<': 'Index<', '@UpTo<': 'IntInRange<0, ' },
  renamed: { '@Index<': 'Place<', '@UpTo<': 'Whole<0, ' },
  aliases: { '@Index<': 'Slot<', '@UpTo<': 'UpTo<' },
  namespace: { '@Index<': 'names.Slot<', '@UpTo<': 'names.Whole<0, ' },
};

const IMPORTS = `import type { ${EXPORTS} } from 'ts-subrange';
import type { Place, Slot, UpTo, Whole } from './names.js';
import type * as names from './names.js';`;

const pickFrom = (random, items) => items[Math.floor(random() * items.length)];

/** Every step of either family, each of which is at the centre of some programs. */
export const allSteps = [lists, counts].flatMap((family) =>
  Object.entries(family).flatMap(([role, table]) =>
    Object.keys(table).map((name) => ({ family, role, name })),
  ),
);

function planSteps(random, central) {
  const { family } = central;
  const step = (role) =>
    role === central.role ? central : { role, name: pickFrom(random, Object.keys(family[role])) };
  const other = () => ({ role: 'carriers', name: pickFrom(random, Object.keys(family.carriers)) });
  const some = (odds) => (random() < odds ? [other(), ...some(odds / 2)] : []);
  const middle = ['carriers', 'shrinkers'].includes(central.role) ? [central] : [];
  return [step('sources'), ...some(0.3), ...middle, ...some(0.3), step('sinks')];
}

function writeStep(template, isSafe, nameOf) {
  const lines = template
    .replace(/⟨([^¦]*)¦([^⟩]*)⟩/g, isSafe ? '$1' : '$2')
    .replace(/\$([A-Za-z]+)/g, (_, word) => nameOf(word))
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const divider = lines.indexOf('---');
  return { top: lines.slice(0, Math.max(divider, 0)), body: lines.slice(divider + 1) };
}

/** Declarations start at the margin, where `inFile` looks for them. */
function indented(lines) {
  let depth = 0;
  return lines.map((line) => {
    const margin = '  '.repeat(depth - Number(line.startsWith('}')));
    depth += line.split('{').length - line.split('}').length;
    return margin + line;
  });
}

function generateProgram(random, program, central, isUnsafe) {
  const plan = planSteps(random, central);
  const listType =
    central.role === 'shrinkers' || random() < 0.5 ? 'number[]' : 'readonly number[]';
  const current = Object.fromEntries(INPUTS.map((word) => [word, identifier(word, program)]));
  const steps = plan.map((step, at) => {
    const next = {};
    const nameOf = (word) => {
      if (word === 'L') return listType;
      if (word in current) return current[word];
      const name = identifier(word, program, at + 1);
      if (PAIR.includes(word.toLowerCase())) next[word.toLowerCase()] = name;
      return name;
    };
    const isSafe = !isUnsafe || step !== central;
    const { top, body } = writeStep(central.family[step.role][step.name], isSafe, nameOf);
    Object.assign(current, next);
    const lines = { top: indented(top), body };
    return {
      ...(random() < 0.5 ? inFile(lines, at + 1) : lines),
      description: `${isSafe ? 'safe' : 'unsafe'} ${step.role}: ${step.name}`,
    };
  });
  const [items, first, raw, size, flag] = INPUTS.map((word) => current[word]);
  const main = [
    `export default async function (${items}: number[], ${first}: IntInRange<0, 6>, ${raw}: IntInRange<0, 6>, ${size}: PositiveInt, ${flag}: boolean) {`,
    ...steps.flatMap(({ body }) => body),
    '}',
  ];
  const texts = Object.assign(
    { 'main.ts': [...steps.flatMap(({ top }) => top), ...indented(main)] },
    ...steps.map(({ files }) => files),
  );
  const files = { 'names.ts': NAMES };
  for (const [name, lines] of Object.entries(texts)) {
    const spelling = pickFrom(random, Object.values(spellings));
    const text = lines.join('\n').replace(/@\w+<?/g, (word) => spelling[word] ?? word.slice(1));
    files[name] = `${IMPORTS}\n${text}\n`;
  }
  const constructs = steps.map(({ description }) => description);
  return { folder: `p${program}`, constructs, unsafe: isUnsafe, files };
}

/** A safe and an unsafe program around each of these steps. */
export function generatePrograms(seed, steps) {
  const random = createRandom(seed);
  return steps.flatMap((central, at) =>
    [false, true].map((isUnsafe) =>
      generateProgram(random, 2 * at + Number(isUnsafe), central, isUnsafe),
    ),
  );
}

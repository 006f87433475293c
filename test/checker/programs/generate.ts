// Random programs of several files. A value goes from a source, through carriers and hazards, to a
// sink. At most one step is unsafe, so that no finding about another hides a false proof.
import { createRandom } from '../flow/generate.js';
import { carriers, leaks } from './carriers.js';
import { hazards } from './hazards/index.js';
import { importStyles, withImports } from './imports.js';
import { assemble, inFile, inFunction } from './layout.js';
import { allRanges, boundedRanges, unboundedRanges, withConstants } from './ranges.js';
import { sinks } from './sinks.js';
import { sources } from './sources.js';
import { expand } from './template.js';

const TABLES = { source: sources, carrier: carriers, hazard: hazards, sink: sinks };

const pickFrom = (random, items) => items[Math.floor(random() * items.length)];

/** The role and the name of each step, and whether it is the unsafe one. */
function planSteps(random, program, kinds) {
  const namesFor = (role) => (role === 'hazard' ? kinds : Object.keys(TABLES[role]));
  const step = (role, name = pickFrom(random, namesFor(role))) => ({ role, name });
  const some = (role, odds) => (random() < odds ? [step(role), ...some(role, odds / 2)] : []);
  const central = step('hazard', kinds[program % kinds.length]);
  const steps = [
    random() < 0.4 ? step('source', 'parameter') : step('source'),
    ...some('carrier', 0.4),
    ...(random() < 0.8 ? [central] : []),
    ...some('hazard', 0.1),
    ...some('carrier', 0.4),
    step('sink'),
  ];
  const culprit = steps.includes(central) && random() < 0.85 ? central : pickFrom(random, steps);
  const isUnsafe = random() < 0.6;
  return steps.map((each) => ({ ...each, isSafe: !(isUnsafe && each === culprit) }));
}

function rangesFor(steps) {
  const interpolation = steps.find(({ name }) => name === 'interpolation');
  if (!interpolation) return allRanges;
  return interpolation.isSafe ? boundedRanges : unboundedRanges;
}

/** The lines of a step, and a description that names each choice made in it. */
function writeStep(random, { role, name, isSafe }, { program, step, range }) {
  const choices = [];
  function choose(table) {
    choices.push(pickFrom(random, Object.keys(table)));
    return table[choices.at(-1)];
  }
  const construct = TABLES[role][name];
  let template = typeof construct === 'string' ? construct : construct({ choose, isSafe, range });
  if (!isSafe && (role === 'carrier' || role === 'sink')) {
    const leak = choose(leaks);
    template = template.replace(/\$in\b/, () => leak);
  }
  // A `Loose` range needs no cast.
  if (range.isLoose && random() < 0.5)
    template = template.replaceAll(/(?<!\bany|unknown) as \$R(?![[\w]| \|)/g, '');
  const details = choices.length > 0 ? ` (${choices.join('; ')})` : '';
  const description = `${isSafe ? 'safe' : 'unsafe'} ${role}: ${name}${details}`;

  let lines = expand(template, { program, step, range, isSafe });
  lines.body.unshift(`// ${role} ${step}`);
  const isInner = role === 'carrier' || role === 'hazard';
  if (isInner && random() < 0.4) lines = inFunction(lines, program, step);
  if (random() < 0.5) lines = inFile(lines, step);
  return { ...lines, description };
}

function generateProgram(random, program, kinds, styles) {
  const plan = planSteps(random, program, kinds);
  const isLoose = random() < 0.3 || plan.some(({ name }) => name === 'loose entry');
  const range = { ...withConstants(random, pickFrom(random, rangesFor(plan))(random)), isLoose };
  const steps = plan.map((each, at) => writeStep(random, each, { program, step: at + 1, range }));
  const constructs = steps.map(({ description }) => description);
  if (isLoose) constructs.push('the range is Loose');
  const files = {};
  const usual = pickFrom(random, styles);
  for (const [name, lines] of Object.entries(assemble(steps, program))) {
    const [odd, isOdd] = [pickFrom(random, styles), random() < 0.2];
    const style = isOdd ? odd : usual;
    constructs.push(`imports of ${name}: ${style}`);
    Object.assign(files, withImports(name, `${lines.join('\n')}\n`, style, range, program));
  }
  const culprit = plan.find(({ isSafe }) => !isSafe);
  const unsafe = culprit && `${culprit.role}: ${culprit.name}`;
  return { folder: `p${program}`, range, constructs, unsafe, files };
}

/**
 * Programs that can share a project, with the `kinds` of hazard in turn. One seed gives
 * the same programs on the same lines, whichever import `styles` they draw from.
 */
export function generatePrograms(
  seed,
  count,
  { kinds = Object.keys(hazards), styles = Object.keys(importStyles) } = {},
) {
  const random = createRandom(seed);
  return Array.from({ length: count }, (_, program) =>
    generateProgram(random, program, kinds, styles),
  );
}

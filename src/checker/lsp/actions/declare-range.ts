// Writes the range that a function's result is found to have, and claims it of each returned value.
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isFunction, nodeAt, resultsOf } from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import { castTo, combineRepairs } from '../../report/edits.js';
import { ownExport, type Spelling } from '../../report/naming.js';
import { notationOf } from '../../values/describe.js';
import {
  bigintsBetween,
  boundsOf,
  Flag,
  hasNumbers,
  integersBetween,
  isWithin,
  numbersBetween,
  SAFE_INTEGER,
  TRUSTED,
  withBothZeros,
  withoutFlags,
  type Value,
} from '../../values/value.js';
import { endOfParameters, lacksRange } from '../hints.js';
import type { OpenFile } from '../open-file.js';
import { isNumeric, valuesAt } from '../values.js';
import { editsOf, type Action, type Edit } from './action.js';

/** The constants that every range which holds them takes bare. */
const LITERAL_WINDOW = withBothZeros(integersBetween(-128, 255));

/** The notation of the least range in one piece that holds a value. A range has no NaN or infinity. */
function hullOf(value: Value): string | undefined {
  const { bigints, flags } = value;
  if (flags & ~Flag.negativeZero || (bigints.length > 0 && hasNumbers(value))) return undefined;
  if (bigints.length > 0) {
    const hull = notationOf(bigintsBetween(bigints[0]!.min, bigints.at(-1)!.max));
    return hull === 'any bigint' ? undefined : hull;
  }
  const { min, max } = boundsOf(value)!;
  if (!isWithin(value, SAFE_INTEGER)) return notationOf(numbersBetween(min + 0, max + 0));
  const end = (bound: number): string =>
    Math.abs(bound) < Number.MAX_SAFE_INTEGER ? `${bound}` : '';
  return `${end(min)}..${end(max)}`;
}

function spellingOf(program: Program, notation: string, place: Node): Spelling | undefined {
  const [name, bounds] = /^-?\d+n?\.\.-?\d+n?$/.test(notation)
    ? ['IntInRange', notation.replace('..', ', ')]
    : /^\[.*\]$/.test(notation)
      ? ['InRange', notation.slice(1, -1)]
      : ['Subrange', `'${notation}'`];
  const generic = ownExport(program, name, place, true);
  return generic && { ...generic, text: `${generic.text}<${bounds}>` };
}

function annotating(owner: Node, type: string): Edit[] {
  const written = owner.find('type');
  if (written) return [{ start: written.start, end: written.end, text: type }];
  const end = endOfParameters(owner);
  const lone = owner.list('parameters').find((each) => each.end === end);
  return [
    ...(lone ? [{ start: lone.start, end: lone.start, text: '(' }] : []),
    { start: end, end, text: `${lone ? ')' : ''}: ${type}` },
  ];
}

/** The function whose head, or whose variable's name, is at an offset. */
function functionAt(file: Node, offset: number): Node | undefined {
  const token = nodeAt(file, offset);
  const named = token.parent?.find('name') === token ? token.parent.find('initializer') : undefined;
  const owner =
    [named, token].find((each) => each && isFunction(each)) ?? token.ancestor(isFunction);
  const body = owner?.find('body');
  return body && offset <= body.start ? owner : undefined;
}

export function declareRangeAt(file: OpenFile, offset: number): Action[] {
  const { analysis, node } = file;
  const { program } = analysis;
  const owner = functionAt(node, offset);
  if (!owner || !lacksRange(owner) || owner.find('asteriskToken') || !file.isWhole(owner))
    return [];
  const value = valuesAt(analysis, owner, 'exit');
  const notation = isNumeric(value) && hullOf(withoutFlags(value, TRUSTED));
  const spelling = notation && spellingOf(program, notation, owner);
  if (!spelling) return [];
  const isBare = (result: Node): boolean =>
    isWithin(valuesOf(program.typeAt(result)), LITERAL_WINDOW) &&
    program.typeAt(result).kind === 'literal';
  const casts = resultsOf(owner)
    .filter((result) => !isBare(result))
    .map((result) => castTo(program, result, spelling));
  // A repair with nothing to insert still brings its import.
  const importing = { insertions: [{ position: owner.end, text: '' }], imports: spelling.imports };
  const { insertions } = combineRepairs(node, [importing, ...casts]);
  const type = owner.hasModifier('AsyncKeyword') ? `Promise<${spelling.text}>` : spelling.text;
  const edits = [...editsOf(insertions), ...annotating(owner, type)]
    .filter(({ text }) => text)
    .sort((a, b) => a.start - b.start);
  return [
    { title: `Declare the range of the result: ${spelling.text}`, kind: 'refactor.rewrite', edits },
  ];
}

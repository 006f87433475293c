// An argument of a built-in is among the numbers that it takes.
import type { Node } from '../../compiler/node.js';
import { variableAt } from '../../compiler/scopes.js';
import {
  isCall,
  isProperty,
  nameOf,
  unwrap,
  unwrapCasts,
  valueOfProperty,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { timeIn } from '../../flow/dates.js';
import { valueIn } from '../../flow/knowledge.js';
import type { Observation } from '../../flow/machine.js';
import { definitionOf } from '../../flow/program/globals.js';
import { isKnown, lengthIn } from '../../flow/relations/index.js';
import { valueByParts } from '../../flow/splitting.js';
import { leaf, type Knowledge, type Term } from '../../flow/terms.js';
import { LIMITS } from '../../library/limit-table.js';
import type { Limit } from '../../library/limits.js';
import {
  exactly,
  Flag,
  hasNumbers,
  isWithin,
  numbersOf,
  numericsOf,
  type Value,
} from '../../values/value.js';
import { limitedNameOf } from './callee-names.js';
import { withValidInputs } from './declared.js';
import { expectsThrow, expectsWrap } from './expected-misses.js';
import { suspicionOfIndex } from './indexes.js';
import { numberWritten } from './literals.js';
import type { ArgumentSite, Rule, Scene } from './site.js';

/** The part of a value that a limit speaks of. `BigInt` and `listen` take strings too. */
const limitedPart = (value: Value, { values }: Limit): Value =>
  values.bigints.length > 0 ? numericsOf(value) : numbersOf(value);

function isClaim({ program }: Analysis, { node, limit }: ArgumentSite): boolean {
  if (limit.outcome === 'wraps' && expectsWrap(node)) return false;
  if (limit.outcome === 'throws' && expectsThrow(node)) return false;
  if (limit.at === 'time' || limit.bytes || node.kind === 'SpreadElement') return true;
  const written = numberWritten(node);
  if (written !== undefined) return !isWithin(limitedPart(exactly(written), limit), limit.values);
  const given = limitedPart(valuesOf(program.typeAt(node)), limit);
  return hasNumbers(given) || given.bigints.length > 0;
}

function placesOf(
  call: Node,
  { at, option }: Limit,
): Omit<ArgumentSite, 'kind' | 'name' | 'limit'>[] {
  const given = call.list('arguments');
  const inCall = { operation: call, role: 'call' } as const;
  if (at === 'assigned') return [];
  if (at === 'time') return [{ ...inCall, node: call }];
  if (option) {
    const options = given[at as number] && unwrapCasts(given[at as number]!);
    return (options?.kind === 'ObjectLiteralExpression' ? options.children : [])
      .filter((each) => isProperty(each) && nameOf(each.get('name')) === option)
      .map(valueOfProperty)
      .map((node) => ({ node, operation: node, role: 'value' }));
  }
  const all = given.map((node, position) => ({ ...inCall, node, position }));
  if (at === 'each') return all;
  if (at === 'only') return all.length === 1 ? all : [];
  // Any argument may come out of a spread that stands before it.
  const place = all.find(({ node, position }) => position === at || node.kind === 'SpreadElement');
  return place ? [place] : [];
}

export function sitesOfCall(analysis: Analysis, call: Node): ArgumentSite[] {
  const name = limitedNameOf(analysis, call.get('expression'));
  if (!name) return [];
  return LIMITS.get(name)!
    .flatMap((limit) =>
      placesOf(call, limit).map((place): ArgumentSite => ({
        kind: 'argument',
        name,
        limit,
        ...place,
      })),
    )
    .filter((site) => isClaim(analysis, site));
}

/** The site of an assignment or an increment, whose target is a property. */
export function sitesOfWrite(analysis: Analysis, write: Node, target: Node): ArgumentSite[] {
  const name = limitedNameOf(analysis, target);
  const limit = name && LIMITS.get(name)!.find(({ at }) => at === 'assigned');
  if (!limit) return [];
  const node = write.operator === '=' ? write.get('right') : write;
  const site = { kind: 'argument', name, limit, node, operation: write, role: 'stored' } as const;
  return isClaim(analysis, site) ? [site] : [];
}

/** The term of the number. It has none if it comes out of a spread, or is the time of an unknown date. */
export function termOfArgument(
  { node, limit, position }: ArgumentSite,
  seen: Observation,
): Term | undefined {
  if (limit.at === 'time') return seen.receiver && timeIn(seen.state, seen.receiver);
  if (position === undefined) return seen.term;
  return node.kind === 'SpreadElement' ? undefined : seen.terms?.[position];
}

function fits({ limit }: ArgumentSite, knowledge: Knowledge, term: Term): boolean {
  const isTaken = (value: Value): boolean => isWithin(limitedPart(value, limit), limit.values);
  return isTaken(valueIn(knowledge, term)) || !!valueByParts(knowledge, term, isTaken);
}

/** The call or the `new` that has made an object, and the terms of its arguments. */
function makingOf(
  { analysis, sight }: Scene,
  { node }: Term,
): { call: Node; terms: readonly Term[] } | undefined {
  const variable = node?.kind === 'Identifier' ? variableAt(analysis.program, node) : undefined;
  const made = variable && definitionOf(variable);
  const call = made && made.key === undefined ? unwrap(made.source) : node;
  if (!call || !isCall(call)) return undefined;
  const [only, ...others] =
    (variable ? analysis.observationsOf(call, 'call', false) : sight(call, 'call')) ?? [];
  if (!only?.terms || others.length > 0) return undefined;
  // A constant of other code was made in another run, whose terms are not those of this one.
  const terms = only.terms.map((term) =>
    variable ? leaf(valueIn(only.state.knowledge, term), term.node) : term,
  );
  return { call, terms };
}

/** The size that `Buffer.alloc(size)` or `new DataView(new ArrayBuffer(size))` has given an object. */
function sizeAtMaking(scene: Scene, object: Term): Term | undefined {
  const { call, terms = [] } = makingOf(scene, object) ?? {};
  if (!call || !terms[0]) return undefined;
  const callee = call.get('expression');
  const global = scene.analysis.whole.globalOf(callee);
  if (global === 'DataView' && terms.length === 1) return sizeAtMaking(scene, terms[0]);
  // A buffer with options may be resizable.
  if (global === 'ArrayBuffer') return terms.length === 1 ? terms[0] : undefined;
  return limitedNameOf(scene.analysis, callee)?.startsWith('Buffer.alloc') ? terms[0] : undefined;
}

/** The terms that are the length in bytes of the receiver of a call. */
function lengthsOf(
  { operation }: ArgumentSite,
  { state, receiver }: Observation,
  scene: Scene,
): Term[] {
  const owner = unwrap(operation.get('expression')).find('expression');
  if (!receiver || !owner) return [];
  return [
    lengthIn(scene.analysis, state, receiver, owner) ?? [],
    sizeAtMaking(scene, receiver) ?? [],
  ].flat();
}

export const ARGUMENT_RULE: Rule<ArgumentSite> = {
  holds(site, seen, scene) {
    const { bytes } = site.limit;
    const term = termOfArgument(site, seen);
    if (!term || !fits(site, seen.state.knowledge, term)) return false;
    if (!bytes) return true;
    // A view takes NaN for 0, of which an order says nothing.
    const isNumber = !(valueIn(seen.state.knowledge, term).flags & Flag.nan);
    return (
      isNumber &&
      lengthsOf(site, seen, scene).some((length) => isKnown(seen.state, term, '<=', length, bytes))
    );
  },

  causesOf(site, seen, scene) {
    if (site.limit.at !== 'time') {
      const term = termOfArgument(site, seen);
      return term && [term];
    }
    const terms = seen.receiver && makingOf(scene, seen.receiver)?.terms;
    return terms?.length ? terms : undefined;
  },

  suspicionOf(site, seen, scene) {
    const { at, bytes } = site.limit;
    if (at === 'time') return 'suspect';
    const term = termOfArgument(site, seen)!;
    if (!bytes)
      return fits(site, withValidInputs(seen.state.knowledge, term), term) ? undefined : 'suspect';
    const [length, size] = lengthsOf(site, seen, scene);
    return size ? 'suspect' : length && suspicionOfIndex(seen.state, term, length, bytes);
  },
};

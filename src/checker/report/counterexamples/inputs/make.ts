// Makes an input from its type. Each number, length and member of a union is one choice of the search.
import { Buffer } from 'node:buffer';
import { isIndexName } from '../../../compiler/members.js';
import type { Node } from '../../../compiler/node.js';
import { limitsNumbers, ownInterface } from '../../../compiler/type-values.js';
import type { Type } from '../../../compiler/types.js';
import { TYPED_ARRAYS } from '../../../library/built-ins.js';
import { builtInName } from '../../../library/types.js';
import { Flag, integersBetween, withFlags, type Value } from '../../../values/value.js';
import { isBoundedVariable } from '../../bounds/input-objects.js';
import { GLOBALS } from '../interpreter/globals.js';
import type { Origin, Run } from '../interpreter/run.js';
import { giveUp, Lazy, Settled } from '../interpreter/values.js';
import {
  ANY,
  domainOf,
  domainOfValues,
  isNumeric,
  isObject,
  type Domain,
  type Shape,
} from './domains.js';
import { makeObject, type Made, type Site } from './objects.js';
import { showList, showPrimitive } from './show.js';

export const LENGTHS: Domain = domainOfValues(integersBetween(0, 1024));
export const TIMES: Domain = domainOfValues(
  withFlags(integersBetween(-8.64e15, 8.64e15), Flag.nan),
);

/** A longer list repeats its last item. */
export const DISTINCT_ITEMS = 8;

function originOf({ type, values, origin }: Site, value: unknown): Origin {
  if (!type || domainOf(type) === ANY) return values ? (origin ?? 'other') : 'any';
  if (origin === 'language') return origin;
  const item = Array.isArray(value)
    ? type.members.find(({ listKind }) => listKind !== 'none')?.typeArguments[0]
    : undefined;
  if (Array.isArray(value) && value.length === 0) return 'language';
  if (!isNumeric(Array.isArray(value) ? value[0] : value)) return 'other';
  return limitsNumbers(item ?? type) ? 'range' : (origin ?? 'plain number');
}

/** Makes a value that is shown under the text of its site. */
export function makeInput(
  run: Run,
  site: Omit<Site, 'keys'>,
  text = run.numbered(site.text),
): unknown {
  const { node, type, values, origin: given, isUnpacked = false, renewal } = site;
  if (node.parent!.find('name') === node && isBoundedVariable(run, node.parent!)) giveUp();
  const keys: string[] = [];
  const whole = { text, node, type, values, origin: given, isUnpacked, renewal, keys };
  const { value, show, isImplied } = make(run, whole);
  const origin = originOf(whole, value);
  run.readings.push({ text, node, keys, origin, show: () => (isImplied?.() ? undefined : show()) });
  return value;
}

/** A number that the language gives, such as that of `Math.random()`. */
export const makeNumber = (run: Run, text: string, node: Node, values: Value): number =>
  makeInput(run, { text, node, values, type: undefined, origin: 'language' }) as number;

function choose(run: Run, { keys }: Site, key: string, domain: Domain): unknown {
  keys.push(key);
  return run.choose(key, domain);
}

function make(run: Run, site: Site): Made {
  const { type, values, text } = site;
  const domain = values ? domainOfValues(values) : type ? domainOf(type) : ANY;
  const choice = choose(run, site, text, domain);
  if (!isObject(choice)) return { value: choice, show: () => showPrimitive(choice) };
  const { of } = choice as Shape;
  if (of === 'array') return makeList(run, site, (at) => make(run, part(site, at, undefined)));
  if (of === 'object') return makeObject(run, { ...site, isPart: true }, undefined, MAKERS);
  return makeBuiltIn(run, site, of) ?? makeObject(run, site, of, MAKERS);
}

const MAKERS = { whole: makeInput, part: make };

const part = ({ text, node, keys }: Site, step: string, type: Type | undefined): Site => ({
  text: text + step,
  node,
  keys,
  type,
  isPart: true,
});

const listOf = (items: readonly Made[]): Made => ({
  value: items.map(({ value }) => value),
  show: () => showList(items.map(({ show }) => show())),
});

function makeList(run: Run, site: Site, makeItem: (step: string) => Made): Made {
  const length = choose(run, site, `${site.text}.length`, LENGTHS) as number;
  run.spend(length);
  const items: Made[] = [];
  for (let index = 0; index < length; index++)
    items.push(index < DISTINCT_ITEMS ? makeItem(`[${index}]`) : items.at(-1)!);
  return listOf(items);
}

function makeCollection(name: string, { value, show }: Made): Made {
  const made: unknown = Reflect.construct(GLOBALS.get(name) as new () => object, [value]);
  return { value: made, show: () => `new ${name}(${show() === '[]' ? '' : show()})` };
}

function makeTypedArray(run: Run, site: Site, name: string): Made {
  const values = TYPED_ARRAYS.get(name) ?? (name === 'Float64Array' ? ANY.numerics : FLOATS);
  if (!GLOBALS.has(name)) giveUp();
  return makeCollection(
    name,
    makeList(run, site, (at) => make(run, { ...part(site, at, undefined), values })),
  );
}

const bytesOf = (list: unknown): ArrayBufferLike => (list as Uint8Array).buffer;

function makeBuiltIn(run: Run, site: Site, type: Type): Made | undefined {
  if (type.parts.some(ownInterface)) giveUp();
  const item = (step: string, index = 0): Made =>
    make(run, part(site, step, type.typeArguments[index] ?? giveUp()));
  if (type.listKind === 'tuple') {
    const required = type.properties.filter(
      (each) => isIndexName(each.name) && !each.is('Optional'),
    );
    return listOf(required.map((_, index) => item(`[${index}]`, index)));
  }
  // An intersection may ask more of a list than its items' type says.
  if (type.kind === 'intersection') return type.parts.some(builtInName) ? giveUp() : undefined;
  switch (builtInName(type)) {
    case 'Array':
      return makeList(run, site, item);
    case 'Set':
      return makeCollection('Set', makeList(run, site, item));
    case 'Map':
      return makeCollection(
        'Map',
        makeList(run, site, (at) => listOf([item(`${at}[0]`), item(`${at}[1]`, 1)])),
      );
    case 'TypedArray': {
      const name = type.nominal?.name ?? '';
      if (name !== 'Buffer') return makeTypedArray(run, site, name);
      const { value, show } = makeTypedArray(run, site, 'Uint8Array');
      return { value: Buffer.from(bytesOf(value)), show: () => `Buffer.from(${show()})` };
    }
    case 'ArrayBuffer':
    case 'DataView': {
      const { value, show } = makeTypedArray(run, site, 'Uint8Array');
      const buffer = { value: bytesOf(value), show: () => `${show()}.buffer` };
      return builtInName(type) === 'DataView' ? makeCollection('DataView', buffer) : buffer;
    }
    case 'Date': {
      const time = choose(run, site, `${site.text}.getTime()`, TIMES) as number;
      return {
        value: new Date(time),
        show: () =>
          `new Date(${Number.isNaN(time) ? time : showPrimitive(new Date(time).toISOString())})`,
      };
    }
    case 'Promise':
    case 'PromiseLike': {
      if (site.isPart) giveUp();
      const awaited = { ...site, text: `await ${site.text}`, type: type.awaited };
      const value = new Settled(new Lazy(() => makeInput(run, awaited)));
      return { value, show: () => '', isImplied: () => true };
    }
    default:
      return undefined;
  }
}

/** Numbers that a `Float32Array` holds exactly. */
const FLOATS = integersBetween(-(2 ** 24), 2 ** 24);

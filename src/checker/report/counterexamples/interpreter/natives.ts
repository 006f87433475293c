// Calls of the language's functions and of this package's, within limits of time and memory.
import { Buffer } from 'node:buffer';
import type { Node } from '../../../compiler/node.js';
import { BUILT_INS } from '../../../library/built-ins.js';
import { integersBetween, type Value } from '../../../values/value.js';
import { domainOfValues, type Domain } from '../inputs/domains.js';
import { makeInput, makeNumber } from '../inputs/make.js';
import { showCall } from '../inputs/show.js';
import { SIZED } from './globals.js';
import { withinSize } from './operators.js';
import { assertKnown, MAX_LENGTH } from './properties.js';
import type { Run } from './run.js';
import { giveUp, isInstance, Lazy, natively, Settled } from './values.js';

/** From 1970 to 2100. */
const NOW = integersBetween(0, 4_102_444_800_000);

export const CLOCK: Domain = domainOfValues(NOW);

const SOURCES: ReadonlyMap<string, Value> = new Map([
  ['Math.random', BUILT_INS.get('Math.random')!.result!],
  ['Date.now', NOW],
  ['performance.now', NOW],
]);

/** A regular expression may take a time that is exponential in the length of its subject. */
const MAX_MATCHED = 16;

/** If the text is an input, the result takes its place. */
function parseJson(run: Run, call: Node, [text, reviver]: readonly unknown[]): unknown {
  if (typeof text !== 'string' || reviver !== undefined) giveUp();
  const index = run.readings.findLastIndex(({ keys }) =>
    keys.some((key) => run.choices.get(key)!.choice === text),
  );
  if (index < 0) return natively((): unknown => JSON.parse(text));
  const shown = showCall(call);
  // The same text gives the same result, which a second input would not.
  if (run.numbered(shown) !== shown) giveUp();
  if (run.readings[index]!.keys.length === 1) run.readings.splice(index, 1);
  return makeInput(run, { text: shown, node: call, type: undefined }, shown);
}

/** The globals that give inputs or touch the outside. Gives nothing for any other. */
export function callSpecial(
  run: Run,
  node: Node,
  global: string,
  args: () => unknown[],
): { value: unknown } | undefined {
  const source = SOURCES.get(global);
  if (source) return { value: makeNumber(run, `${global}()`, node, source) };
  if (global.startsWith('console.')) return { value: void args() };
  switch (global) {
    case 'JSON.parse':
      return { value: parseJson(run, node, args()) };
    case 'Promise.resolve': {
      const [value] = args();
      return { value: isInstance(value, Settled) ? value : new Settled(new Lazy(() => value)) };
    }
    case 'Date': {
      const given = args() as [number];
      if (node.kind !== 'NewExpression' || typeof given[0] === 'string') giveUp();
      if (given.length > 1) return { value: new Date(Date.UTC(...given)) };
      return {
        value: new Date(given.length > 0 ? given[0] : makeNumber(run, 'Date.now()', node, NOW)),
      };
    }
    default:
      return undefined;
  }
}

const sizeOf = (value: unknown): number =>
  typeof value === 'string' || Array.isArray(value)
    ? value.length
    : ArrayBuffer.isView(value)
      ? value.byteLength
      : 0;

const { repeat, padStart, padEnd, match, matchAll, search } = String.prototype;
const ALLOCATING = new Set([
  repeat,
  padStart,
  padEnd,
  BigInt.asIntN,
  BigInt.asUintN,
  Array.from,
  ...SIZED,
  Buffer.alloc,
]);
const MATCHING = new Set<unknown>([match, matchAll, search]);

/** The length that a built-in is asked to allocate. */
function requestedSize(callee: unknown, [first]: readonly unknown[]): number {
  if (!ALLOCATING.has(callee) || first === undefined || first === null) return 0;
  return Number(typeof first === 'object' ? (first as { length?: number }).length : first) || 0;
}

export function callNative(
  run: Run,
  node: Node,
  callee: unknown,
  self: unknown,
  args: unknown[],
): unknown {
  const operands = [self, ...args];
  for (const each of operands) assertKnown(run, each);
  if (requestedSize(callee, args) > MAX_LENGTH || sizeOf(self) > 8 * MAX_LENGTH) giveUp();
  const isMatch = MATCHING.has(callee) || operands.some((each) => isInstance(each, RegExp));
  if (isMatch && operands.some((each) => sizeOf(each) > MAX_MATCHED)) giveUp();
  for (const each of operands) if (isInstance(each, RegExp)) run.patterns.add(each.source);
  const target = callee as new () => unknown;
  const result = natively((): unknown =>
    node.kind === 'NewExpression'
      ? Reflect.construct(target, args)
      : Reflect.apply(target, self, args),
  );
  run.spend(2 + ((sizeOf(self) + sizeOf(result)) >> 4));
  return withinSize(result);
}

// What differs between fast-check 3, 4 and 5.
import * as fc from 'fast-check';

/** A `Stream` up to version 4, and the language's own iterator from version 5. */
export type Shrinks<Value> = ReturnType<fc.Arbitrary<Value>['shrink']>;

// Looked up by a computed name, since a bundler objects to naming an export that is missing.
const findExport = <Name extends keyof typeof fc>(name: Name): (typeof fc)[Name] | undefined =>
  fc[name];

export function checkVersion(): void {
  if (!findExport('Value')) {
    throw new Error(`ts-subrange/fast-check needs fast-check 3 or later, found ${fc.__version}`);
  }
}

function* concatenate<Item>(lists: readonly Iterable<Item>[]): Generator<Item> {
  for (const list of lists) yield* list;
}

/** The values of the lists in turn, taken only as they are needed. */
export function toShrinks<Value>(...lists: Iterable<fc.Value<Value>>[]): Shrinks<Value> {
  const Stream = findExport('Stream');
  const values = concatenate(lists);
  return Stream ? new Stream(values) : (values as unknown as Shrinks<Value>);
}

type Modifier = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.Arbitrary<Value>;

/** These were methods before version 3.20. */
const modifier =
  (name: 'noBias' | 'noShrink'): Modifier =>
  (arbitrary) =>
    findExport(name)?.(arbitrary) ??
    (arbitrary as unknown as Record<typeof name, () => typeof arbitrary>)[name]();

export const noBias: Modifier = /* @__PURE__ */ modifier('noBias');
export const noShrink: Modifier = /* @__PURE__ */ modifier('noShrink');

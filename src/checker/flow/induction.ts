// Finds the invariant of a place: each write is run on the assumption that the invariant holds, and
// the assumption is widened until the writes keep it.
import { ABSENT, ANY_NUMBER, CONVERTED, isWithin, joinAll, type Value } from '../values/value.js';
import { inductiveBound } from '../values/widen.js';
import type { ClosedPlace, World } from './machine.js';
import { Tracer, valueSeen } from './tracer.js';

/** The world in which this place holds these values, and no other has an invariant. */
const assuming = (world: World, place: ClosedPlace, held: Value): World => ({
  program: world.program,
  whole: world.whole,
  hasLeftType: (type, source) => world.hasLeftType(type, source),
  valuesOfType: (type, source) => world.valuesOfType(type, source),
  valuesOfVariable: (variable) => world.valuesOfVariable(variable),
  valuesOfInitializer: (initializer) => world.valuesOfInitializer(initializer),
  lengthsOfInitializer: (initializer) => world.lengthsOfInitializer(initializer),
  valuesOfResult: (owner) => world.valuesOfResult(owner),
  isRange: (type, sources) => world.isRange(type, sources),
  invariantOf: (each) => (each === place ? held : undefined),
});

/** What the writes to a place store, unless that says nothing. */
function storedIn(world: World, { writers }: ClosedPlace): Value | undefined {
  const tracer = new Tracer(world);
  const seen = writers.map((writer) => tracer.observationsOf(writer, 'stored', true));
  if (!seen.every((each) => each !== undefined)) return undefined;
  const stored = joinAll(seen.flat().map(valueSeen));
  return isWithin(ANY_NUMBER, stored) || stored.flags & (ABSENT | CONVERTED) ? undefined : stored;
}

export function findInvariant(world: World, place: ClosedPlace): Value | undefined {
  const start = world.valuesOfInitializer(place.initializer);
  return start && inductiveBound(start, (held) => storedIn(assuming(world, place, held), place));
}

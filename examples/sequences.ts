import { Range, Sequence, units, type UnitInterval } from 'ts-subrange';

// A fade in exact tenths. Each level is a UnitInterval, with no check and no cast.
const grey = (opacity: UnitInterval): string => `rgb(0 0 0 / ${opacity})`;
console.log(Sequence.to(0, 1, 0.1).map(grey).slice(2, 5));

// A small integer range is a literal union, so it indexes a tuple with no `undefined`.
const suits = ['clubs', 'diamonds', 'hearts', 'spades'] as const;
for (const index of Sequence.until(0, 4)) console.log(suits[index].toUpperCase());

// A trillion row ids shared among three workers. Each share travels as text.
for (const share of Sequence.to(1, 1e12).split(3)) {
  const received = Sequence.parse(`${share}`);
  console.log(`${received}: ${received.size} rows`);
}

// The minutes of a day at which a 45-minute job and a 100-minute job start together.
const together = Sequence.until(0, 1440, 45).intersection(Sequence.from(20, 100));
console.log(together.toArray());

// Marker posts along a road.
const length = units({ m: 1, km: 1000 });
console.log(Range.openClosed('0 m', '1 km', length).by('250 m').toArray());

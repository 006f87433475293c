// Ranges that follow a value through a calculation.
import {
  add,
  divide,
  floor,
  Int,
  matchRange,
  modulo,
  multiply,
  Percent,
  rescale,
  subrange,
  subtract,
  Uint8,
} from 'ts-subrange';
import type { InRange, IntInRange, UnitInterval } from 'ts-subrange';

const Fraction = subrange('[0, 1)');
const roll = (): IntInRange<1, 6> => add(floor(multiply(Fraction.random(), 6)), 1);
const total: IntInRange<2, 12> = add(roll(), roll());
const outcome = matchRange(total, {
  '7 | 11': () => 'natural',
  '2..3 | 12': () => 'craps',
  else: (point) => `the point is ${point}`,
});
console.log(`rolled ${total}: ${outcome}`);

const discount: UnitInterval = divide(Percent(25), 100);
const price: InRange<0, 80> = multiply(80, subtract(1, discount));
console.log(`80 less 25% is ${price}`);

const minute: IntInRange<0, 59> = modulo(Int(-7), 60);
console.log(`7 minutes before the hour is minute ${minute}`);

const sum = add(Uint8(200), Uint8(100));
console.log(`200 + 100 as a byte: saturating ${Uint8.clamp(sum)}, wrapping ${Uint8.wrap(sum)}`);
console.log(`checked: ${Uint8.safeParse(sum).success ? 'fits' : 'does not fit'}`);
console.log(`50% as a byte is ${rescale(50, Percent, Uint8)}`);

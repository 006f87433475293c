import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import type { Tagged, UnwrapTagged } from 'type-fest';
import { isInRange, OutOfRangeError, Percent, Port, Positive, subrange, Uint64 } from 'ts-subrange';
import type {
  AnyDefinition,
  Definition,
  Infer,
  InRange,
  Interval,
  IntInRange,
  PositiveInt,
  Subrange,
} from 'ts-subrange';

declare function of<T>(): T;

const Die = subrange('1..6');
type Die = Infer<typeof Die>;
expectType<IntInRange<1, 6>>(of<Die>());
expectType<Die>(subrange.int(1, 6).parse(1));
expectType<InRange<0, 1, '[)'>>(subrange.real(0, 1, '[)').random());
expectType<InRange<0n, 1000n>>(subrange.bigint(0n, 1000n).clamp(5n));

expectType<Die>(Die(3));
expectType<Port>(Port(8080));
expectType<Percent>(Percent(99.5));
expectType<Percent>(Percent(Die(3)));
// @ts-expect-error
Die(7);
// @ts-expect-error
Port(80.5);
// @ts-expect-error
Percent(Math.random());
// @ts-expect-error
Uint64(1);
// @ts-expect-error
Die.clamp(1n);

expectType<1>(Die.min);
expectType<6>(Die.max);
expectAssignable<Port & 65535>(Port.max);
expectType<number>(Positive.max);
expectType<Die[]>([...Die]);
// @ts-expect-error
[...Percent];
expectType<Die>(Die.fromString('1'));
expectType<Die>(Die.wrap(7));
expectType<readonly Interval[]>(Die.intervals);
expectNotAssignable<Interval>({ min: 0, max: 1 });

const result = Die.safeParse(1);
if (result.success) expectType<Die>(result.data);
else expectType<OutOfRangeError>(result.error);

// @ts-expect-error
subrange('6..1');
// @ts-expect-error
subrange('1...6');
// @ts-expect-error
subrange.int(6, 1);
// @ts-expect-error
subrange.real(0n, 1n);

// A definition is only its own type; the view for parameters may widen.
expectAssignable<Definition<Die>>(Die);
expectNotAssignable<Definition<IntInRange<1, 7>>>(Die);
expectAssignable<AnyDefinition<IntInRange<1, 7>>>(Die);
expectNotAssignable<AnyDefinition<IntInRange<1, 5>>>(Die);

export function uncertain(sides: number, text: string, die: Die) {
  const Any = subrange.int(1, sides);
  expectType<PositiveInt>(Any.parse(1));
  expectType<number>(Any.max);
  expectNotAssignable<Definition<PositiveInt>>(Any);
  if (!Any.is(die)) expectType<Die>(die);
  if (!subrange(text).is(die)) expectType<Die>(die);
  if (!subrange(sides ? '1..2' : '1..6').is(die)) expectType<Die>(die);
}

export function unions(x: InRange<0, 5000>) {
  if (isInRange(x, 0, 4000) && subrange('1..4 | 1000..2000').is(x)) {
    expectAssignable<Subrange<'1..4 | 1000..2000'>>(x);
    expectNotAssignable<Subrange<'1000..2000'>>(x);
    expectNotAssignable<Subrange<'1..4'>>(x);
  }
}

const Celsius = subrange.real(-273.15, 1000).named('Celsius');
const Fahrenheit = subrange.real(-273.15, 1000).named('Fahrenheit');
type Celsius = Infer<typeof Celsius>;
expectAssignable<Tagged<InRange<-273.15, 1000>, 'Celsius'>>(Celsius(20));
expectAssignable<Celsius>(of<Tagged<InRange<-273.15, 1000>, 'Celsius'>>());
expectAssignable<InRange<-273.15, 1000>>(of<UnwrapTagged<Celsius>>());
expectAssignable<InRange<-300, 1000>>(Celsius(20.5));
expectNotAssignable<Celsius>(Fahrenheit(20));
expectNotAssignable<Celsius>(20);
// @ts-expect-error
Celsius(-300);

export function named(x: Percent, degrees: Celsius) {
  if (Celsius.is(x)) {
    expectAssignable<Celsius>(x);
    expectAssignable<Percent>(x);
    expectNotAssignable<InRange<0, 99>>(x);
  }
  if (Percent.is(degrees)) {
    expectAssignable<Celsius>(degrees);
    expectAssignable<Percent>(degrees);
    expectNotAssignable<IntInRange<0, 100>>(degrees);
  }
}

enum Http {
  NotFound = 404,
}
expectType<Port>(Port(Http.NotFound));
// @ts-expect-error
Percent(Http.NotFound);

const Cents = subrange.int(0, 1e9).named('Cents');
type Cents = Infer<typeof Cents>;

export function betweenNames(cents: Cents, price: Infer<typeof SmallPrice> | undefined) {
  if (Celsius.is(cents)) {
    expectAssignable<Celsius>(cents);
    expectAssignable<Cents>(cents);
    expectNotAssignable<InRange<0, 999>>(cents);
  } else expectType<Cents>(cents);
  if (SmallPrice.is(price)) expectType<Infer<typeof SmallPrice>>(price);
  else expectType<undefined>(price);
}
const SmallPrice = subrange.real(0, 20).named('Price');

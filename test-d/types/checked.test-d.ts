import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import { lit } from 'ts-subrange';
import type {
  Checked,
  InRange,
  IntInRange,
  Invalid,
  Lit,
  Named,
  Percent,
  Port,
  Subrange,
  Uint64,
  UnitInterval,
  Unproven,
} from 'ts-subrange';

declare function of<T>(): T;

function setOpacity<const N extends number>(value: Checked<N, UnitInterval>) {
  expectAssignable<UnitInterval>(value);
  // @ts-expect-error
  const half: InRange<0, 0.5> = value;
  return value.toFixed(value * 2);
}
setOpacity(0.25);
setOpacity(1);
setOpacity(of<0.1 | 0.9>());
setOpacity(of<InRange<0.1, 0.2>>());
setOpacity(lit(0.5));
// @ts-expect-error
setOpacity(1.5);
// @ts-expect-error
setOpacity(of<0.1 | 9>());
// @ts-expect-error
setOpacity(Math.random());
// @ts-expect-error
setOpacity(of<Percent>());
// @ts-expect-error
setOpacity(of<number & { id: true }>());
// @ts-expect-error
setOpacity(lit(1.5));
// @ts-expect-error
setOpacity<number>(5);

export function forward<const N extends number>(value: Checked<N, UnitInterval>) {
  setOpacity(value);
}
export function pick<const N extends number>(index: Checked<N, IntInRange<0, 1>>): 'a' | 'b' {
  const known: IntInRange<0, 1> = index;
  return (['a', 'b'] as const)[known];
}

declare function seek<const N extends bigint>(offset: Checked<N, Uint64>): void;
seek(18446744073709551615n);
// @ts-expect-error
seek(18446744073709551616n);
// @ts-expect-error
seek(BigInt(1));

type Celsius = InRange<-273.15, 1000> & Named<'Celsius'>;
declare function heat<const N extends number>(degrees: Checked<N, Celsius>): void;
heat(20);
heat(20.5);
heat(of<Celsius>());
// @ts-expect-error
heat(of<Percent & Named<'Fahrenheit'>>());

expectType<Invalid<'101 is above the maximum 100'>>(of<Checked<101, Percent>>());
expectType<Invalid<'-1 is below the minimum 0'>>(of<Checked<-1, Percent>>());
expectType<Invalid<'1 is at or above the excluded maximum 1'>>(
  of<Checked<1, InRange<0, 1, '[)'>>>(),
);
expectType<Invalid<'0.5 is not an integer'>>(of<Checked<0.5, Port>>());
expectType<Invalid<'5 is in a gap of the range'>>(of<Checked<5, Subrange<'1..4 | 8..9'>>>());
expectType<Invalid<'5n is a bigint, not a number'>>(of<Checked<5n, Port>>());
expectType<Invalid<'the minimum 2 is above the maximum 1'>>(of<Checked<5, InRange<2, 1>>>());
expectAssignable<Percent>(of<Unproven<Percent, 'why'>>());
expectNotAssignable<Unproven<Percent, 'why'>>(of<number>());

expectType<5>(lit(5));
expectType<Lit<8080>>(lit(8080));
expectAssignable<8080>(lit(8080));
expectNotAssignable<Lit<8081>>(lit(8080));
expectAssignable<Port>(lit(of<80 | 8080>()));
expectNotAssignable<Port>(lit(of<80 | 80800>()));
expectNotAssignable<Port>(lit(of<number & { id: true }>()));
expectNotAssignable<UnitInterval>(lit(of<Percent>()));
expectType<number>(lit(of<any>()));
// @ts-expect-error
lit(Math.random());
// @ts-expect-error
lit(NaN);

// Each side of an intersection counts.
declare function both<const N extends number>(
  value: Checked<N, InRange<300, 1000> & InRange<500, 2000>>,
): void;
both(600);
// @ts-expect-error
both(400);
// @ts-expect-error
both(1500);

// A member of an enum is a constant, though any number is assignable to it.
enum Http {
  Ok = 200,
  NotFound = 404,
}
enum Computed {
  Size = 'abc'.length,
}
expectAssignable<Port>(lit(Http.NotFound));
expectAssignable<Http.NotFound>(lit(Http.NotFound));
expectAssignable<Port>(lit(of<Http>()));
expectNotAssignable<Percent>(lit(Http.NotFound));
expectType<Http.NotFound>(of<Checked<Http.NotFound, Port>>());
expectType<Invalid<'404 is above the maximum 100'>>(of<Checked<Http.NotFound, Percent>>());
// @ts-expect-error
lit(Computed.Size);
// @ts-expect-error
setOpacity(Computed.Size);

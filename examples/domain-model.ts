// A dimmable lamp. `npm start` shows what the compiler says about each line of `uses`.
import { add, divide, isInRange, lit, Percent, Port, subrange } from 'ts-subrange';
import type { Checked, Infer, InRange, UnitInterval } from 'ts-subrange';

export const Scene = subrange('1..4');
export const Kelvin = subrange('2_700..6_500').named('Kelvin');
export const fields = { brightness: Percent, scene: Scene, warmth: Kelvin, port: Port };

export interface Lamp {
  brightness: Percent;
  scene: Infer<typeof Scene>;
  warmth: Infer<typeof Kelvin>;
  port: Port;
  opacity: UnitInterval;
}

export function fade<const N extends number>(
  lamp: Lamp,
  seconds: Checked<N, InRange<0, 2.5>>,
): string {
  return `fading to ${lamp.brightness}% in ${seconds.toFixed(1)} s`;
}

export function uses(lamp: Lamp, input: number): void {
  lamp.scene = 3;
  // @ts-expect-error
  lamp.scene = 5;
  lamp.brightness = lit(99.5);
  lamp.brightness = lamp.scene;
  // @ts-expect-error
  lamp.brightness = lamp.port;
  // @ts-expect-error
  lamp.brightness = Percent(101);
  // @ts-expect-error
  lamp.brightness = Percent(input);
  if (isInRange(input, 0, 100)) lamp.brightness = input;
  lamp.warmth = Kelvin(3000);
  lamp.warmth = Kelvin.clamp(input);
  fade(lamp, 0.25);
  // @ts-expect-error
  fade(lamp, 3);
  lamp.opacity = divide(lamp.brightness, 100);
  // @ts-expect-error
  lamp.scene = add(lamp.scene, 1);
  // @ts-expect-error
  divide(100, lamp.brightness);
}

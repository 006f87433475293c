// Formulas with plain operators. Any compiler takes the casts on trust; `ts-subrange check` proves
// them, and finds the one that is wrong.
import type { Finite, InRange, IntInRange, Percent, Uint8, UnitInterval } from 'ts-subrange';

type Hour = IntInRange<0, 23>;

const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);

export const red = (rgb: number): Uint8 => ((rgb >> 16) & 255) as Uint8;

export const toByte = (level: Percent): Uint8 => Math.round((level / 100) * 255) as Uint8;

export const dim = (level: Percent, by: Finite): Percent => clamp(level - by, 0, 100) as Percent;

export const turn = (degrees: Finite) => (((degrees % 360) + 360) % 360) as InRange<0, 360, '[)'>;

export function daylight(set: (hour: Hour, level: UnitInterval) => void): void {
  for (let hour = 0; hour < 24; hour++) {
    const sun = Math.sin((hour / 24) * Math.PI);
    set(hour as Hour, (sun * sun) as UnitInterval);
  }
}

// For black, this divides 0 by 0.
export function saturation(r: Uint8, g: Uint8, b: Uint8): UnitInterval {
  const brightest = Math.max(r, g, b);
  return ((brightest - Math.min(r, g, b)) / brightest) as UnitInterval;
}

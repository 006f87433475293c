import { show } from '../text/show.js';
import { fail } from './errors.js';

// A value of another copy of this package fails `instanceof`, and its insides may differ. Taken for
// any other object, it would just be "not equal". It is known by a member that only its class has.

function refuseIfHas(member: string, value: unknown): void {
  if (typeof value === 'object' && value && member in value && 'toJSON' in value) {
    const cause = `${show(`${value}`)} comes from another copy of ts-subrange: pass it as JSON`;
    fail('invalid-value', cause, value);
  }
}

/** For a value that is not one of this copy's ranges or sets. */
export const refuseOtherRegion = (value: unknown): void =>
  refuseIfHas('doesNotExtendLeftOf', value);

/** For a value that is not one of this copy's sequences. */
export const refuseOtherSequence = (value: unknown): void => refuseIfHas('isDisjointFrom', value);

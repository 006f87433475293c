// The words of a way round a named bound, and of a bound that cannot be kept.
import type { Gap } from '../../claims/bounds/claim.js';
import type { Node } from '../../compiler/node.js';
import { isFunction, isObjectOrArray } from '../../compiler/syntax.js';
import type { Unkept } from '../../flow/bounds/limits.js';
import type { Wording } from '../findings.js';
import { subjectOf } from '../messages/prose.js';
import { placeOf, quote } from '../quotes.js';
import { sideOf, unproved } from './wording.js';

export function wordingOfGap(node: Node, { reason, limit, name, path, write }: Gap): Wording {
  const isBulky = isFunction(node) || isObjectOrArray(node);
  const value =
    isBulky && !path
      ? 'this function'
      : subjectOf({ reason: 'too large', node, subject: { path, type: 'unknown' } });
  if (!limit)
    return unproved(
      `${value} is not checked, as the types inside it that may hold a named bound are too many`,
      'Give it the very type that is expected, or take only the parts that are needed.',
    );
  const must = `${name} must be ${sideOf(limit)}`;
  const writer = write ? `${quote(write)}${placeOf(write, node)}` : '';
  const copy = 'Make a new object, with both fields written out.';
  switch (reason) {
    case 'precondition':
      return unproved(
        `${value} needs ${name} to be ${sideOf(limit)}, and is used as a type whose callers need not see to that`,
        'Give that type the same bound, or wrap the function in one that tests its arguments.',
      );
    case 'postcondition':
      return unproved(
        `${must}, and ${value} does not promise that`,
        'Give the result of the function the same bound.',
      );
    case 'unsteady source':
      return unproved(`${must}, and ${writer} may change ${value} afterwards`, copy);
    case 'getter':
      return unproved(`${must}, and a getter may give these fields of ${value}`, copy);
    case 'wider alias':
      return unproved(
        `${must}, and ${value} gets a type through which a value without that bound can be put there`,
        'Make that type readonly, or hand it a copy.',
      );
    case 'stray write':
      return unproved(
        `${must}, and ${value} gets a type without that bound, through which ${writer} may change it`,
        'Give that type the same bound, or hand it a copy.',
      );
    case 'bound written':
      return unproved(`${must}, and this gives the bound another value`, copy);
    case 'untraced write':
      return unproved(
        `${must}, and this may change either of them`,
        'Assign to the field, or make a new object.',
      );
    case 'generic':
      return unproved(
        `${must}, and generic code, which cannot see that, makes or changes the object here`,
        copy,
      );
    default:
      return unproved(
        `${must}, and the type of ${value} does not say so`,
        `${copy} Or give that type the same bound.`,
      );
  }
}

const UNKEPT: Record<Unkept['reason'], (name: string) => readonly [cause: string, remedy: string]> =
  {
    'no value': (name) => [
      `${name} names no single value`,
      'Name a parameter, a const, a readonly property or a length with typeof.',
    ],
    variable: (name) => [
      `${name} is a variable, and may get another value`,
      'Declare it as a const.',
    ],
    reassigned: (name) => [`${name} is assigned to`, 'Copy it into a const, and name that.'],
    'mutable field': (name) => [`${name} is not a readonly field`, 'Declare it as readonly.'],
    'may change': (name) => [
      `${name} may change while this value is held`,
      'Name a readonly number, or test the value where it is used.',
    ],
    'out of reach': () => [
      'this may be any object here',
      'Name this in a field or a method of a class or an interface.',
    ],
    outlives: (name) => [
      `the field outlives ${name}`,
      'Name a readonly field of the same object, or a const of a module.',
    ],
    place: () => [
      'the values that enter this place are not compared with it',
      'Put it on a parameter, a result, a field, a const, a let or a cast.',
    ],
  };

export function linesOfUnkept({ reason, name }: Unkept): string[] {
  const [cause, remedy] = UNKEPT[reason](name);
  return [`This bound cannot be kept, so it is neither checked nor assumed: ${cause}.`, remedy];
}

// What is known of this package's guards.
import { constrain, type Order } from '../values/comparisons.js';
import { truthyPart } from '../values/conversions.js';
import { exactly, FINITE, SAFE_INTEGER, type Value } from '../values/value.js';

const beside = (order: Order): Value => constrain(FINITE, order, exactly(0));

/** Each says whether its argument is among these values. */
export const SIGN_GUARDS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ['isPositive', beside('>')],
  ['isNegative', beside('<')],
  ['isNonNegative', beside('>=')],
  ['isNonPositive', beside('<=')],
  ['isNonZero', truthyPart(FINITE)],
  ['isInt', SAFE_INTEGER],
]);

/** The interfaces whose `is` or `contains` tests for the type that is their first argument. */
export const MEMBERSHIP_TESTERS: readonly string[] = ['Definition', 'AnyDefinition', 'Narrowing'];

/** The functions and methods that test their argument at run time, whatever its type. */
export const GUARDS: readonly string[] = [
  ...SIGN_GUARDS.keys(),
  'isInRange',
  'isIntInRange',
  'assertIn',
  'assertInRange',
  'is',
  'contains',
];

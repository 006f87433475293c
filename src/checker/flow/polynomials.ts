// Bounds the polynomials inside a term, such as the argument of `Math.round(a * (1 - t) + b * t)`.
import * as models from '../values/error-models.js';
import type { Model } from '../values/error-models.js';
import {
  boundsOf,
  FINITE,
  isWithin,
  meet,
  numbersBetween,
  TRUSTED,
  withBothZeros,
  withFlags,
} from '../values/value.js';
import { valueIn, withValue } from './knowledge.js';
import { operatorOf, type Knowledge, type Term } from './terms.js';

const OPERATIONS = new Map<string, (a: Model, b: Model) => Model | undefined>([
  ['+', models.add],
  ['-', models.subtract],
  ['*', models.multiply],
  ['multiply', models.multiply],
  ['/', models.divide],
  ['**', models.power],
  ['Math.pow', models.power],
  ['negate', models.negate],
]);

const MODELLED = withFlags(FINITE, TRUSTED);

/** The knowledge with those bounds, and the steps that it took: about one for each coefficient. */
export function withPolynomialBounds(
  knowledge: Knowledge,
  root: Term,
): { knowledge: Knowledge; steps: number } {
  const known = new Map<Term, Model | undefined>();
  let [variables, steps] = [0, 0];

  function modelOf(term: Term): Model | undefined {
    if (!known.has(term)) known.set(term, computed(term) ?? asInput(term));
    return known.get(term);
  }

  function computed(term: Term): Model | undefined {
    if (term.kind !== 'operation') return undefined;
    const operation = OPERATIONS.get(operatorOf(term));
    const operands = term.operands.map(modelOf);
    const model =
      operation && !operands.includes(undefined) && operation(...(operands as [Model, Model]));
    if (!model) return undefined;
    steps += model.polynomial.coefficients.size;
    const { min, max } = model.bounds;
    const value = meet(valueIn(knowledge, term), withBothZeros(numbersBetween(min, max)));
    knowledge = withValue(knowledge, term, value);
    return { ...model, bounds: boundsOf(value) ?? model.bounds };
  }

  /** Any other term, such as `Math.floor(x)`, is a variable of its own. */
  function asInput(term: Term): Model | undefined {
    const value = valueIn(knowledge, term);
    const bounds = isWithin(value, MODELLED) ? boundsOf(value) : undefined;
    if (!bounds) return undefined;
    const index = bounds.min < bounds.max ? variables++ : 0;
    return models.inputModel(index, bounds, value.reals.length === 0);
  }

  modelOf(root);
  return { knowledge, steps };
}

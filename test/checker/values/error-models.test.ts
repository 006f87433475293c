// Random formulas, computed on models and on doubles.
import { expect, test } from 'vitest';
import * as models from '../../../src/checker/values/error-models.js';
import { rounds } from '../../support/rounds.js';
import { seed } from '../../support/seed.js';
import { createRandom } from '../flow/generate.js';

const CONSTANTS = [0, 1, 1, 2, 2, 3, -2, 6, 15, 0.5, 0.1, 255, 1e-300, 2 ** 53];
const BOXES = [
  [0, 1],
  [0.5, 1],
  [0.75, 1],
  [-1, 1],
  [1, 2],
  [0, 255],
  [0, 5e-324],
  [1 - 2 ** -50, 1],
  [2 ** 52, 2 ** 53],
];
const OPERATORS = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, b) => a ** b,
};

test('the bounds of a model hold every double that its formula computes', () => {
  const random = createRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  let modelled = 0;
  for (let round = rounds(2000, 60_000); round > 0; round--) {
    const boxes = [pick(BOXES), pick(BOXES)];
    const formula = (depth) => {
      if (depth === 0 || random() < 0.2) {
        const [index, constant] = [pick([0, 0, 0, 1, 2, 2]), pick(CONSTANTS)];
        const [min, max] = boxes[index] ?? [constant, constant];
        return {
          text: boxes[index] ? `x${index} in [${min}, ${max}]` : constant,
          model: models.inputModel(index, { min, max }, false),
          at: (inputs) => inputs[index] ?? constant,
        };
      }
      const [name, a, b] = [pick(Object.keys(OPERATORS)), formula(depth - 1), formula(depth - 1)];
      return {
        text: `${name}(${a.text}, ${b.text})`,
        model: a.model && b.model && models[name](a.model, b.model),
        at: (inputs) => OPERATORS[name](a.at(inputs), b.at(inputs)),
      };
    };
    const { text, model, at } = formula(3);
    if (!model) continue;
    modelled++;
    for (let run = 0; run < 60; run++) {
      // Rounding shows next to the ends.
      const inputs = boxes.map(([min, max]) => {
        const offset = (max - min) * random() * pick([0, 1, 2 ** -26, 2 ** -48]);
        return random() < 0.5 ? min + offset : max - offset;
      });
      const value = at(inputs);
      if (!(model.bounds.min <= value && value <= model.bounds.max))
        expect.fail(`${text} is ${value} at ${inputs}`);
    }
  }
  expect(modelled).toBeGreaterThan(500);
});

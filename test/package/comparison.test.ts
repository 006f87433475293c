// Tries each cell of the README's table of what type-fest and zod do.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { compile } from '../../scripts/lib/compilers.js';
import { isInRange } from '../../src/index.js';

const header = `import type { IntClosedRange } from 'type-fest-6';
import { z } from 'zod';
import { add, lit, type InRange, type IntInRange } from 'ts-subrange';
const [zDie, zByte, zPort] = [6, 255, 65535].map((max) => z.int().min(0).max(max));
const [bDie, bByte] = [zDie.brand('Die'), zByte.brand('Byte')];
declare const die: IntInRange<0, 6>, festDie: IntClosedRange<0, 6>;
declare const zodDie: z.infer<typeof zDie>, branded: z.infer<typeof bDie>;`;

// prettier-ignore
const cells = [
  ['{ const x: InRange<0, 1> = lit(0.5); }', true],
  ['{ const x: InRange<0, 1> = lit(1.5); }', false],
  ['{ const x: IntClosedRange<0, 1> = 0.5; }', false],
  ['{ const unit = z.number().min(0).max(1), x: z.infer<typeof unit> = 1.5; }', true],

  ['{ const x: IntInRange<0, 65535> = 80; }', true],
  ['{ const x: IntInRange<0, 65535> = -1; }', false],
  ['{ const x: IntClosedRange<0, 65535> = 80; }', false],
  ['{ const x: z.infer<typeof zPort> = -1; }', true],

  ['die satisfies IntInRange<0, 255>;', true],
  ['die satisfies IntInRange<0, 5>;', false],
  ['festDie satisfies IntClosedRange<0, 255>;', true],
  ['branded satisfies z.infer<typeof bByte>;', false],

  // The checker's side of the row on plain operators is in test/checker.
  ['add(die, die) satisfies IntInRange<0, 12>;', true],
  ['(festDie + festDie) satisfies IntClosedRange<0, 12>;', false],
  ['(zodDie + 1000) satisfies z.infer<typeof zByte>;', true],
];

test('each cell about the compiler', () => {
  const { diagnostics } = compile('7', {
    'cells.ts': [header, ...cells.map(([code]) => code)].join('\n'),
  });
  const refused = new Set(diagnostics.map(({ line }) => line - header.split('\n').length - 1));
  expect([...refused].filter((index) => index < 0)).toEqual([]);
  expect(cells.map(([code], index) => [code, !refused.has(index)])).toEqual(cells);
});

test('each cell about run time', async () => {
  expect([0.5, 1.5].map((value) => isInRange(value, 0, 1))).toEqual([true, false]);
  expect([0.5, 1.5].map((value) => z.number().min(0).max(1).safeParse(value).success)).toEqual([
    true,
    false,
  ]);
  const typesOnly = 'type-fest-6';
  await expect(import(typesOnly)).rejects.toThrow();
});

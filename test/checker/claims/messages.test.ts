import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';

const header = `import { Percent, subrange, type Infer, type IntInRange, type Port, type Positive, type Uint8, type UnitInterval } from 'ts-subrange';
type Month = IntInRange<1, 12>;
declare function effect(): void;
declare function byte(value: Uint8): void;
`;

const nestedLoops = `export function deep(n: number) { let total = 0;
${Array.from({ length: 20 }, (_, depth) => `for (let i${depth} = 0; i${depth} < n; i${depth}++)`).join(' ')} total = 1;
return total as Month; }`;

const files = {
  'claims.ts': `${header}
export const next = (month: Month) => (month + 1) as Month;
export const unit = (x: number) => Math.min(1, Math.max(0, x)) as UnitInterval;
export const share = (part: Percent, whole: Percent) => Math.min(Math.abs(part / whole), 1) as UnitInterval;
export const area = (side: Positive) => Math.min(side * side, 9) as Positive;
export const count = (from: Month) => { for (let i = from; i > 0; i--) effect(); };
export const read = (text: string): { level: Percent } => JSON.parse(text);
export const same = (x: number, port: Port) => { if (x === port) byte(x); };
export const kept = (o: { x: number }) => { if (o.x > 0 && o.x < 1) { effect(); o.x as UnitInterval; } };
`,
  'refused.ts': `${header}
const Cents = subrange.int(0, 1e9).named('Cents');
export const fits = (level: Percent): UnitInterval => level / 100;
export const over = (level: Percent) => byte(Math.round(level * 3));
export const constant: UnitInterval = 0.123;
export const wrong: UnitInterval = 1.5;
export const text: Month = 'May';
export const missing = (month?: Month): Uint8 => month;
export const unnamed = (month: Month): Infer<typeof Cents> => month;
`,
  'directives.ts': `${header}
export function vouched(x: number) {
  // ts-subrange-expect-error: the caller has checked it
  // Another comment may stand between.
  const a = x as Month;
  const b = x as Month; // ts-subrange-expect-error: and this one
  // ts-subrange-expect-error: only one of two
  const c = [x as Month, x as Percent];
  // ts-subrange-expect-error: but it is proved
  const d = (a - 1) as Uint8;
  // ts-subrange-expect-error
  const e = x as Month;
  return [b, c, d, e, '// ts-subrange-expect-error: in a string'];
}
`,
  'complex.ts': `${header}${nestedLoops}
export const long = (x: Month) => (${'x - x + '.repeat(200)}x - 2) as Percent;
`,
  'orders.ts': `${header}export function tangle(a: number, b: number, c: number) {
${'if (a < b) a = b - a; else if (c < a) b = a / c; else c = c - b; '.repeat(40)}
const fits = Math.sign(Math.abs((a - b) | 0)) as Percent;
return [fits, (a - b) as Percent]; }
`,
};

describe.each(testedVersions)('TypeScript %s', (version) => {
  using project = createProject(version, files);
  const { errors, accepted } = project.check('--strict');
  const reports = (name) =>
    errors
      .filter(({ file }) => file === name)
      .map(({ line, code, message }) => `${line - 4} ${code} ${message}`);

  test('a failed claim gives its verdict, the inputs that break it, their source and a remedy', async () => {
    await expect(`${reports('claims.ts').join('\n')}\n`).toMatchFileSnapshot(
      'snapshots/claims.txt',
    );
    expect(errors[0]).toMatchObject({ column: 39, found: '2..13', needed: '1..12', witness: '13' });
  });

  test('a compiler error about a range gets a verdict, and any other stays', async () => {
    const all = reports('refused.ts');
    await expect(`${all.slice(0, 4).join('\n')}\n`).toMatchFileSnapshot('snapshots/refused.txt');
    expect(all.slice(4)).toEqual(
      [7, 8, 9].map((line) => expect.stringMatching(`^${line} TS2322 Type '`)),
    );
  });

  test('a directive accepts one claim, and must be needed and give a reason', () => {
    expect(reports('directives.ts')).toEqual([
      expect.stringMatching(/^8 SR1001 (this breaks|not proved): .*\bx\b.* Percent\./),
      expect.stringMatching(/^9 SR1006 Unused/),
      expect.stringMatching(/^11 SR1006 This directive needs a reason/),
      expect.stringMatching(/^12 SR1001/),
    ]);
    expect(accepted).toBe(3);
  });

  test('proofs of order that start others come to an end', () => {
    expect(reports('orders.ts')).toEqual([
      expect.stringMatching(/^4 SR1001 (this breaks|not proved): .* Percent\./),
    ]);
  });

  test('a function past the budget is reported, and does not hold up the next', () => {
    expect(reports('complex.ts')).toEqual([
      expect.stringMatching(/^3 SR1005 not proved: total is not checked.*100000 steps/),
      expect.stringMatching(/^4 SR1001 this breaks: with x = 1, it is -1,/),
    ]);
  });
});

import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';

const DAYS = "['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa']";
const throws = (run) => expect(run).toThrow(expect.objectContaining({ name: 'RangeError' }));

/** The parameters, the body, the body once mended, the code, and what a real run of the inputs shows. */
const cases = [
  [
    'width: Uint16, label: string',
    "'-'.repeat(width - label.length)",
    "'-'.repeat(Math.max(width - label.length, 0))",
    'SR2001',
    throws,
  ],
  [
    'tries: NonNegativeInt, run: () => void',
    'setTimeout(run, 1000 * 2 ** tries)',
    'setTimeout(run, Math.min(1000 * 2 ** tries, 60_000))',
    'SR2001',
    (run) => expect(run()).toBeGreaterThan(2 ** 31 - 1),
  ],
  [
    'hits: Uint32, misses: Uint32',
    'hits / (hits + misses)',
    '(hits + misses === 0 ? 0 : hits / (hits + misses))',
    'SR2002',
    (run) => expect(run()).toBeNaN(),
  ],
  [
    'price: InRange<0, 1000>',
    'BigInt(price * 100)',
    'BigInt(Math.round(price * 100))',
    'SR2001',
    throws,
  ],
  [
    'day: IntInRange<1, 7>',
    `${DAYS}[day]`,
    `${DAYS}[day - 1]`,
    'SR2003',
    (run) => expect(run()).toBeUndefined(),
  ],
];

const fileOf = (column) =>
  cases
    .map((each, index) => `export const f${index} = (${each[0]}) => ${each[column]};\n`)
    .join('') +
  "import type { InRange, IntInRange, NonNegativeInt, Uint16, Uint32 } from 'ts-subrange';";

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('what ranges break is a warning with inputs, and is proved once mended', () => {
    const files = { 'broken.ts': fileOf(1), 'mended.ts': fileOf(2) };
    using project = createProject(version, files, { lib: ['es2023', 'webworker'] });
    const { status, stdout } = project.run(['check', '--format', 'json']);
    const { warnings, ...rest } = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(rest).toMatchObject({
      errors: [],
      proved: 0,
      countedApart: 0,
      implicit: { proved: 5, countedApart: 0 },
    });
    expect(warnings.map(({ file, line, code, verdict }) => [file, line, code, verdict])).toEqual(
      cases.map((each, index) => ['broken.ts', index + 1, each[3], 'breaks']),
    );
    warnings.forEach(({ inputs }, index) => {
      const [, body, , , judge] = cases[index];
      const given = Object.entries(inputs).map(([name, value]) => `const ${name} = ${value};`);
      const globals = { setTimeout: (_, delay) => delay, run() {} };
      judge(() => runInNewContext(`${given.join('')} ${body};`, globals));
    });
  });
});

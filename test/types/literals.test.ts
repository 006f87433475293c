import { describe, expect, test } from 'vitest';
import { compile, testedVersions } from '../../scripts/lib/compilers.js';
import { extraConstants, extraLiterals } from '../../scripts/lib/workloads.js';
import { source } from '../support/model.js';
import { expectVerdicts } from '../support/verdicts.js';

const verdicts = (accepted: string[], rejected: string[]) => [
  ...accepted.map((code) => ({ code, accepted: true })),
  ...rejected.map((code) => ({ code, accepted: false })),
];

const imports = `import { add, isInRange, isIntInRange, lit, matchRange, max, Port } from 'ts-subrange';
import type { InRange, IntInRange, Longitude, Subrange, UnitInterval } from 'ts-subrange';
import 'ts-subrange/literals';
declare const s: 200 | 404 | 500, status: IntInRange<100, 599>, n: number;`;

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('treats the common constants as it does the window', () =>
    expectVerdicts(
      version,
      imports,
      verdicts(
        [
          '(): UnitInterval => 0.5;',
          '(): Longitude => -180;',
          '(): Port => 65535;',
          "(): Partial<Record<IntInRange<100, 599>, string>> => ({ 404: '' });",
          "(): Record<Subrange<'200 | 404'>, 1> => ({ 200: 1, 404: 1 });",
          '(): 404 | 500 => (isIntInRange(s, 400, 599) ? s : 404);',
          '(): IntInRange<400, 599> => (isIntInRange(s, 400, 599) ? s : 404);',
          '(): 200 => (isIntInRange(s, 400, 599) ? 200 : s);',
          '(): 401 | 402 | 403 => (isIntInRange(status, 401, 403) ? status : 401);',
          "() => matchRange(status, { '404': (x): 404 => x, else: () => 0 });",
          '(): 404 => add(400, 4);',
          '(): typeof s => max(s, 200);',
          '(): 8080 => (n === lit(8080) ? n : 8080);',
        ],
        [
          '(): UnitInterval => 0.51;',
          '(): UnitInterval => 1.5;',
          "(): InRange<-180, 180, '(]'> => -180;",
          '(): Port => 65536;',
          '(): Port => 0.5;',
          "(): Record<Subrange<'200 | 404'>, 1> => ({ 200: 1, 404: 2 });",
          '(): 404 => (isIntInRange(s, 400, 599) ? s : 404);',
          '(): 418 | 421 => (isIntInRange(status, 418, 421) ? status : 418);',
          '(): 0.5 | 0.55 => (isInRange(n, 0.5, 0.55) ? n : 0.5);',
          '(): 405 => add(400, 4);',
          '(): 0 => (n === lit(8080) ? n : 0);',
          '(): 0 => (n === Port.max ? n : 0);',
        ],
      ),
    ));

  test("takes them from a library's declarations", () => {
    const library = `import 'ts-subrange/literals';
import type { UnitInterval } from 'ts-subrange';
export declare function fade(props: { opacity: UnitInterval }): void;`;
    const { diagnostics } = compile(version, {
      'library.d.ts': library,
      'caller.ts':
        "import { fade } from './library.js';\nfade({ opacity: 0.5 });\nfade({ opacity: 1.5 });",
    });
    expect(diagnostics.map(({ line }) => line)).toEqual([3]);
  });

  test('adds 300 more to them', () => {
    const extras = extraConstants(300);
    const ranges = [
      ['InRange<-700, 0.5>', (value) => typeof value === 'number' && value >= -700 && value <= 0.5],
      ['IntInRange<300, 5e6>', (value) => Number.isInteger(value) && value >= 300 && value <= 5e6],
      ['InRange<0n, 100000000n>', (value) => typeof value === 'bigint' && value <= 100000000n],
    ] as const;
    expect(new Set(extras).size).toBe(300);
    expectVerdicts(
      version,
      `${imports}\n${extraLiterals(300)}`,
      ranges.flatMap(([type, holds]) => [
        { code: `(): ${type}[] => [${extras.filter(holds).map(source)}];`, accepted: true },
        ...extras
          .filter((value) => !holds(value))
          .map((value) => ({ code: `(): ${type} => ${source(value)};`, accepted: false })),
      ]),
    );
  });
});

import { expect, test } from 'vitest';
import { compile, testedVersions } from '../../scripts/lib/compilers.js';

const register = (constant: number) =>
  `export {};\ndeclare module 'ts-subrange' { interface ExtraLiterals { ${constant}: true } }`;

const sources = {
  'a.mts': register(1.11),
  'b.cts': register(2.22),
  'c.mts': register(3.33),
  'd.cts': register(4.44),
  'common.mts': "import 'ts-subrange/literals';",
  'common.cts': "import 'ts-subrange/literals';",
};

const use = `import type { Percent } from 'ts-subrange';
export const registered: Percent[] = [1.11, 2.22, 3.33, 4.44, 0.5];
// @ts-expect-error nobody has registered this one
export const other: Percent = 5.55;`;

const orders = [
  'a.mts b.cts common.mts c.mts d.cts',
  'b.cts a.mts d.cts c.mts common.cts',
  'common.mts a.mts b.cts c.mts d.cts',
  'a.mts c.mts common.cts b.cts d.cts',
];

test.each(testedVersions.flatMap((version) => orders.map((order) => [version, order] as const)))(
  'on %s, the constants of %s all count in both kinds of module',
  (version, order) => {
    const files = Object.fromEntries(order.split(' ').map((name) => [name, sources[name]]));
    const { diagnostics } = compile(version, { ...files, 'use.mts': use, 'use.cts': use });
    expect(diagnostics).toEqual([]);
  },
);

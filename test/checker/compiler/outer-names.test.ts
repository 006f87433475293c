import { expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';

const importing = (imports, use = 'size()') => `import type { Percent } from 'ts-subrange';
import { ${imports} } from './sizes.js';
export const level = () => ${use} as Percent;`;

const files = {
  'a/sizes.ts': 'export const size = () => 50, huge = () => 500, a = 500;',
  'b/sizes.ts': 'export const size = () => 500;',
  'a/fits.ts': importing('size'),
  'a/fits-too.ts': importing('size as own', 'own()'),
  'a/renamed.ts': importing('huge as size'),
  'b/namesake.ts': importing('size'),
  'a/jsx.d.ts': 'declare namespace JSX { interface IntrinsicElements { a: 5 | {} } }',
  'a/element.tsx': importing('a', '(void <a />, a)'),
};

test.each(testedVersions)('one name has its own meaning in each place, on %s', (version) => {
  using project = createProject(version, files, { jsx: 'preserve' });
  const { errors, proved } = project.check();
  expect(errors.map(({ file, message }) => `${file} ${/ is 500\b/.test(message)}`)).toEqual([
    'a/element.tsx true',
    'a/renamed.ts true',
    'b/namesake.ts true',
  ]);
  expect(proved).toBe(2);
});

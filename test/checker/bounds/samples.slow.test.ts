import { beforeAll, describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import {
  asMarked,
  checkedFiles,
  markedLines,
  sampleFiles,
  sampleOptions,
} from './samples/index.js';

const findings = {};

describe.each(testedVersions)('TypeScript %s', (version) => {
  beforeAll(() => {
    using project = createProject(version, sampleFiles, sampleOptions);
    // The reads and the divisions in the samples are implicit claims, which other tests are about.
    findings[version] = project
      .check('--strict')
      .errors.filter(({ code }) => !code.startsWith('SR2'));
  });

  test.each(checkedFiles)(
    '%s: each marked line gets its verdict, and no other line gets one',
    (name) => {
      const reported = findings[version].filter(({ file }) => file === name);
      expect(reported.map(asMarked)).toEqual(markedLines(name));
    },
  );

  test('the findings are those of the first compiler, word for word', () => {
    expect(findings[version]).toEqual(findings[testedVersions[0]]);
  });
});

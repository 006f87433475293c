import { beforeAll, describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { lineOf, markedFiles, markedLines, sampleFiles } from '../samples/index.js';

const errors = {};

describe.each(testedVersions)('TypeScript %s', (version) => {
  beforeAll(() => {
    using project = createProject(version, sampleFiles);
    // Implicit claims have samples of their own.
    errors[version] = project
      .check('--strict')
      .errors.filter(({ code }) => !code.startsWith('SR2'));
  });

  test.each(markedFiles)('%s: the marked lines are reported, and no others', (name) => {
    const reported = errors[version].filter(({ file }) => file === name);
    expect(reported.map(({ line }) => lineOf(name, line))).toEqual(markedLines(name));
  });

  test('each report has the code of its mark, unless the types may refuse the line', () => {
    const wrong = errors[version]
      .map(({ file, line, code }) => ({ code, text: lineOf(file, line) }))
      .filter(({ code, text }) => !text.endsWith('// ?') && !text.endsWith(`// ${code}`));
    expect(wrong).toEqual([]);
  });

  test('the verdicts are those of the first compiler, word for word', () => {
    // In a loop the compilers narrow differently. A report quotes the compiler's type, and takes
    // the result of a generic call from it.
    const isInLoop = ({ file, line, code }) =>
      code === 'SR1004' && /\bwhile \(/.test(lineOf(file, line));
    const own = (list) =>
      list
        .filter(({ code }) => code.startsWith('SR'))
        .map((error) => (isInLoop(error) ? { ...error, message: '', inputs: {} } : error));
    expect(own(errors[version]).length).toBeGreaterThan(200);
    expect(own(errors[version])).toEqual(own(errors[testedVersions[0]]));
  });
});

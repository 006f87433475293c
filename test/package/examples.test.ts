import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { isFullRun, root } from '../../scripts/lib/compilers.js';
import { listFiles } from '../../scripts/lib/files.js';

const run = (...words) =>
  execFileSync(process.execPath, ['--import', 'tsx', ...words], { cwd: root, encoding: 'utf8' });

// It starts a compiler three times.
test.runIf(isFullRun)('npm start shows the compiler’s verdicts, then checks its arguments', () => {
  const output = run('scripts/start.ts', '101', '12px');
  expect(output).toContain('accepted  lamp.scene = 3;');
  expect(output).toMatch(
    /rejected {2}lamp.brightness = Percent\(101\);\n.*101 is above the maximum 100/,
  );
  expect(output).toMatch(/port +accepted {2}101/);
  expect(output).toMatch(/brightness +rejected {2}101 is above the maximum 100/);
  expect(output).toContain('unexpected "p" at position 2');
  expect(output).toMatch(
    /error SR1001: this breaks: .* is NaN, [^]* checked: 6 claims proved, 1 error\.\n$/,
  );
});

test('the arithmetic example prints its results', () => {
  expect(run('examples/arithmetic.ts')).toMatch(
    /is 60\n.*minute 53\n.*saturating 255, wrapping 44\nchecked: does not fit\n.* 128\n$/,
  );
});

// Those in folders are input for the checker.
const others = listFiles(['examples'], /^examples.[\w-]+(?<!domain-model|arithmetic)\.ts$/);

test.runIf(isFullRun).each(others)('%s runs', (file) => {
  expect(run(file)).not.toBe('');
});

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/compilers.js';
import { listFiles } from '../../scripts/lib/files.js';
import { createProject } from '../checker/project.js';

const read = (file) => readFileSync(join(root, file), 'utf8');

test('the README opens with what the checker says of its example', () => {
  const [code, output] = Array.from(
    read('README.md').matchAll(/^```\w+\n([^]*?)^```/gm),
    ([, text]) => text,
  );
  using project = createProject('7', { 'src/progress.ts': code });
  expect(project.run(['check']).stdout).toBe(output);
});

const prose = (file) => read(file).replace(/^```[^]*?^```/gm, '');

/** The anchors that GitHub gives the headings of a page. */
const anchorsOf = (file) =>
  Array.from(prose(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the manual leads to a file, and to a heading that it has', () => {
  const links = listFiles(['README.md', 'docs'], /\.md$/).flatMap((page) =>
    Array.from(
      prose(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g),
      ([, path, anchor]) => ({
        page,
        file: path ? join(dirname(page), path) : page,
        anchor,
      }),
    ),
  );
  const isBroken = ({ file, anchor }) =>
    !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(isBroken)).toEqual([]);
});

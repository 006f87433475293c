// Many programs in one project, so that one check serves them all.
import { strictOptions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { ALIAS } from './imports.js';
import { withoutProbes } from './template.js';

const compilerOptions = {
  ...strictOptions,
  lib: ['es2023', 'esnext.collection'],
  paths: { [ALIAS]: ['./node_modules/ts-subrange/dist/index.d.ts'] },
};

/** The files of all programs by path, each text passed through `render`. */
export const filesOf = (programs, render) =>
  Object.fromEntries(
    programs.flatMap(({ folder, files }) =>
      Object.entries(files).map(([name, text]) => [`${folder}/${name}`, render(text)]),
    ),
  );

/** A project that holds the programs. `rewrite` turns the text of each file into text or bytes. */
export function writeBatch(version, programs, { isStrict = false, rewrite = (text) => text } = {}) {
  return createProject(version, {
    'tsconfig.json': JSON.stringify({ compilerOptions, 'ts-subrange': { strict: isStrict } }),
    ...filesOf(programs, (text) => rewrite(withoutProbes(text))),
  });
}

/** What a report says, less the wording and the columns, which names and comments change. */
export function findingsOf({ errors, warnings, proved }) {
  const places = (findings) =>
    findings.map(({ file, line, code }) => `${file}:${line} ${code}`).sort();
  return { errors: places(errors), warnings: places(warnings), proved };
}

/** A program as a person would want to read it: what it is made of, and its files. */
export function describeProgram({ folder, constructs, files }) {
  const texts = Object.entries(files).map(([name, text]) => `// ${folder}/${name}\n${text}`);
  return withoutProbes([...constructs, '', ...texts].join('\n'));
}

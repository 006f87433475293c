// Compiles every `ts` code block of the README, the docs and the doc comments, and every file in
// examples/, on each compiler. Arguments narrow the check to some files or folders.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, root, testedVersions } from './lib/compilers.js';
import { listFiles } from './lib/files.js';

interface Snippet {
  readonly file: string;
  /** The line of `file` before the snippet's first. */
  readonly offset: number;
  readonly code: string;
}

function snippetsOf(file: string): Snippet[] {
  const source = readFileSync(join(root, file), 'utf8');
  if (file.startsWith('examples')) return [{ file, offset: 0, code: source }];
  const text = file.endsWith('.ts') ? source.replace(/^ *\* ?/gm, '') : source;
  return Array.from(text.matchAll(/^```ts\n([^]*?)^```/gm), ({ index, 1: code = '' }) => ({
    file,
    offset: text.slice(0, index).split('\n').length,
    code,
  }));
}

const paths =
  process.argv.length > 2 ? process.argv.slice(2) : ['README.md', 'docs', 'src', 'examples'];
const snippets = listFiles(paths, /\.(md|ts)$/).flatMap(snippetsOf);
const sources = snippets.map(
  ({ code }, index) => [`${index}.ts`, `${code}\nexport {};\n`] as const,
);
// A module augmentation reaches every file of its program, so such a snippet is compiled alone.
const isAugmentation = ([, code]: readonly [string, string]): boolean =>
  /declare module|ts-subrange\/literals/.test(code);
const programs = [
  sources.filter((source) => !isAugmentation(source)),
  ...sources.filter(isAugmentation).map((source) => [source]),
].filter((program) => program.length > 0);

let failures = 0;
for (const version of testedVersions) {
  for (const program of programs) {
    const options = { types: ['node'], lib: ['es2023', 'dom'] };
    const { diagnostics } = compile(version, Object.fromEntries(program), options);
    for (const { file, line, message } of diagnostics) {
      const snippet = snippets[Number.parseInt(file)];
      const place = snippet ? `${snippet.file}:${snippet.offset + line}` : file;
      console.error(`${place} (TypeScript ${version}): ${message}`);
      failures += 1;
    }
  }
}
console.log(
  `${snippets.length} code examples on ${testedVersions.length} compilers, ${failures} errors`,
);
process.exitCode = failures > 0 || snippets.length === 0 ? 1 : 0;

import { buildSync } from 'esbuild';
import { root } from './compilers.js';

/** A module that imports the built package, bundled and minified for browsers. */
export function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  return outputFiles[0]!.text;
}

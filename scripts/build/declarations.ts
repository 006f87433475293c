// A brand is a `unique symbol`, so a second set of declarations would be a second set of brands.
// An ES module can import CommonJS declarations, but not the other way round. So the one set is
// CommonJS, and each entry's `.d.ts` passes it on.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { entries } from '../lib/manifest.js';
import { bundleTypeFest, findTypeFestNames } from './type-fest.js';

/**
 * These name a host's types, which differ by module kind, so they are declared once for each kind.
 * They declare no brand.
 */
const hostFolders = ['drizzle', 'eslint', 'fast-check'].map(
  (host) => join('dist', 'integrations', host) + sep,
);
const facesHost = (file: string): boolean => hostFolders.some((folder) => file.startsWith(folder));

/**
 * The type-level code is the same in every project, and takes seconds to check. This spares those
 * that have `skipLibCheck` off. The package check takes the line out, and checks it for them.
 */
const headerOf = (file: string): string =>
  file.startsWith(join('dist', 'types') + sep) ? '// @ts-nocheck\n' : '';

/**
 * A project with a target of ES5 may have no library for iterables, and the compiler refuses the
 * mark of private fields there even in a declaration.
 */
const forOldTargets = (text: string): string =>
  (/\bIterable/.test(text) ? '/// <reference lib="es2015.iterable" />\n' : '') +
  text.replace(/^( *)#private;$/gm, '$1// @ts-ignore\n$&');

const TYPE_FEST = join('dist', 'type-fest');

/** A doc comment, which is left alone, or the name of a module with the words that lead to it. */
const SPECIFIER = /^ *\/\*\*[^]*?\*\/|\b(from |import |import\(|declare module )['"]([^'"]+)['"]/gm;

function relink(file: string, text: string, isEsModule: boolean): string {
  return text.replace(SPECIFIER, (whole, lead?: string, specifier?: string) => {
    if (specifier === 'type-fest') {
      const path = relative(dirname(file), TYPE_FEST).replaceAll(sep, '/');
      return `${lead}'${path.startsWith('.') ? '' : './'}${path}.cjs'`;
    }
    if (!specifier?.startsWith('.')) return whole;
    if (isEsModule && facesHost(join(dirname(file), specifier))) return whole;
    return `${lead}'${specifier.replace(/\.js$/, '.cjs')}'`;
  });
}

/** Turns the declarations that the compiler wrote into those that the package ships. */
export async function shareDeclarations(files: readonly string[]): Promise<void> {
  const texts = new Map(files.map((file) => [file, forOldTargets(readFileSync(file, 'utf8'))]));
  for (const [file, text] of texts) {
    const stem = file.slice(0, -'.d.ts'.length);
    writeFileSync(`${stem}.d.cts`, headerOf(file) + relink(file, text, false));
    if (facesHost(file)) writeFileSync(file, relink(file, text, true));
    else if (entries.some((entry) => entry.file === `${stem}.js`)) {
      writeFileSync(file, `export * from './${basename(stem)}.cjs';\n`);
    } else rmSync(file);
  }
  writeFileSync(`${TYPE_FEST}.d.cts`, await bundleTypeFest(findTypeFestNames(texts.values())));
}

// The compiler merges augmentations of an interface only if they all name the same module. By two
// routes, such as the two entries or an inner file, whichever comes later drops the other. So each
// augmentation of `ExtraLiterals` is led through the CommonJS entry.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function find(file: string, pattern: RegExp): { text: string; found: string } {
  const text = readFileSync(file, 'utf8');
  const found = pattern.exec(text)?.[0];
  if (found === undefined) throw new Error(`expected ${file} to match ${pattern}`);
  return { text, found };
}

/** An ES module augments an interface of its own, which the shared one extends. */
function writeEsModuleEntry(): void {
  const { found } = find(
    join('dist', 'types', 'extra-literals.d.cts'),
    /\/\*\*(?:(?!\*\/)[^])*\*\/\s*export interface ExtraLiterals \{\s*\}/,
  );
  writeFileSync(
    join('dist', 'index.d.ts'),
    `export * from './index.cjs';
${found}
type Imported = ExtraLiterals;
declare module './index.cjs' {
    interface ExtraLiterals extends Imported {}
}
export {};
`,
  );
}

function redirectCommonLiterals(): void {
  const file = join('dist', 'literals.d.cts');
  const { text, found } = find(file, /^declare module '[^']+'/m);
  writeFileSync(
    file,
    `import './index.cjs';\n${text.replace(found, "declare module './index.cjs'")}`,
  );
}

export function shareExtraLiterals(): void {
  writeEsModuleEntry();
  redirectCommonLiterals();
}

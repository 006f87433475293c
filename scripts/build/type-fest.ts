// type-fest has one entry, which loads over 200 files. The package ships just the types it uses.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = join('node_modules', 'type-fest');
const CACHE = join('node_modules', '.cache', 'type-fest');

const IMPORT = /^(?:import|export) (?:type )?\{([^}]*)\} from 'type-fest'/gm;
const IMPORT_TYPE = /import\(['"]type-fest['"]\)\.(\w+)/g;
const DOC_COMMENT = /^\s*\/\*\*[^]*?\*\/\n/gm;

/** The names that these declarations take from type-fest, sorted. */
export function findTypeFestNames(declarations: Iterable<string>): string[] {
  const names = [...declarations]
    .flatMap((text) => [...text.matchAll(IMPORT), ...text.matchAll(IMPORT_TYPE)])
    .flatMap(([, list = '']) => list.split(','))
    .flatMap((item) => /^\s*(?:type )?(\w+)/.exec(item)?.[1] ?? []);
  return [...new Set(names)].sort();
}

async function extract(entry: string): Promise<string> {
  const [{ rollup }, { dts }] = await Promise.all([import('rollup'), import('rollup-plugin-dts')]);
  const bundle = await rollup({
    input: entry,
    // The key of `Tagged` stays shared, so that `named` agrees with a user's own type-fest.
    external: ['tagged-tag'],
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ respectExternal: true })],
  });
  const { output } = await bundle.generate({ format: 'es' });
  return output[0].code
    .replace(DOC_COMMENT, '')
    .replace(
      /^import (\w+) from 'tagged-tag';/m,
      "import type $1 from 'tagged-tag' with { 'resolution-mode': 'import' };",
    );
}

/** One declaration file with the named types, all that they need, and type-fest's licence. */
export async function bundleTypeFest(names: readonly string[]): Promise<string> {
  const { version } = JSON.parse(readFileSync(join(SOURCE, 'package.json'), 'utf8')) as {
    version: string;
  };
  const entry = `export type { ${names.join(', ')} } from 'type-fest';\n`;
  const script = readFileSync(fileURLToPath(import.meta.url));
  const key = createHash('sha256').update(version).update(entry).update(script).digest('hex');
  const cached = join(CACHE, `${key}.txt`);
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(join(CACHE, 'entry.d.ts'), entry);
    writeFileSync(cached, await extract(join(CACHE, 'entry.d.ts')));
  }
  const licence = readFileSync(join(SOURCE, 'license-mit'), 'utf8');
  return `/*!\nTypes from type-fest ${version}.\n\n${licence}*/\n${readFileSync(cached, 'utf8')}`;
}

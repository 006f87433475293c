// Tells a library, whose declarations other programs compile against, from an application.
import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { readText } from '../compiler/encodings.js';
import type { Project } from './projects.js';

function manifestAbove(folder: string): { folder: string; fields: Record<string, unknown> } {
  const path = join(folder, 'package.json');
  if (!existsSync(path))
    return dirname(folder) === folder ? { folder, fields: {} } : manifestAbove(dirname(folder));
  try {
    return { folder, fields: { ...(JSON.parse(readText(path)) as object) } };
  } catch {
    // The compiler, too, takes a manifest that it cannot parse for an empty one.
    return { folder, fields: {} };
  }
}

/** `declaration` alone says little, since `tsc --init` turns it on. Nor does `main`, which `npm init` writes. */
export function isLibrary({ configFile, config }: Project): boolean {
  const { folder, fields } = manifestAbove(dirname(configFile));
  const { types, typings, exports, main } = fields;
  if (types || typings || exports) return true;
  const { outDir, composite, declaration = composite } = config;
  const isBuilt = typeof main === 'string' && posix.join(folder, main).startsWith(`${outDir}/`);
  return isBuilt && !!declaration;
}

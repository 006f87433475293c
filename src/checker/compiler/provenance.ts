// Whose file a declaration is in.
import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

export type Provenance = 'project' | 'language' | 'ts-subrange' | 'foreign';

interface Package {
  readonly folder: string;
  readonly name: string;
}

const packages = new Map<string, Package | undefined>();

function readPackage(folder: string): Package | undefined {
  try {
    const text = readFileSync(join(folder, 'package.json'), 'utf8');
    const { name } = JSON.parse(text.replace(/^\uFEFF/, '')) as { name?: string };
    return name ? { folder, name } : undefined;
  } catch {
    return undefined;
  }
}

function packageAround(path: string): Package | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  if (!packages.has(folder)) packages.set(folder, readPackage(folder) ?? packageAround(folder));
  return packages.get(folder);
}

/** Goes by the manifest and not by the path, since an alias, a link or a store can rename a folder. */
export function provenanceOf(fileName: string): Exclude<Provenance, 'language'> {
  const owner = packageAround(fileName);
  if (owner?.name === 'ts-subrange' && relative(owner.folder, fileName).startsWith(`dist${sep}`)) {
    return 'ts-subrange';
  }
  return fileName.includes('/node_modules/') ? 'foreign' : 'project';
}

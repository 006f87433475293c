import { readFileSync } from 'node:fs';
import type ts from 'typescript';

const known = new WeakMap<ts.SourceFile, boolean>();

// By the manifest and not by the path, since an alias, a link or a store can rename the folder.
function isPackageFile(fileName: string): boolean {
  const root = /^(.*)\/dist\/(?:types|runtime|integrations)\//.exec(fileName)?.[1];
  if (root === undefined) return false;
  try {
    return JSON.parse(readFileSync(`${root}/package.json`, 'utf8')).name === 'ts-subrange';
  } catch {
    return false;
  }
}

/** Whether `node` is in one of ts-subrange's own declaration files. */
export function isOurs(node: ts.Node | undefined): boolean {
  const file = node?.getSourceFile();
  if (!file) return false;
  if (!known.has(file)) known.set(file, isPackageFile(file.fileName));
  return known.get(file)!;
}

// The code in a project's folders that has no claims, because it is not TypeScript.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import type { Config } from './config.js';

const OTHER_SOURCE = /\.([cm]?js|jsx|vue|svelte|astro)$/;

export const isOtherSource = (fileName: string): boolean => OTHER_SOURCE.test(fileName);

const PACKAGE_FOLDERS = ['node_modules', 'bower_components', 'jspm_packages'];

/** Matches a path that a pattern of `exclude` names, or that lies under one. */
function matcherOf(pattern: string): RegExp {
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\/\*\*|\*|\?/g, (wildcard) => ({ '*': '[^/]*', '?': '[^/]' })[wildcard] ?? '(/.+)?');
  return new RegExp(`^${source}(/|$)`);
}

/** The extension in a pattern of `include` is passed over: `src/**\/*.ts` covers the folder `src`. */
function survey(
  configFile: string,
  { include, exclude = [], outDir, hasFiles }: Config,
): { folders: string[]; sources: string[] } {
  const excluded = [...exclude, ...(outDir ? [outDir] : [])].map(matcherOf);
  const [folders, sources] = [new Set<string>(), new Set<string>()];
  const visit = (folder: string, isDeep: boolean): void => {
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      // It is a file, or is not there yet.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') folders.add(folder);
      return;
    }
    folders.add(folder);
    for (const entry of entries) {
      const path = `${folder}/${entry.name}`;
      if (
        entry.name.startsWith('.') ||
        PACKAGE_FOLDERS.includes(entry.name) ||
        excluded.some((each) => each.test(path))
      )
        continue;
      if (!entry.isDirectory() && isOtherSource(path)) sources.add(path);
      else if (entry.isDirectory() && isDeep) visit(path, true);
    }
  };
  for (const pattern of include ?? (hasFiles ? [] : [posix.dirname(configFile)])) {
    const [, folder = pattern, rest] = /^([^*?]*)\/([^/]*[*?].*)$/.exec(pattern) ?? [];
    visit(folder, rest === undefined || rest.includes('/'));
  }
  return { folders: [...folders], sources: [...sources] };
}

export const findOtherSources = (configFile: string, config: Config): string[] =>
  survey(configFile, config).sources;

/** The folders in which a new file may join the project, with those that are not there yet. */
export const foldersOf = (configFile: string, config: Config): string[] =>
  survey(configFile, config).folders;

// The code in a project's folders that has no claims, because it is not TypeScript.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import type { Config } from './config.js';

const OTHER_SOURCE = /\.([cm]?js|jsx|vue|svelte|astro)$/;

export const isOtherSource = (fileName: string): boolean => OTHER_SOURCE.test(fileName);

const PACKAGE_FOLDERS = ['node_modules', 'bower_components', 'jspm_packages'];

/** Matches a path that a pattern names, or that lies under one. */
function matcherOf(pattern: string): RegExp {
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\/\*\*|\*|\?/g, (wildcard) => ({ '*': '[^/]*', '?': '[^/]' })[wildcard] ?? '(/.+)?');
  return new RegExp(`^${source}(/|$)`);
}

const exclusionsOf = ({ exclude = [], outDir }: Config): RegExp[] =>
  [...exclude, ...(outDir ? [outDir] : [])].map(matcherOf);

const patternsOf = (configFile: string, { include, hasFiles }: Config): readonly string[] =>
  include ?? (hasFiles ? [] : [posix.dirname(configFile)]);

/** Whether a new TypeScript file, beside others of the project, would join it. */
export function isIncluded(configFile: string, config: Config, path: string): boolean {
  const takesIn = (pattern: string): boolean => {
    const match = matcherOf(pattern).exec(path);
    // Only a pattern that ends in a plain name, such as `src`, takes in what lies under it.
    return !!match && (match[0] === path || !/[*?][^/]*$/.test(pattern));
  };
  return (
    patternsOf(configFile, config).some(takesIn) &&
    !exclusionsOf(config).some((each) => each.test(path))
  );
}

/** The extension in a pattern of `include` is passed over: `src/**\/*.ts` covers the folder `src`. */
function survey(configFile: string, config: Config): { folders: string[]; sources: string[] } {
  const excluded = exclusionsOf(config);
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
  for (const pattern of patternsOf(configFile, config)) {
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

// Finds the configuration, and the projects that it refers to.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SetupError, type Compiler, type CompilerError } from '../compiler/backend.js';
import { readConfig, type Config } from './config.js';

export interface Project {
  readonly configFile: string;
  readonly rootFiles: readonly string[];
  /** The files that a referenced project checks, with options of its own. */
  readonly borrowed: ReadonlySet<string>;
  readonly config: Config;
}

/** A path as the compilers write it. They do not follow a link to a configuration or a source file. */
const normalPath = (path: string): string => resolve(path).replaceAll('\\', '/');

/** The same for every path to one file. */
export const identityOf = (path: string): string =>
  normalPath(existsSync(path) ? realpathSync(path) : path);

/** The configuration in a folder. Editors prefer a tsconfig to a jsconfig too. */
export const configIn = (folder: string): string | undefined =>
  ['tsconfig.json', 'jsconfig.json'].map((name) => normalPath(join(folder, name))).find(existsSync);

export function findConfig(cwd: string, given: string | undefined): string {
  if (given !== undefined) {
    const path = resolve(cwd, given);
    const isFolder = existsSync(path) && statSync(path).isDirectory();
    const file = isFolder ? (configIn(path) ?? join(path, 'tsconfig.json')) : path;
    if (!existsSync(file)) throw new SetupError(`there is no configuration at ${file}`);
    return normalPath(file);
  }
  for (let folder = cwd; ; folder = dirname(folder)) {
    const found = configIn(folder);
    if (found) return found;
    if (dirname(folder) === folder) {
      throw new SetupError(
        `there is no tsconfig.json or jsconfig.json in or above ${cwd}: name one with -p`,
      );
    }
  }
}

export function refuseConfig(configFile: string, errors: readonly CompilerError[]): void {
  if (errors.length === 0) return;
  const lines = errors.map(
    ({ code, message }) => `  TS${code}: ${message.replaceAll('\n', '\n  ')}`,
  );
  throw new SetupError(`${configFile} cannot be used:\n${lines.join('\n')}`);
}

/** The projects and all that they refer to, each after its own references. */
export function listProjects(compiler: Compiler, ...rootConfigs: string[]): Project[] {
  const projects = new Map<string, Project>();
  const visit = (configFile: string, path: readonly string[]): Project => {
    if (path.includes(configFile)) {
      throw new SetupError(
        `the project references form a circle: ${[...path, configFile].join(' → ')}`,
      );
    }
    const known = projects.get(configFile);
    if (known) return known;
    const { rootFiles, references, errors } = compiler.readConfig(configFile);
    refuseConfig(configFile, errors);
    const referenced = references.map((reference) => {
      if (!existsSync(reference))
        throw new SetupError(`${configFile} refers to ${reference}, which does not exist`);
      return visit(normalPath(reference), [...path, configFile]);
    });
    const own = new Set(rootFiles);
    const borrowed = referenced
      .flatMap((each) => [...each.rootFiles, ...each.borrowed])
      .filter((file) => !own.has(file));
    const project = {
      configFile,
      rootFiles,
      borrowed: new Set(borrowed),
      config: readConfig(compiler, configFile),
    };
    projects.set(configFile, project);
    return project;
  };
  for (const configFile of rootConfigs) visit(configFile, []);
  return [...projects.values()];
}

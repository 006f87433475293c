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

export function findConfig(cwd: string, given: string | undefined): string {
  if (given !== undefined) {
    const path = resolve(cwd, given);
    const file =
      existsSync(path) && statSync(path).isDirectory() ? join(path, 'tsconfig.json') : path;
    if (!existsSync(file)) throw new SetupError(`there is no configuration at ${file}`);
    return normalPath(file);
  }
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'tsconfig.json'))) return normalPath(join(folder, 'tsconfig.json'));
    if (dirname(folder) === folder) {
      throw new SetupError(`there is no tsconfig.json in or above ${cwd}: name one with -p`);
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

/** The project and all that it refers to, each after its own references. */
export function listProjects(compiler: Compiler, rootConfig: string): Project[] {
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
  visit(rootConfig, []);
  return [...projects.values()];
}

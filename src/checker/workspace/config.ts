// What the compilers do not read out of a tsconfig: this package's settings, and the folders that it covers.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { SetupError, type Compiler } from '../compiler/backend.js';

interface ConfigFile {
  readonly extends?: string | readonly string[];
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly compilerOptions?: {
    readonly outDir?: string;
    readonly declaration?: boolean;
    readonly composite?: boolean;
  };
  readonly 'ts-subrange'?: unknown;
}

/** A tsconfig with all that it extends. Its paths and patterns are absolute. */
export interface Config {
  readonly strict?: boolean;
  readonly hasFiles?: true;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly outDir?: string;
  readonly declaration?: boolean;
  readonly composite?: boolean;
}

function resolveBase(specifier: string, configFile: string): string {
  if (specifier.startsWith('.') || isAbsolute(specifier)) {
    const path = resolve(dirname(configFile), specifier);
    return existsSync(path) && path.endsWith('.json')
      ? path
      : ([`${path}.json`, path].find(existsSync) ?? path);
  }
  const require = createRequire(configFile);
  const attempt = (path: string): string[] => {
    try {
      return [require.resolve(path)];
    } catch {
      return [];
    }
  };
  // A package may also name its configuration in a `tsconfig` field.
  const named = attempt(`${specifier}/package.json`).flatMap((manifest) => {
    const { tsconfig } = require(manifest) as { tsconfig?: string };
    return tsconfig ? [join(dirname(manifest), tsconfig)] : [];
  });
  const found = [
    ...named,
    ...[specifier, `${specifier}.json`, `${specifier}/tsconfig.json`].flatMap(attempt),
  ].find((path) => path.endsWith('.json'));
  if (!found)
    throw new SetupError(
      `${configFile} extends "${specifier}", whose "ts-subrange" settings could not be read`,
    );
  return found;
}

function settingsIn(configFile: string, settings: unknown): Config {
  const refuse = (cause: string): never => {
    throw new SetupError(`${configFile} cannot be used: ${cause}`);
  };
  if (settings === undefined) return {};
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings))
    return refuse(
      `"ts-subrange" must be an object such as { "strict": true }, not ${JSON.stringify(settings)}`,
    );
  const { strict, ...others } = settings as { strict?: unknown };
  for (const key of Object.keys(others))
    refuse(`"ts-subrange" has no setting "${key}"; it has "strict"`);
  if (strict === undefined) return {};
  return typeof strict === 'boolean'
    ? { strict }
    : refuse(`"strict" under "ts-subrange" must be true or false, not ${JSON.stringify(strict)}`);
}

/** The compiler has already refused a configuration that is malformed, or that extends itself. */
export function readConfig(
  compiler: Compiler,
  configFile: string,
  rootFolder = dirname(configFile),
): Config {
  const own = (compiler.readJson(configFile) ?? {}) as ConfigFile;
  const absolute = (path: string): string =>
    resolve(dirname(configFile), path.replace('${configDir}', rootFolder)).replaceAll('\\', '/');
  const { files, include, exclude, compilerOptions: { outDir, declaration, composite } = {} } = own;
  return Object.assign(
    {},
    ...[own.extends ?? []]
      .flat()
      .map((base) => readConfig(compiler, resolveBase(base, configFile), rootFolder)),
    settingsIn(configFile, own['ts-subrange']),
    files && { hasFiles: true },
    include && { include: include.map(absolute) },
    exclude && { exclude: exclude.map(absolute) },
    declaration !== undefined && { declaration },
    composite !== undefined && { composite },
    outDir && { outDir: absolute(outDir) },
  ) as Config;
}

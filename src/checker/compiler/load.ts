import { createRequire } from 'node:module';
import { join } from 'node:path';
import { SetupError, type Compiler, type CompilerSetup } from './backend.js';
import { classicCompiler, type ClassicApi } from './classic.js';
import { nativeCompiler, type NativeApi } from './native.js';

/** The API that a version of TypeScript offers the checker, if it offers one. */
export function apiOf(version: string): 'classic' | 'native' | undefined {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major === 6 || (major === 5 && minor >= 9)) return 'classic';
  // The API of a preview of 7.1 is not yet that of its release.
  return major === 7 && minor >= 1 && !version.startsWith('7.1.0-') ? 'native' : undefined;
}

/** The `typescript` that code in `folder` would import. */
export function loadCompiler(
  folder: string,
  overrides: CompilerSetup['overrides'] = {},
  editing: Omit<CompilerSetup, 'overrides'> = { unsaved: new Map(), throwIfCancelled() {} },
): Compiler {
  const setup = { overrides, ...editing };
  const require = createRequire(join(folder, 'package.json'));
  let version: string;
  try {
    ({ version } = require('typescript/package.json') as { version: string });
  } catch {
    throw new SetupError(
      `there is no "typescript" package in or above ${folder}: run npm install --save-dev typescript`,
    );
  }
  switch (apiOf(version)) {
    case 'classic':
      return classicCompiler(require('typescript') as ClassicApi, setup);
    case 'native': {
      const sync = require('typescript/sync') as NativeApi['sync'];
      const ast = require('typescript/ast') as NativeApi['ast'];
      const fs = require('typescript/fs') as NativeApi['fs'];
      return nativeCompiler({ version, sync, ast, fs }, folder, setup);
    }
    case undefined:
      throw new SetupError(
        `this project has TypeScript ${version}, and the checker runs on 5.9, 6 and 7 from the release of 7.1`,
      );
  }
}

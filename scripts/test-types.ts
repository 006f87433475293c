// Runs tsd on test-d/, or on the files and folders given, against the built declarations.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Tsd from 'tsd';
import { isFullRun, root } from './lib/compilers.js';
import { listFiles } from './lib/files.js';
import { manifest } from './lib/manifest.js';

const require = createRequire(import.meta.url);
const { default: tsd, formatter } = require('tsd') as {
  default: typeof Tsd.default.default;
  formatter: typeof Tsd.formatter;
};

type Diagnostics = Parameters<typeof Tsd.formatter>[0];

/**
 * tsd always checks every declaration file, and most of its time goes to those of other packages.
 * It has no option against that, so the quick run calls the two steps inside it.
 */
function withoutLibCheck(testFiles: readonly string[]): Diagnostics {
  const inside = (file: string): unknown =>
    require(join(dirname(require.resolve('tsd')), 'lib', file));
  const { default: loadConfig } = inside('config.js') as {
    default: (manifest: object, cwd: string) => { compilerOptions: object };
  };
  const { getDiagnostics } = inside('compiler.js') as {
    getDiagnostics: (context: object) => Diagnostics;
  };
  const compilerOptions = { ...loadConfig(manifest, root).compilerOptions, skipLibCheck: true };
  return getDiagnostics({
    testFiles: testFiles.map((file) => join(root, file)),
    config: { compilerOptions },
  });
}

const testFiles = listFiles(process.argv.length > 2 ? process.argv.slice(2) : ['test-d'], /\.ts$/);
const diagnostics = isFullRun
  ? await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles })
  : withoutLibCheck(testFiles);
if (diagnostics.length > 0) console.error(formatter(diagnostics, true));
console.log(`tsd: ${testFiles.length} files, ${diagnostics.length} errors`);
process.exitCode = diagnostics.length > 0 || testFiles.length === 0 ? 1 : 0;

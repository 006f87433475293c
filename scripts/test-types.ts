// Runs tsd on test-d/, or on the files and folders given, against the built declarations.
import { createRequire } from 'node:module';
import type * as Tsd from 'tsd';
import { root } from './lib/compilers.js';
import { listFiles } from './lib/files.js';

const { default: tsd, formatter } = createRequire(import.meta.url)('tsd') as {
  default: typeof Tsd.default.default;
  formatter: typeof Tsd.formatter;
};

const testFiles = listFiles(process.argv.length > 2 ? process.argv.slice(2) : ['test-d'], /\.ts$/);
const diagnostics = await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles });
if (diagnostics.length > 0) console.error(formatter(diagnostics, true));
console.log(`tsd: ${testFiles.length} files, ${diagnostics.length} errors`);
process.exitCode = diagnostics.length > 0 || testFiles.length === 0 ? 1 : 0;

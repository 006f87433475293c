// Builds dist/: each source file as an ES module (.js) and as CommonJS (.cjs), and one set of
// declarations (.d.cts) that serves both.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runCompiler } from '../lib/compilers.js';
import { listFiles } from '../lib/files.js';
import { manifest } from '../lib/manifest.js';
import { bundleCommand, isOfCommand } from './command.js';
import { writeCommonJs } from './commonjs.js';
import { shareDeclarations } from './declarations.js';
import { shareExtraLiterals } from './extra-literals.js';
import { writeNoticeForOldCompilers } from './old-compilers.js';
import { writePluginFaces } from './plugin-faces.js';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });

const { output, succeeded } = runCompiler('7', root, ['-p', 'tsconfig.build.json']);
if (!succeeded) {
  console.error(output);
  process.exit(1);
}

const commands = Object.values(manifest.bin).map((file) => join(file));
await Promise.all(commands.map(bundleCommand));

await writeCommonJs(listFiles(['dist'], /\.js$/).filter((file) => !isOfCommand(file)));
await shareDeclarations(listFiles(['dist'], /\.d\.ts$/));
shareExtraLiterals();
writePluginFaces();
writeNoticeForOldCompilers();

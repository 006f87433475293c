import { chmodSync } from 'node:fs';
import { build } from 'esbuild';

/** Makes a command one file, which starts far sooner than its hundred modules do. */
export async function bundleCommand(file: string): Promise<void> {
  await build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    charset: 'utf8',
  });
  chmodSync(file, 0o755);
}

/** Whether a built module serves the command alone, which no loader requires. */
export const isOfCommand = (file: string): boolean => /^dist.checker.(cli|lsp)\b/.test(file);

import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { listFiles } from '../lib/files.js';
import { licenceNotice } from './licences.js';

const inPlace = (file: string): BuildOptions => ({
  entryPoints: [file],
  outfile: file,
  allowOverwrite: true,
  bundle: true,
  format: 'esm',
  platform: 'node',
  charset: 'utf8',
});

/** What the command loads only when it is asked to stays out of its bundle. */
const lazyImports: Plugin = {
  name: 'lazy imports',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path, external: true } : undefined,
    );
  },
};

/** The server's packages are CommonJS, and require Node's own modules. */
const REQUIRE = `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
`;

/** Puts the packages of the language server into the one module that imports them. */
async function bundleServerLibrary(file: string): Promise<void> {
  const { metafile, outputFiles } = await build({
    ...inPlace(file),
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  writeFileSync(file, licenceNotice(Object.keys(metafile.inputs)) + REQUIRE + outputFiles[0]!.text);
  // These name packages that are not installed, and no entry leads to them.
  for (const each of listFiles([dirname(file)], /\.d\.ts$/)) rmSync(each);
}

/** Makes a command one file, which starts far sooner than its hundred modules do. */
export async function bundleCommand(file: string): Promise<void> {
  await build({ ...inPlace(file), packages: 'external', plugins: [lazyImports] });
  chmodSync(file, 0o755);
  await bundleServerLibrary(join(dirname(file), '../lsp/library.js'));
}

/** Whether a built module serves the command alone, which no loader requires. */
export const isOfCommand = (file: string): boolean => /^dist.checker.(cli|lsp)\b/.test(file);

// Makes the extension one file, with the licences of the packages in it.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceNotice } from '../../scripts/build/licences.js';

const { metafile, outputFiles } = await build({
  entryPoints: ['extension.js'],
  external: ['vscode'],
  bundle: true,
  format: 'cjs',
  platform: 'node',
  minify: true,
  legalComments: 'none',
  metafile: true,
  write: false,
});
mkdirSync('dist', { recursive: true });
writeFileSync(
  'dist/extension.cjs',
  licenceNotice(Object.keys(metafile.inputs)) + outputFiles[0].text,
);
copyFileSync('../../LICENSE', 'LICENSE');

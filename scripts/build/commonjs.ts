import { build, type Plugin } from 'esbuild';

/** Leaves every import in place, and points those of our own files at their CommonJS twins. */
const twins: Plugin = {
  name: 'twins',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point'
        ? undefined
        : { path: path.startsWith('.') ? path.replace(/\.js$/, '.cjs') : path, external: true },
    );
  },
};

/**
 * Writes a `.cjs` beside each ES module. These are for loaders that cannot require an ES module,
 * such as Jest's. Node and bundlers take the ES modules either way, and so load one copy.
 */
export async function writeCommonJs(modules: readonly string[]): Promise<void> {
  await build({
    entryPoints: [...modules],
    outbase: 'dist',
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    plugins: [twins],
    format: 'cjs',
    platform: 'node',
    charset: 'utf8',
    keepNames: true,
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    define: { 'import.meta.dirname': '__dirname' },
    logOverride: { 'empty-import-meta': 'error' },
  });
}

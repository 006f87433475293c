// The versions that docs/installing.md calls tested, at each end of each range. The versions
// between them are this package's own development dependencies, which `npm test` runs on.

export const hosts = {
  /** `lacks` has the starts of the lines of the type tests that need a later compiler. */
  typescript: [
    {
      version: '5.4.5',
      lacks: [
        'expectType<(1 | 2)[]>(numbers.filter((x) =>',
        'expectAssignable<Fields>(guarded)',
        "expectType<'low' | 'high'>(matchRange(",
      ],
    },
    { version: '5.7.3', lacks: [] },
  ],
  command: [
    { typescript: '5.9.3', type: 'commonjs' },
    { typescript: '7.1.2', type: 'module' },
  ],
  eslint: [
    { eslint: '9.0.0', parser: '8.76.0', typescript: '5.9.3' },
    { eslint: '10.17.0', parser: '8.76.0', typescript: '6.0.3' },
  ],
  createVite: '9.4.1',
  components: [
    {
      framework: 'vue',
      packages: ['eslint-plugin-vue@10.13.0', 'vue-eslint-parser@10.5.1'],
      checker: ['vue-tsc', '-b'],
    },
    {
      framework: 'svelte',
      packages: ['eslint-plugin-svelte@3.24.1', 'svelte-eslint-parser@1.13.0'],
      checker: ['svelte-check', '--tsconfig', './tsconfig.app.json'],
    },
  ],
  fastCheck: [{ version: '3.0.0' }, { version: '5.0.1', node: '22.23.3' }],
  drizzle: [
    { orm: '0.44.0', kit: '0.31.11', zod: '0.8.3' },
    { orm: '1.0.0-rc.6', kit: '1.0.0-rc.6' },
  ],
  jest: { version: '30.5.2', tsJest: '29.4.15' },
} as const;

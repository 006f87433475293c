// Holds the layout of docs/development.md. Type imports count like any other.

/** From the lowest to the highest. Each may import only from those before it. */
const floors = [
  'src/types/',
  'src/runtime/text/',
  'src/runtime/refine/',
  'src/runtime/arithmetic/',
  'src/runtime/domain/',
  'src/runtime/(sequence|range)/',
  'src/runtime/segment/',
  'src/checker/values/',
  'src/checker/compiler/',
  'src/checker/library/',
  'src/checker/flow/',
  'src/checker/claims/',
  'src/checker/report/',
  'src/checker/workspace/',
  'src/checker/lsp/',
  'src/checker/cli/',
  'src/integrations/',
];

/** `Range#by` gives a sequence, and `Sequence#bounds` a range. */
const circle = [
  'src/runtime/range/range.ts',
  'src/runtime/range/signatures.ts',
  'src/runtime/range/disjoint-range-error.ts',
  'src/runtime/sequence/sequence.ts',
];

export default {
  forbidden: [
    ...floors.slice(0, -1).map((floor, index) => ({
      name: 'imports-run-one-way',
      severity: 'error',
      from: { path: `^${floor}` },
      to: { path: floors.slice(index + 1).map((higher) => `^${higher}`) },
    })),
    {
      name: 'no-other-circle',
      severity: 'error',
      from: { pathNot: circle },
      to: { circular: true },
    },
    { name: 'no-unresolved-import', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^src/' },
};

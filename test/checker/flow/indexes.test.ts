import { expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { walkCode, writerOf } from '../../../src/checker/compiler/syntax.js';
import { isInBounds } from '../../../src/checker/flow/relations/index.js';
import { indexFiles } from '../samples/indexes.js';
import { withAnalysis } from './open.js';

test.each(testedVersions)('proves the marked index reads and no others, on %s', (version) => {
  const mistakes = withAnalysis(version, indexFiles, (analysis, fileOf) =>
    Object.entries(indexFiles).flatMap(([name, text]) => {
      const found = [];
      walkCode(fileOf(name), (node) => {
        if (node.kind !== 'ElementAccessExpression' || writerOf(node)) return;
        const isProved = [false, true].some((isThorough) => {
          const seen = analysis.observationsOf(node, 'index', isThorough);
          return seen.length > 0 && seen.every((each) => isInBounds(analysis, each));
        });
        const line = text.split('\n')[text.slice(0, node.start).split('\n').length - 1];
        if (isProved === text.startsWith('/*?*/', node.end))
          found.push(`${node.source} is ${isProved ? 'proved' : 'not proved'} in ${line}`);
      });
      return found;
    }),
  );
  expect(mistakes).toEqual([]);
});

import { join } from 'node:path';
import { claimsIn } from '../../../src/checker/claims/find.js';
import { loadCompiler } from '../../../src/checker/compiler/load.js';
import { Program } from '../../../src/checker/compiler/program.js';
import { Analysis } from '../../../src/checker/flow/analysis.js';
import { findCounterexample } from '../../../src/checker/report/counterexamples/search.js';
import { createProject } from '../project.js';

/** Gives `use` the claims of `main.ts` that are out of range, each with a `search` for its inputs. */
export function withFailedClaims(version, files, use, options = {}) {
  using project = createProject(version, files, options);
  const compiler = loadCompiler(project.cwd);
  try {
    const program = new Program(compiler.open(join(project.cwd, 'tsconfig.json')).backend);
    const analysis = new Analysis(program);
    const claims = claimsIn(analysis, program.file(join(project.cwd, 'main.ts')));
    return use(
      claims
        .filter(({ failure }) => failure?.reason === 'out of range')
        .map(({ kind, node, failure }) => ({
          kind,
          start: node.start,
          search: (options?) => findCounterexample(analysis, node, failure, options),
        })),
    );
  } finally {
    compiler.close();
  }
}

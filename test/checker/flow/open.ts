import { join } from 'node:path';
import { loadCompiler } from '../../../src/checker/compiler/load.js';
import { Program } from '../../../src/checker/compiler/program.js';
import { Analysis } from '../../../src/checker/flow/analysis.js';
import { createProject } from '../project.js';

/** Gives `use` the analysis of some files, and a way to get the tree of each. */
export function withAnalysis(version, files, use) {
  using project = createProject(version, files);
  const compiler = loadCompiler(project.cwd);
  try {
    const opened = compiler.open(join(project.cwd, 'tsconfig.json'));
    const program = new Program(opened.backend);
    return use(new Analysis(program), (name) => program.file(join(project.cwd, name)), opened);
  } finally {
    compiler.close();
  }
}

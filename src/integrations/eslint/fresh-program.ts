// The parser's program learns of a change to a file only when that file is linted. In an editor or
// a daemon, a verdict would then rest on a helper as it was before a pull or a change of branch.
import { statSync } from 'node:fs';
import ts from 'typescript';
import { isComponent } from '../../checker/compiler/components.js';
import { memoize } from '../../checker/compiler/memo.js';
import { provenanceOf } from '../../checker/compiler/provenance.js';

function stampOf(fileName: string): string {
  const stats = statSync(fileName, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : 'gone';
}

/** The file on disk when this text of it was first seen. The parser's text may be unsaved. */
const firstStampOf = memoize(({ fileName }: ts.SourceFile) => stampOf(fileName));

/** A first run over many files spends at most this share of its time on looking for changes. */
const SHARE_OF_TIME = 0.02;

/** Takes the files that are `changed` from the disk, and the others from `parsed`. */
function reread(parsed: ts.Program, changed: ReadonlySet<ts.SourceFile>): ts.Program {
  const options = parsed.getCompilerOptions();
  const disk = ts.createCompilerHost(options);
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (fileName, ...rest) => {
    const known = parsed.getSourceFile(fileName);
    return known && !changed.has(known) ? known : disk.getSourceFile(fileName, ...rest);
  };
  const host = { ...disk, getSourceFile, useSourceOfProjectReferenceRedirect: () => true };
  const projectReferences = parsed.getProjectReferences() ?? [];
  return ts.createProgram({
    rootNames: parsed.getRootFileNames(),
    options,
    projectReferences,
    host,
  });
}

const sourcesOf = memoize((program: ts.Program) =>
  program
    .getSourceFiles()
    .filter(({ fileName }) => !isComponent(fileName) && provenanceOf(fileName) === 'project'),
);

const changedIn = (program: ts.Program): ts.SourceFile[] =>
  sourcesOf(program).filter(
    (file) =>
      stampOf(file.fileName) !== firstStampOf(file) && ts.sys.readFile(file.fileName) !== file.text,
  );

class Freshness {
  readonly #parsed: ts.Program;
  readonly #linted = new Set<ts.SourceFile>();
  #changed: readonly ts.SourceFile[] = [];
  #nextLook = 0;
  /** The last program that was made, and the parser's files that it has anew. */
  #last: { program: ts.Program; changed: ReadonlySet<ts.SourceFile> } | undefined;

  constructor(parsed: ts.Program) {
    this.#parsed = parsed;
  }

  #look(): void {
    const start = performance.now();
    this.#changed = changedIn(this.#parsed);
    const isOwn = (file: ts.SourceFile): boolean =>
      this.#parsed.getSourceFile(file.fileName) !== file;
    if (this.#last && changedIn(this.#last.program).some(isOwn)) this.#last = undefined;
    this.#nextLook = start + (performance.now() - start) / SHARE_OF_TIME;
  }

  programFor(linted: ts.SourceFile): ts.Program {
    if (this.#linted.has(linted) || performance.now() >= this.#nextLook) this.#look();
    this.#linted.add(linted);
    const changed = new Set(this.#changed.filter((file) => file !== linted));
    if (changed.size === 0) return this.#parsed;
    const last = this.#last;
    if (last?.changed.size === changed.size && [...changed].every((file) => last.changed.has(file)))
      return last.program;
    const program = reread(this.#parsed, changed);
    sourcesOf(program).forEach(firstStampOf);
    this.#last = { program, changed };
    return program;
  }
}

const freshnessOf = memoize((parsed: ts.Program) => new Freshness(parsed));

/** The parser's program, with each other source file that has changed on disk since it was read. */
export const freshProgram = (parsed: ts.Program, linted: ts.SourceFile): ts.Program =>
  freshnessOf(parsed).programFor(linted);

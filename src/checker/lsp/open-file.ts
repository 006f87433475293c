// A file that an editor has open, as one of its projects sees it between two edits.
import { SetupError } from '../compiler/backend.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import type { Analysis } from '../flow/analysis.js';
import { checkSource, type SourceReport } from '../workspace/check-source.js';
import type { Revision } from '../workspace/kept-project.js';
import { isOtherSource } from '../workspace/other-sources.js';
import { refuseConfig, type Project } from '../workspace/projects.js';
import type { Workspace } from '../workspace/workspace.js';

/** A stretch of a text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface FileRequest {
  readonly path: string;
  /** The configuration that the editor's settings name, if they name one. */
  readonly configFile: string | undefined;
}

export const overlaps = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export class OpenFile {
  readonly project: Project;
  readonly analysis: Analysis;
  readonly node: Node;
  readonly #revision: Revision;
  /** The statements at the top of the file that have a syntax error, and those errors. */
  readonly #halfTyped: readonly Span[];
  #report: SourceReport | undefined;

  constructor(revision: Revision, project: Project, node: Node) {
    refuseConfig(project.configFile, revision.opened.optionErrors());
    this.project = project;
    this.analysis = revision.analysis;
    this.node = node;
    this.#revision = revision;
    const errors = revision.opened.syntaxErrors(node.fileName);
    // What is missing from a statement may be noticed only at the first word of the next.
    this.#halfTyped = [
      ...errors,
      ...node.children.filter((statement, index, all) => {
        const reach = { start: statement.start, end: all[index + 1]?.start ?? node.end };
        return errors.some((error) => overlaps(error, reach));
      }),
    ];
  }

  get isStrict(): boolean {
    return !!this.project.config.strict;
  }

  get report(): SourceReport {
    if (this.#report) return this.#report;
    const { analysis, node, isStrict } = this;
    const errors = this.#revision.opened
      .typeErrors([node.fileName], () => {})
      .filter(({ fileName }) => fileName === node.fileName);
    return (this.#report = checkSource(analysis, node, errors, { isStrict }));
  }

  /** Nothing is said of half-typed code, since the parser has only guessed at it. */
  isWhole(span: Span): boolean {
    return !this.#halfTyped.some((each) => overlaps(each, span));
  }
}

const openFilesIn = memoize((_: Revision) => new Map<string, OpenFile | undefined>());

function openFileOf(revision: Revision, project: Project, fileName: string): OpenFile | undefined {
  const files = openFilesIn(revision);
  if (!files.has(fileName)) {
    const hasClaims =
      !isOtherSource(fileName) && revision.analysis.program.sourceNames.includes(fileName);
    files.set(
      fileName,
      hasClaims ? new OpenFile(revision, project, revision.file(fileName)) : undefined,
    );
  }
  return files.get(fileName);
}

/** Asks about a file in each project that it is in, or in the first of them. */
export function inProjects<Item>(
  workspace: Workspace,
  { path, configFile }: FileRequest,
  which: 'all' | 'first',
  ask: (file: OpenFile) => readonly Item[],
): Item[] {
  const memberships = workspace.membershipsOf(path, configFile);
  return memberships.slice(0, which === 'all' ? Infinity : 1).flatMap((membership) => {
    try {
      return workspace.use(membership, (revision) => {
        const file = openFileOf(revision, membership.project, membership.fileName);
        return file ? ask(file) : [];
      });
    } catch (error) {
      if (error instanceof SetupError) throw error;
      // A tree with syntax errors may lack parts that the checker counts on. `check` stops at those.
      if (workspace.use(membership, ({ opened }) => opened.syntaxErrors().length > 0)) return [];
      throw error;
    }
  });
}

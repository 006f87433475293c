// One project that stays open. After an edit it is read again when it is next asked about.
//
// Syntax trees, indexes and scopes are kept by file. No verdict is kept: a write or a getter in any
// file can change a proof in any other, whether or not one imports the other.
import type { Backend, Compiler, FileChanges, OpenProject } from '../compiler/backend.js';
import type { Node } from '../compiler/node.js';
import { Program } from '../compiler/program.js';
import { Analysis } from '../flow/analysis.js';

/** What a project tells the workspace that keeps it. */
export interface Keeper {
  throwIfCancelled(): void;
  /** Does work that reads files, perhaps a whole project, and takes note of those that it gives. */
  reading(work: () => readonly string[], isWhole: boolean): void;
}

/** A project between two edits. */
export class Revision {
  readonly opened: OpenProject;
  readonly fileNames: ReadonlySet<string>;
  #analysis: Analysis | undefined;

  constructor(opened: OpenProject, throwIfCancelled: () => void) {
    const backend = interruptible(opened.backend, throwIfCancelled);
    this.opened = { ...opened, backend };
    this.fileNames = new Set(backend.fileNames());
  }

  get analysis(): Analysis {
    return (this.#analysis ??= new Analysis(new Program(this.opened.backend)));
  }

  file(fileName: string): Node {
    return this.analysis.program.file(fileName);
  }
}

/** The analysis asks the compiler something at almost every step, so that is where it is stopped. */
function interruptible(backend: Backend, throwIfCancelled: () => void): Backend {
  const polling = <Ask extends (subject: never) => unknown>(ask: Ask): Ask =>
    Object.assign((subject: never) => (throwIfCancelled(), ask(subject)), ask);
  const questions = Object.entries(backend.ask).map(([name, ask]) => [name, polling(ask)]);
  return {
    ...backend,
    ask: Object.fromEntries(questions) as Backend['ask'],
    sourceFile: polling(backend.sourceFile),
  };
}

export class KeptProject {
  readonly #compiler: Compiler;
  readonly #configFile: string;
  readonly #keeper: Keeper;
  #opened: OpenProject | undefined;
  #revision: Revision | undefined;
  #edited = new Set<string>();
  #isLayoutChanged = false;

  constructor(compiler: Compiler, configFile: string, keeper: Keeper) {
    this.#compiler = compiler;
    this.#configFile = configFile;
    this.#keeper = keeper;
  }

  note({ edited, isLayoutChanged }: FileChanges): void {
    for (const name of edited) this.#edited.add(name);
    this.#isLayoutChanged ||= isLayoutChanged;
    if (isLayoutChanged || [...edited].some((name) => this.#revision?.fileNames.has(name)))
      this.#revision = undefined;
  }

  /** Does some work on the project as it is now. */
  use<Result>(work: (revision: Revision) => Result): Result {
    this.#keeper.throwIfCancelled();
    try {
      if (!this.#revision)
        this.#keeper.reading(() => this.#read(), !this.#opened || this.#isLayoutChanged);
      const result = work(this.#revision!);
      // The search for inputs catches what it does not expect, and may have caught the cancellation.
      this.#keeper.throwIfCancelled();
      return result;
    } catch (error) {
      // Work that was cut short leaves half of its answers in the analysis and in the compiler.
      this.#revision = undefined;
      throw error;
    }
  }

  close(): void {
    this.#opened?.close();
  }

  #read(): readonly string[] {
    const changes = { edited: this.#edited, isLayoutChanged: this.#isLayoutChanged };
    // If this fails half way, the next attempt must not build on it.
    this.#isLayoutChanged = true;
    this.#opened = this.#opened?.update(changes) ?? this.#compiler.open(this.#configFile);
    [this.#edited, this.#isLayoutChanged] = [new Set(), false];
    this.#revision = new Revision(this.#opened, this.#keeper.throwIfCancelled);
    return [...this.#revision.fileNames];
  }
}

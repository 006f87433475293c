// Projects that stay open, with the text that an editor has not saved. It is told of each change.
import { dirname, posix } from 'node:path';
import type { Compiler, CompilerSetup } from '../compiler/backend.js';
import { loadCompiler } from '../compiler/load.js';
import { readConfig } from './config.js';
import { foldersAround, Inputs, type Input } from './inputs.js';
import { KeptProject, type Keeper, type Revision } from './kept-project.js';
import { foldersOf } from './other-sources.js';
import { configIn, identityOf, listProjects, type Project } from './projects.js';

export interface Changes {
  /** The new text of files in an editor, or `null` for those that it has closed. */
  readonly unsaved: readonly (readonly [fileName: string, text: string | null])[];
  /** The files whose text on disk has changed. */
  readonly edited: readonly string[];
  readonly isLayoutChanged: boolean;
}

export interface WorkspaceHost {
  throwIfCancelled(): void;
  /** The compiler is about to read many files, which cannot be cancelled. */
  willRead(): void;
  /** What was read for the first time, no earlier than `since`. */
  didRead(inputs: readonly Input[], since: number): void;
}

/** A file in a project. The compiler may know it by another path than the editor does. */
export interface Membership {
  readonly compiler: Compiler;
  readonly project: Project;
  readonly fileName: string;
}

export class Workspace {
  readonly #host: WorkspaceHost;
  readonly #inputs = new Inputs();
  readonly #unsaved = new Map<string, string>();
  readonly #compilers = new Map<string, Compiler>();
  readonly #listed = new Map<string, readonly Project[]>();
  readonly #kept = new Map<string, KeptProject>();
  /** The configurations of the projects that each open file is in, or had to be sought in. */
  readonly #neededBy = new Map<string, ReadonlySet<string>>();
  readonly #keeper: Keeper;

  constructor(host: WorkspaceHost) {
    this.#host = host;
    this.#keeper = {
      throwIfCancelled: host.throwIfCancelled,
      reading: (work, isWhole) =>
        this.#reading(() => work().forEach((name) => this.#inputs.addSource(name)), isWhole),
    };
  }

  apply({ unsaved, edited, isLayoutChanged }: Changes): void {
    const names = new Set(edited);
    for (const [path, text] of unsaved) {
      if (text === null) this.#neededBy.delete(path);
      for (const name of [path, identityOf(path)]) {
        if (text === null) this.#unsaved.delete(name);
        else this.#unsaved.set(name, text);
        names.add(name);
      }
    }
    if (isLayoutChanged) this.#listed.clear();
    for (const kept of this.#kept.values()) kept.note({ edited: names, isLayoutChanged });
  }

  unsavedText(fileName: string): string | undefined {
    return this.#unsaved.get(fileName);
  }

  /** Has a file watched that no compiler reads. Call it before the file is read. */
  dependOn(...input: Input): void {
    if (this.#inputs.add(...input)) this.#reading(() => {});
  }

  /** The compiler for a configuration and the projects that it refers to. */
  compilerOf(configFile: string, overrides: CompilerSetup['overrides'] = {}): Compiler {
    let compiler = this.#compilers.get(configFile);
    if (!compiler) {
      const editing = { unsaved: this.#unsaved, throwIfCancelled: this.#host.throwIfCancelled };
      compiler = this.#reading(() => {
        this.#inputs.addPackagesOf(configFile);
        return this.#noting(loadCompiler(dirname(configFile), overrides, editing));
      });
      this.#compilers.set(configFile, compiler);
    }
    return compiler;
  }

  /** The projects of some configurations, each after those that it refers to. The first one's compiler reads them. */
  projectsOf(...configFiles: readonly [string, ...string[]]): readonly Project[] {
    const key = JSON.stringify(configFiles);
    if (!this.#listed.has(key)) {
      const compiler = this.compilerOf(configFiles[0]);
      this.#listed.set(
        key,
        this.#reading(() => listProjects(compiler, ...configFiles)),
      );
    }
    return this.#listed.get(key)!;
  }

  /** Does some work on a project as it is now, and opens it if need be. */
  use<Result>(
    { compiler, project: { configFile } }: Omit<Membership, 'fileName'>,
    work: (revision: Revision) => Result,
  ): Result {
    if (!this.#kept.has(configFile))
      this.#kept.set(configFile, new KeptProject(compiler, configFile, this.#keeper));
    return this.#kept.get(configFile)!.use(work);
  }

  /**
   * The projects in which `check` would look at a file: those that list it, or else the first that
   * imports it. They are sought under one configuration, or under each one above the file.
   */
  membershipsOf(path: string, only?: string): Membership[] {
    const needed = new Set<string>();
    const found = this.#search(path, only, needed);
    this.#neededBy.set(path, needed);
    // An editor may wander through many projects, so those of its closed files are let go.
    for (const [configFile, kept] of this.#kept) {
      if ([...this.#neededBy.values()].some((each) => each.has(configFile))) continue;
      kept.close();
      this.#kept.delete(configFile);
    }
    return found;
  }

  /** Does some work as if an open file had another text. */
  supposing<Result>(path: string, text: string, work: () => Result): Result {
    const real = this.#unsaved.get(path) ?? null;
    this.apply({ unsaved: [[path, text]], edited: [], isLayoutChanged: false });
    try {
      return work();
    } finally {
      this.apply({ unsaved: [[path, real]], edited: [], isLayoutChanged: false });
    }
  }

  /** False if a compiler has lost its process. */
  get isAlive(): boolean {
    return [...this.#compilers.values()].every((compiler) => compiler.isAlive());
  }

  *#configsAbove(path: string): Generator<string> {
    for (const folder of foldersAround(path)) {
      this.dependOn('setting', posix.join(folder, 'tsconfig.json'));
      const configFile = configIn(folder);
      if (configFile) yield configFile;
    }
  }

  #search(path: string, only: string | undefined, needed: Set<string>): Membership[] {
    const names = [path, identityOf(path)];
    for (const configFile of only ? [only] : this.#configsAbove(path)) {
      const compiler = this.compilerOf(configFile);
      const projects = this.projectsOf(configFile).filter(({ rootFiles }) => rootFiles.length > 0);
      const listing = projects.flatMap((project) => {
        const fileName = names.find((name) => project.rootFiles.includes(name));
        return fileName ? { compiler, project, fileName } : [];
      });
      for (const { project } of listing) needed.add(project.configFile);
      if (listing.length > 0) return listing;
      for (const project of projects) {
        needed.add(project.configFile);
        const fileName = this.use({ compiler, project }, ({ fileNames }) =>
          names.find((name) => fileNames.has(name)),
        );
        if (fileName) return [{ compiler, project, fileName }];
      }
    }
    return [];
  }

  #reading<Result>(work: () => Result, isLong = true): Result {
    const since = Date.now();
    if (isLong) this.#host.willRead();
    try {
      return work();
    } finally {
      this.#host.didRead(this.#inputs.take(), since);
    }
  }

  /** The same compiler, which notes each configuration that is read, even one that it refuses. */
  #noting(compiler: Compiler): Compiler {
    const readJson = (file: string): unknown => {
      this.#inputs.add('setting', file);
      return compiler.readJson(file);
    };
    return {
      ...compiler,
      readConfig: (configFile) => {
        try {
          const config = readConfig({ ...compiler, readJson }, configFile);
          for (const folder of foldersOf(configFile, config)) this.#inputs.add('folder', folder);
        } catch {
          // Whoever lists the projects says what is wrong with it.
        }
        const config = compiler.readConfig(configFile);
        for (const reference of config.references) this.#inputs.add('setting', reference);
        return config;
      },
    };
  }
}

// The snapshots through which TypeScript 7 reads a project, and reads it again after a change.
import { existsSync } from 'node:fs';
import type * as Fs from 'typescript-7/fs';
import type * as Sync from 'typescript-7/sync';
import { SetupError, type CompilerSetup, type FileChanges } from './backend.js';
import { isPlainUtf8, readText } from './encodings.js';
import { provenanceOf } from './provenance.js';

interface Source {
  readonly fs: typeof Fs;
  readonly session: Sync.API;
  readonly setup: CompilerSetup;
  readonly configFile: string;
}

export interface Reading {
  readonly project: Sync.Project;
  /** Takes the place of this one. */
  update(changes: FileChanges): Reading;
  dispose(): void;
}

type Entry = [fileName: string, text: string];

/** The API has no flags, so `--noEmit` and the others are set in a copy of the configuration. */
function configEntry({ session, setup, configFile }: Source): Entry {
  const config = session.readConfigFile(configFile).config as { compilerOptions?: object };
  const compilerOptions = { ...config.compilerOptions, ...setup.overrides, noEmit: true };
  return [configFile, JSON.stringify({ ...config, compilerOptions })];
}

/** A byte-order mark that is part of the text becomes another white space, which keeps positions. */
const entryOf = ({ setup }: Source, fileName: string): Entry => [
  fileName,
  (setup.unsaved.get(fileName) ?? readText(fileName)).replace(/^\uFEFF/, '\u00A0'),
];

function withTexts({ fs }: Source, base: Sync.Snapshot, entries: Entry[]): Sync.Snapshot {
  const next = base.update({ fileSystem: fs.createFileSystemLayer(entries), ensurePrograms: true });
  base.dispose();
  return next;
}

/**
 * @param seen The files whose encoding has been looked at.
 * @param predecessor Holds on to the trees of unchanged files, until the new snapshot has taken them.
 */
function readingOf(
  source: Source,
  snapshot: Sync.Snapshot,
  seen: Set<string>,
  predecessor?: Sync.Snapshot,
): Reading {
  const { configFile, setup } = source;
  const project = snapshot.getConfiguredProject(configFile);
  if (!project) throw new SetupError(`TypeScript could not open ${configFile}`);

  // The API's positions drift from its text in a file that is not plain UTF-8, so it is decoded here.
  const undecoded = project.program
    .getSourceFileNames()
    .filter((name) => !seen.has(name) && seen.add(name) && !setup.unsaved.has(name))
    .filter((name) => provenanceOf(name) === 'project' && !isPlainUtf8(name));
  if (undecoded.length > 0) {
    const entries = undecoded.map((name) => entryOf(source, name));
    return readingOf(source, withTexts(source, snapshot, entries), seen, predecessor);
  }

  return {
    project,
    update({ edited, isLayoutChanged }) {
      predecessor?.dispose();
      const names = [...edited].filter(existsSync);
      if (isLayoutChanged) return readProject(source, snapshot);
      const entries = names.map((name) => entryOf(source, name));
      return readingOf(source, withTexts(source, snapshot, entries), seen);
    },
    dispose() {
      predecessor?.dispose();
      snapshot.dispose();
    },
  };
}

/** A snapshot that is made from no other reads every file afresh. */
export function readProject(source: Source, predecessor?: Sync.Snapshot): Reading {
  const { fs, session, setup, configFile } = source;
  // A file that is not on disk would join the project, as it does not for the other compilers.
  const unsaved = [...setup.unsaved.keys()].filter(existsSync).map((name) => entryOf(source, name));
  const fileSystem = fs.createFileSystemLayer([configEntry(source), ...unsaved]);
  const snapshot = session.createSnapshot({ openProjects: [configFile], fileSystem });
  return readingOf(source, snapshot, new Set(), predecessor);
}

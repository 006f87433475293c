// Registers constants for `--fix`, and takes them back.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { readText } from '../compiler/encodings.js';
import { lineEndOf } from '../report/lines.js';
import { SetupError, type Compiler } from '../compiler/backend.js';
import {
  constantsIn,
  foldersForLiterals,
  LITERALS_FILE,
  literalsFileOf,
  MAX_CONSTANTS,
  renderLiterals,
} from '../workspace/literals.js';
import type { Project } from '../workspace/projects.js';
import { uninterrupted, writeWhole } from './write-file.js';

function readConstants(fileName: string): number[] {
  const constants = constantsIn(readText(fileName));
  if (constants) return constants;
  throw new SetupError(
    `${fileName} holds more than generated constants: move the rest to another file`,
  );
}

function writeConstants(fileName: string, constants: readonly number[], model: string): void {
  const text = renderLiterals(constants);
  writeWhole(fileName, Buffer.from(text.replaceAll('\n', lineEndOf(readText(model)))));
}

export interface Registration {
  readonly fileName: string;
  readonly added: readonly number[];
  /** The file as it was, if there was one. */
  readonly before: Buffer | undefined;
}

/** Takes back some constants of a registration. With all of them, the file is as it was before. */
export function withdrawConstants(
  { fileName, added, before }: Registration,
  constants: readonly number[],
): void {
  if (constants.length < added.length) {
    const kept = readConstants(fileName).filter((each) => !constants.includes(each));
    writeConstants(fileName, kept, fileName);
  } else if (before) writeWhole(fileName, before);
  else rmSync(fileName);
}

/**
 * Adds as many of the constants as there is room for, and gives those that it added. It adds none
 * if the configuration would not take in a new file, or if a library has no module for them.
 */
export function registerConstants(
  compiler: Compiler,
  project: Project,
  wanted: readonly number[],
): Registration | undefined {
  const existing = literalsFileOf(project);
  const known = existing ? readConstants(existing) : [];
  const added = [...new Set(wanted)]
    .filter((each) => !known.includes(each))
    .slice(0, Math.max(MAX_CONSTANTS - known.length, 0));
  if (added.length === 0) return undefined;
  if (existing) {
    const before = readFileSync(existing);
    writeConstants(existing, [...known, ...added], existing);
    return { fileName: existing, added, before };
  }
  const model = project.rootFiles.find((file) => existsSync(file))!;
  const isTakenIn = (fileName: string): boolean => {
    let isRoot = false;
    writeConstants(fileName, added, model);
    try {
      compiler.close();
      isRoot = compiler.readConfig(project.configFile).rootFiles.includes(fileName);
    } finally {
      if (!isRoot) rmSync(fileName);
    }
    return isRoot;
  };
  for (const fileName of foldersForLiterals(project).map(
    (folder) => `${folder}/${LITERALS_FILE}`,
  )) {
    if (!existsSync(fileName) && uninterrupted(() => isTakenIn(fileName)))
      return { fileName, added, before: undefined };
  }
  return undefined;
}

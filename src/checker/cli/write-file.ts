// Writes a file whole or not at all, and keeps its owner, its mode and its links.
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { SetupError } from '../compiler/backend.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs a short step that must not be left half done. Node cannot hand a signal to synchronous code,
 * so one that comes during the step is dropped; before and after it, a signal ends the process.
 */
export function uninterrupted<Result>(step: () => Result): Result {
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    return step();
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

/** Renames a new file over the old one, which is safe even against a crash. */
function replace(path: string, contents: Buffer, old: Stats | undefined): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, contents, { mode: old?.mode ?? 0o666 });
    if (old) {
      const { uid, gid } = statSync(temporary);
      if (uid !== old.uid || gid !== old.gid) chownSync(temporary, old.uid, old.gid);
      chmodSync(temporary, old.mode);
    }
    renameSync(temporary, path);
  } catch (error) {
    if (statSync(temporary, { throwIfNoEntry: false })?.isFile()) rmSync(temporary);
    throw error;
  }
}

/** Writes into the file itself. Its old bytes need no new room, so a full disk can take them back. */
function overwrite(path: string, contents: Buffer): void {
  const put = (bytes: Buffer): void => {
    writeFileSync(path, bytes, { flag: 'r+' });
    truncateSync(path, bytes.length);
  };
  const old = readFileSync(path);
  try {
    put(contents);
  } catch (error) {
    put(old);
    throw error;
  }
}

/** A folder that takes no new file, an owner that only root can give, a file that is mounted. */
const BARS_TO_REPLACING = ['EACCES', 'EPERM', 'EBUSY'];

function rewrite(path: string, contents: Buffer): void {
  accessSync(path, constants.W_OK);
  const old = statSync(path);
  if (old.nlink > 1) return overwrite(path, contents);
  try {
    replace(path, contents, old);
  } catch (error) {
    if (!BARS_TO_REPLACING.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    overwrite(path, contents);
  }
}

export function writeWhole(fileName: string, contents: Buffer): void {
  try {
    uninterrupted(() =>
      existsSync(fileName)
        ? rewrite(realpathSync(fileName), contents)
        : replace(fileName, contents, undefined),
    );
  } catch (error) {
    throw new SetupError(
      `could not write ${fileName}, which is unchanged: ${(error as Error).message}`,
    );
  }
}

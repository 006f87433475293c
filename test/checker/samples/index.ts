import { casts, narrowings, shared, updates } from './claims.js';
import { branches, changes, helpers, holes, loops, operators } from './flow.js';
import { constants, entries, generics, inferred, insides } from './loose.js';
import { precision } from './precision.js';
import { aliases, meetings, stale } from './proofs.js';

const marked = {
  casts,
  updates,
  narrowings,
  operators,
  branches,
  loops,
  changes,
  holes,
  stale,
  meetings,
  aliases,
  precision,
  entries,
  insides,
  constants,
  generics,
  inferred,
};

export const markedFiles = Object.keys(marked).map((name) => `${name}.ts`);

export const sampleFiles = Object.fromEntries(
  Object.entries({ ...marked, shared, helpers }).map(([name, text]) => [`${name}.ts`, text]),
);

/** The lines of a sample that must be reported. */
export const markedLines = (file) =>
  sampleFiles[file].split('\n').filter((line) => /\/\/ (\?|SR\d+)$/.test(line));

export const lineOf = (file, line) => sampleFiles[file].split('\n')[line - 1];

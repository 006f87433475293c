// A line that must be reported ends in its mark: `breaks` or `unproved` for SR1010, or another code.
import { calls, results, shrinking } from './functions.js';
import { handovers } from './handovers.js';
import { elsewhere, library, others } from './modules.js';
import { classes, objects } from './objects.js';
import { unkept } from './unkept.js';

const IMPORTS = `import type { Above, Add, AtLeast, AtMost, Below, Checked, Finite, Index, InRange, Int, IntInRange, Loose, NonNegativeInt, Percent, PositiveInt, Subtract, Uint8 } from 'ts-subrange';`;

const shared = `
export const share = (done: IntInRange<0, typeof total>, total: PositiveInt) => ((done / total) * 100) as Percent;
export function clamp(x: Finite, low: Finite, high: AtLeast<typeof low>): InRange<typeof low, typeof high> { return (x < low ? low : x > high ? high : x); }
export function item<T>(list: readonly T[], at: Index<typeof list>): T { return list[at] as T; }
export interface Progress { readonly total: PositiveInt; readonly done: IntInRange<0, Progress['total']> }
export declare function tick(): void;
`;

const marked = { calls, results, shrinking, handovers, objects, classes, unkept, elsewhere };
const withImports = (text) =>
  `${IMPORTS} import { clamp, item, share, tick, type Progress } from './shared.js';${text}`;

export const sampleFiles = {
  ...Object.fromEntries(
    Object.entries(marked).map(([name, text]) => [`${name}.ts`, withImports(text)]),
  ),
  'shared.ts': IMPORTS + shared,
  'jsx.tsx': withImports(others.jsx),
  'aliases.ts': others.aliases,
  ...library,
};

export const sampleOptions = {
  jsx: 'preserve',
  lib: ['es2023', 'dom'],
  noUncheckedIndexedAccess: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  erasableSyntaxOnly: false,
};

export const checkedFiles = Object.keys(sampleFiles).filter(
  (name) => !name.startsWith('node_modules'),
);

const MARK = / \/\/ (breaks|unproved|[A-Z]{2}\d+)$/;

/** Each marked line, as it is written. */
export const markedLines = (file) =>
  sampleFiles[file].split('\n').filter((line) => MARK.test(line));

/** The line of a finding, with the mark that the finding would have. */
export const asMarked = ({ file, line, code, verdict }) =>
  `${sampleFiles[file].split('\n')[line - 1].replace(MARK, '')} // ${code === 'SR1010' ? verdict : code}`;

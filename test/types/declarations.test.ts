import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import {
  compileProject,
  root,
  strictOptions,
  testedVersions,
  writeFiles,
} from '../../scripts/lib/compilers.js';

// Every type here is inferred, so the compiler must find a name for it.
const source = `import * as S from 'ts-subrange';
const Cents = S.subrange.int(0, 1e9).named('Cents');
declare const n: number, s: 200 | 404 | 500, byte: S.Uint8, maybe: S.Percent | undefined;
declare const cents: S.Infer<typeof Cents>, mixed: S.Percent | -1 | 'auto';
export const narrowed = () => [
  S.isInt(n) && n, S.isIntInRange(s, 400, 599) && s, S.isIntInRange(byte, 0, n) && byte,
  S.isNonNegative(maybe) && maybe, S.isPositive(cents) && cents, S.isInRange(mixed, -1, 50) && mixed,
] as const;
export const chosen = S.max(s, 200), highest = S.max([byte, 1, 300]), constant = S.lit(8080);
export const order = (x: S.Compare<0, -1 | 1>) => x, bounds = [S.Port.max, Cents.min] as const;
export const arm = S.matchRange(s, { '400..': (x) => x, else: (x) => x });
export const guarded = <T>(x: T) => (S.isInt(x) && S.isPositive(x) ? x : undefined);
export const sum = <T extends S.Percent>(a: T, b: T) => S.sqrt(S.add(S.abs(a), b));
export const three = <T extends S.Percent>(a: T, b: T) => S.max([a, b, 1]);
export const checked = <const N extends number>(x: S.Checked<N, S.Percent>) => [x, S.sqrt(x), S.divide(x, 2)] as const;
export const below = <const Max extends number>(x: S.IntInRange<0, Max>) => x;
export const branded = <const N extends number>(x: S.Lit<N>) => x;
export const clamped = <V extends number>(d: S.Definition<V>) => d.clamp(n);
export const lowestOfAny = <V extends number>(d: S.AnyDefinition<V>) => d.min;`;

// Outside the package, so that only its entry points can be named.
const folder = mkdtempSync(join(tmpdir(), 'subrange-type-names-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'node_modules'));
symlinkSync(root, join(folder, 'node_modules/ts-subrange'), 'junction');

test.each(testedVersions)('on TypeScript %s inferred types have public names', (version) => {
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: version };
  writeFiles(folder, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...strictOptions, ...emit },
      files: ['inferred.ts'],
    }),
    'inferred.ts': source,
  });
  expect(compileProject(version, folder).diagnostics).toEqual([]);

  const emitted = readFileSync(join(folder, version, 'inferred.d.ts'), 'utf8');
  expect(emitted).toContain('S.Sqrt<S.Add<S.Abs<T>, T>>');
  expect(emitted).not.toMatch(/dist\/|Staged/);
});

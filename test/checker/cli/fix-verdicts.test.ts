import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { expectFixed, unfixed } from './marked.js';

const head = `import type { IntInRange, Percent, Uint8, UnitInterval } from 'ts-subrange';
type Die = IntInRange<1, 6>;
`;

/** Each rests on the error that it is listed under. */
const dependents = {
  'n as Percent': `function f(n: number): UnitInterval { const p = n as Percent; return p / 100; }`,
  'a * 2': `function f(a: Percent): UnitInterval { const p: Percent = a * 2; return p / 100; }`,
  'a * 3': `function f(a: Percent, o: { p: Percent }): UnitInterval { o.p = a * 3; return o.p / 100; }`,
  'a * 4': `const unit = (p: Percent) => p / 100; const f = (a: Percent): UnitInterval => unit(a * 4);`,
  'a * 5': `const big = (a: Percent): Percent => a * 5; const f = (a: Percent): UnitInterval => big(a) / 100;`,
  'JSON.parse(s)': `function f(s: string): UnitInterval { const p: Percent = JSON.parse(s); return p / 100; }`,
  'n as Uint8': `function f(n: number): Uint8 { let b: number = n as Uint8; for (let i = 0; i < 3; i++) b = Math.floor(b / 2); return b; }`,
  'm as Percent': `function f(m: number) { const p = m as Percent; return (): UnitInterval => p / 100; }`,
  'k as Percent': `function f(k: number, x: number): UnitInterval { const p = k as Percent; if (!(x >= 0 && x <= p)) return 0; return x / 100; }`,
  'j as Percent': `function f(j: number): Die { const p = j as Percent; return p > 100 ? j : 1; }`,
  'Date.now() as Percent': `const TOP = Date.now() as Percent; function f(): UnitInterval { return TOP / 100; }`,
  'i as Percent': `function f(i: number): UnitInterval { const z = i as Die; const p = i as Percent; const h = (p / 2) as Percent; return h / 100; }`,
};

const independent = `${head}export function f(n: number, a: Percent): [Uint8, UnitInterval, UnitInterval, Percent] {
  const p = n as Percent;
  // ts-subrange-expect-error: the caller has checked it
  const q = n as Percent;
  return [‹(›p & 255‹) as Uint8›, ‹(›a / 100‹) as UnitInterval›, ‹(›q / 100‹) as UnitInterval›, p >= 0 && p < 50 ? ‹((›p * 2‹) as Percent)› : 0];
}`;

const overloads = `${head}declare function at(axis: 'x', index: Die): void;
declare function at(axis: 'y', index: Uint8, depth?: Die): void;
declare function at(place: { axis: 'x'; index: Die }): void;
declare function at(place: { axis: 'y'; index: Uint8 }): void;
declare class Grid { constructor(name: string, size: Die); constructor(size: Uint8, ...rest: Die[]); }
export function f(k: IntInRange<0, 5>) {
  at('x', ‹(›k + 1‹) as Die›);
  at('y', ‹(›k + 1‹) as Uint8›, ‹(›6 - k‹) as Die›);
  at({ axis: 'y', index: ‹(›k + 1‹) as Uint8› });
  new Grid(‹(›k * 2‹) as Uint8›, ‹(›k + 1‹) as Die›);
  at('x', k + 2);
  at('z', k + 1);
}`;

describe.each(testedVersions)('TypeScript %s', (version) => {
  const messagesAfterFix = (files) => {
    using project = createProject(version, unfixed(files));
    return expectFixed(project, files).errors;
  };

  test('leaves a value that fits only by an earlier error, and names that error', () => {
    const sources = Object.values(dependents).map((text, index) => [`${index}.ts`, head + text]);
    const errors = messagesAfterFix(Object.fromEntries(sources));
    Object.keys(dependents).forEach((error, index) => {
      expect
        .soft(errors.filter(({ file }) => file === `${index}.ts`).map(({ message }) => message))
        .toContainEqual(expect.stringContaining(`rests on the earlier error at ${error}.`));
    });
  });

  test('casts the values that fit whatever comes of an earlier error', () => {
    expect(messagesAfterFix({ 'a.ts': independent })).toMatchObject([{ code: 'SR1001', line: 4 }]);
  });

  test('judges an argument by the overload that it is meant for', () => {
    expect(messagesAfterFix({ 'a.ts': overloads }).map(({ message }) => message)).toEqual([
      expect.stringMatching(
        /^(this breaks: with k = 5, it is 7|not proved: k \+ 2 .* 2\.\.7), .* Die\./,
      ),
      expect.stringMatching(/^No overload matches/),
    ]);
  });

  test('casts in a branch that no value takes', () => {
    const files = {
      'a.ts': `${head}export const f = (p: Percent, n: number): Die => (p > 100 ? ‹(›n‹ as Die)› : p < 0 ? ‹(›500‹ as Die)› : 1);`,
    };
    using project = createProject(version, unfixed(files));
    expect(project.check().errors[0].message).toMatch(
      /^this fits: no value takes the branch with n,/,
    );
    expect(expectFixed(project, files)).toMatchObject({ errors: [], fixed: { constants: 0 } });
  });

  test('says nothing of ranges where a name is misspelled', () => {
    const errors = messagesAfterFix({
      'a.ts': `${head}export const f = (level: Percent): Percent => levle / 2;
export const g = (o: { level: Percent }): Percent => { const half = o.levle / 2; return half; };
declare function paint(colour: { red: Uint8; green: Uint8 }): void;
const colour = { red: 1, gren: 2 };
paint(colour);`,
    });
    expect(errors.filter(({ found }) => found)).toEqual([]);
    expect(errors.at(-1).message).toContain(`'green' is missing`);
  });
});

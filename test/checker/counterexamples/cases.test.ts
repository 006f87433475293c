import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { showPrimitive } from '../../../src/checker/report/counterexamples/inputs/show.js';
import { rounds } from '../../support/rounds.js';
import { cases, header, other } from './cases.js';
import { withFailedClaims } from './search.js';

function show(found) {
  if (!found) return 'none';
  const inputs = found.inputs.map(({ text, value }) => `${text} = ${value}`);
  return `${inputs.join(', ')} → ${showPrimitive(found.value)}`.trim();
}

/** For each line of code, what `answer` makes of each of its failed claims. */
function answersTo(version, lines, answer = ({ search }) => show(search()), options = {}) {
  const text = header + lines.join('\n');
  const lineAt = (start) => text.slice(header.length, start).split('\n').length - 1;
  return withFailedClaims(
    version,
    { 'main.ts': text, 'other.ts': other },
    (claims) =>
      lines.map((_, line) =>
        claims
          .filter(({ start }) => lineAt(start) === line)
          .sort((a, b) => a.start - b.start)
          .map(answer),
      ),
    options,
  );
}

const exported = (code, index) => `export const case${index} = ${code};`;

describe.each(testedVersions)('on TypeScript %s', (version) => {
  test('each case has its pinned inputs', () => {
    const answers = answersTo(
      version,
      cases.map(([code], index) => exported(code, index)),
    );
    expect(answers.map((each, index) => [cases[index][0], ...each])).toEqual(cases);
  });

  test('everyday inputs break a power, but neither a counter nor a half', () => {
    const lines = [
      '(attempts: NonNegativeInt) => (3 ** attempts) as NonNegativeInt',
      '(count: NonNegativeInt) => (count + 1) as NonNegativeInt',
      '(p: Positive) => (p / 2) as Positive',
    ].map(exported);
    const both = ({ search }) => [show(search({ isEveryday: true })), show(search())];
    expect(answersTo(version, lines, both).flat()).toEqual([
      ['attempts = 34 → 16677181699666568', 'attempts = 34 → 16677181699666568'],
      ['none', 'count = 9007199254740991 → 9007199254740992'],
      ['none', 'p = 5e-324 → 0'],
    ]);
  });

  test('each input says where it comes from', () => {
    const code =
      '(p: Percent, x: number, data: any, on: boolean) => (on ? p + x + data + load() + Math.random() - 1 : 0) as Percent';
    const origins = ({ search }) =>
      search().inputs.map(({ node, origin }) => `${node.source}: ${origin}`);
    expect(answersTo(version, [exported(code, 0)], origins)).toEqual([
      [
        [
          'on: other',
          'p: range',
          'x: plain number',
          'data: any',
          'load(): call',
          'Math.random(): language',
        ],
      ],
    ]);
  });

  test.runIf(rounds(false, true))(
    'the host calls back later, and its numbers are no inputs',
    () => {
      const lines = [
        '(n: Die) => { let k = 0; setTimeout(() => (n + k) as Die); k = 1; console.log(k); }',
        '(video: HTMLVideoElement) => video.playbackRate as UnitInterval',
      ].map(exported);
      expect(answersTo(version, lines, undefined, { lib: ['es2023', 'dom'] })).toEqual([
        ['n = 6 → 7'],
        ['none'],
      ]);
    },
  );

  test('a variable of a module is an input only if something writes it', () => {
    const lines = [
      'let fixed = 7, moving = 1; const TABLE = [1, 9], FILLED: number[] = [];',
      'export function move() { moving++; } FILLED.push(1);',
      'export const a = (x: Die) => (x + fixed) as Die;',
      'export const b = () => moving as Die;',
      'export const c = (second: boolean) => TABLE[second ? 1 : 0] as Die;',
      'export const d = () => FILLED.length as Die;',
      'export const e = 500 as Percent;',
      'let top = 5; top += 2; export const f = top as Die;',
      '[1, 2].forEach((x, index) => (x - index) as Die);',
    ];
    expect(answersTo(version, lines).flat()).toEqual([
      'x = 1 → 8',
      'moving = 7 → 7',
      'second = true → 9',
      'none',
      '→ 500',
      '→ 7',
      'none',
    ]);
  });
});

// The findings in generated programs do not depend on how those are spelled, imported or encoded.
import { beforeAll, describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { rounds } from '../../support/rounds.js';
import { seed } from '../../support/seed.js';
import { findingsOf, writeBatch } from './batch.js';
import { generatePrograms } from './generate.js';
import * as to from './rewrites.js';

const PROGRAMS = rounds(18, 54);

const together = {
  'a barrel, long non-ASCII names, no comments, CRLF and UTF-16': {
    style: 'barrel',
    rewrite: (text) => to.utf16be(to.crlf(to.noComments(to.nonAsciiNames(to.longNames(text))))),
  },
  'a paths alias, other names, code in comments, CR and Latin-1': {
    style: 'paths alias',
    rewrite: (text) => to.latin1(to.cr(to.otherNames(to.codeInComments(text)))),
  },
};

const singly = {
  'a barrel': { style: 'barrel' },
  'a paths alias': { style: 'paths alias' },
  'other names': { rewrite: to.otherNames },
  'long names': { rewrite: to.longNames },
  'non-ASCII names': { rewrite: to.nonAsciiNames },
  'long comments': { rewrite: to.longComments },
  'code in comments': { rewrite: to.codeInComments },
  'no comments': { rewrite: to.noComments },
  CRLF: { rewrite: to.crlf },
  CR: { rewrite: to.cr },
  'a byte-order mark': { rewrite: to.oneMark },
  'two byte-order marks': { rewrite: to.twoMarks },
  'UTF-16 LE': { rewrite: to.utf16le },
  'UTF-16 BE': { rewrite: to.utf16be },
  'Latin-1 in comments': { rewrite: to.latin1 },
  'GBK in comments': { rewrite: to.gbk },
};

describe.each(testedVersions)('on TypeScript %s', (version) => {
  function check({ style = 'named', rewrite } = {}) {
    const programs = to.withDirectives(generatePrograms(seed, PROGRAMS, { styles: [style] }));
    using project = writeBatch(version, programs, { rewrite });
    return {
      ...project.check(),
      text: programs.map(({ folder }) => project.read(`${folder}/main.ts`)).join(''),
    };
  }

  let original;
  beforeAll(() => {
    original = check();
  });

  test('the programs have claims that are proved, claims that fail, and directives', () => {
    const codes = [...original.errors, ...original.warnings].map(({ code }) => code);
    expect(original.proved).toBeGreaterThan(0);
    expect(codes.filter((code) => /^SR100[1-4]$/.test(code))).not.toEqual([]);
    expect(codes).toContain('SR1006');
  });

  test.each(Object.entries(rounds(together, { ...together, ...singly })))(
    'the findings are the same with %s',
    (_, variant) => {
      const changed = check(variant);
      expect(changed.text).not.toBe(original.text);
      expect(findingsOf(changed)).toEqual(findingsOf(original));
    },
  );
});

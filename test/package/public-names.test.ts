import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPublicApi } from '../../scripts/lib/public-api.js';

const api = readPublicApi();

// Released names are a promise: add lines to the list, and never take one out.
test('the public names are those listed in public-names.txt', () => {
  const listed = readFileSync(new URL('public-names.txt', import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/);
  const actual = api.flatMap(({ module, name, meaning, members }) => [
    `${module} ${name} (${meaning})`,
    ...members.map((member) => `${module} ${name}${member.name}`),
  ]);
  expect(
    listed.filter((name) => !actual.includes(name)),
    'dropped',
  ).toEqual([]);
  expect(
    actual.filter((name) => !listed.includes(name)),
    'not listed yet',
  ).toEqual([]);
});

test('every export has a doc comment with an example', () => {
  const bare = api.filter(({ summary, example }) => !summary || !example.startsWith('```ts'));
  expect(bare.map(({ name }) => name)).toEqual([]);
});

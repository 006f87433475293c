import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { topicOf, topics } from '../../scripts/lib/api-topics.js';
import { root } from '../../scripts/lib/compilers.js';

const place = (source: string) => topicOf({ module: 'ts-subrange', name: 'added', source }).title;

test('a new export goes to the topic of its file, or else of its folder', () => {
  expect(place('runtime/range/added')).toBe('Ranges');
  expect(place('runtime/range/range-set')).toBe('Sets and maps');
  expect(() => place('runtime/added/index')).toThrow(
    'added from ts-subrange has no topic: add src/runtime/added/index.ts to',
  );
});

test('each topic links to a page that exists', () => {
  expect(topics.filter(({ page }) => !existsSync(join(root, 'docs', page)))).toEqual([]);
});

// The browser's part of the table of limits, in Chromium. It is skipped on a machine that has none.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LIMITS, RESULTS } from '../../../src/checker/library/limit-table.js';
import { boundsOf } from '../../../src/checker/values/value.js';
import { endsOf, keyOf, takes } from './ends.js';
import { BROWSER_TRIALS, preparePage, resultsInPage } from './in-browser.js';

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find(existsSync);

/** Chromium takes more than the table here: it cuts off a fraction, and makes a radius a 32-bit float. */
const isUpToHost = (name, limit, number) =>
  !takes(limit, number) &&
  (name.startsWith('CanvasPath')
    ? Math.fround(number) === 0
    : /#(close|setTimeout|setInterval)$/.test(name) && takes(limit, Math.trunc(number)));

describe.skipIf(!executablePath)('Chromium', () => {
  const server = createServer(({ url }, response) => {
    response.writeHead(url === '/highest-status' ? 999 : 200, { 'content-type': 'text/html' });
    response.end('<!doctype html>');
  });
  let browser;
  let page;

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate(preparePage);
  });

  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  test('takes what the table takes, and nothing else', async () => {
    const wrong = [];
    for (const [name, trial] of Object.entries(BROWSER_TRIALS)) {
      for (const limit of LIMITS.get(name)!) {
        const numbers = endsOf(name, limit).filter((each) => !isUpToHost(name, limit, each));
        const outcomes = await page.evaluate(`Promise.all([${numbers}].map(async (n) => {
          try { return (await (${trial})(n, ${JSON.stringify(limit.option ?? limit.at)})) === false ? 'fails' : 'takes'; }
          catch { return 'throws'; }
        }))`);
        numbers.forEach((number, index) => {
          const expected = takes(limit, number)
            ? 'takes'
            : limit.outcome === 'throws'
              ? 'throws'
              : 'fails';
          if (outcomes[index] !== expected)
            wrong.push(`${keyOf(name, limit)}: ${number} ${outcomes[index]}`);
        });
      }
    }
    expect(wrong).toEqual([]);
  });

  test('gives the ends of each result, but for a size that no machine has the memory for', async () => {
    const results = await page.evaluate(resultsInPage);
    expect(Object.keys(results).sort()).toEqual([...RESULTS.keys()].sort());
    for (const [name, values] of RESULTS) {
      const { min, max } = boundsOf(values)!;
      expect(results[name][0], name).toBe(min);
      if (max < 2 ** 31) expect(results[name][1], name).toBe(max);
    }
  });
});

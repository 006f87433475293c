// Runs the built package, unbundled, in headless Chromium under a policy that forbids eval.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { root } from './lib/compilers.js';
import { listFiles } from './lib/files.js';

function findChromium(): string {
  const onPath = (process.env['PATH'] ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    );
  const found = process.env['CHROMIUM'] ?? onPath.find(existsSync);
  if (!found) throw new Error('no Chromium on PATH: install it, or set CHROMIUM to its path');
  return found;
}

const scripts = new Map(
  [...listFiles(['dist'], /\.js$/), 'test/browser/page.js'].map((file) => [
    `/${file.replaceAll('\\', '/')}`,
    readFileSync(join(root, file), 'utf8'),
  ]),
);
const html = '<!doctype html><body><script type="module" src="/test/browser/page.js"></script>';
const server = createServer(({ url = '' }, response) => {
  const body = url === '/' ? html : scripts.get(url);
  response.writeHead(body === undefined ? 404 : 200, {
    'content-type': `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`,
    'content-security-policy': "default-src 'none'; script-src 'self'",
  });
  response.end(body);
});

const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
try {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  const checks = JSON.parse(await page.locator('output').innerText()) as [
    string,
    unknown,
    unknown,
  ][];
  for (const [name, actual, expected] of checks) assert.deepEqual(actual, expected, name);
  console.log(`Chromium ${browser.version()}, eval forbidden\n${checks.length} passed, 0 failed`);
} finally {
  await browser.close();
  server.close();
}

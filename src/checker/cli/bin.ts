#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { main } from './main.js';

const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
const { version } = JSON.parse(manifest) as { version: string };

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// A run is short, and has many small functions that are each a little hot. Inlining them keeps the
// optimizer busy for longer than it pays: `npm run bench -- checker` takes an eighth less without.
setFlagsFromString('--no-turbo-inlining');

const { stdout, stderr, env } = process;
process.exitCode = main(process.argv.slice(2), {
  version,
  cwd: process.cwd(),
  stdout,
  stderr,
  env,
});

// Left to end by itself, Node first waits for its optimizer and takes its heap apart.
stdout.write('', () => stderr.write('', () => process.exit()));

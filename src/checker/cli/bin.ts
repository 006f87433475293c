#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { main } from './main.js';

const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
const { version } = JSON.parse(manifest) as { version: string };

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { stdout, stderr, env } = process;
process.exitCode = main(process.argv.slice(2), {
  version,
  cwd: process.cwd(),
  stdout,
  stderr,
  env,
});

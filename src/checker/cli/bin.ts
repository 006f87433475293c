#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { SetupError } from '../compiler/backend.js';
import { main, printFailure, watchRequestOf } from './main.js';
import { configsOf } from './run.js';

const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
const { version } = JSON.parse(manifest) as { version: string };

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { stdout, stderr, env } = process;
const surroundings = { version, cwd: process.cwd(), stdout, stderr, env };
const args = process.argv.slice(2);

function checkOnce(): void {
  // A run is short, and has many small functions that are each a little hot. Inlining them keeps the
  // optimizer busy for longer than it pays: `npm run bench -- checker` takes an eighth less without.
  setFlagsFromString('--no-turbo-inlining');
  process.exitCode = main(args, surroundings);
  // Left to end by itself, Node first waits for its optimizer and takes its heap apart.
  stdout.write('', () => stderr.write('', () => process.exit()));
}

/** The server and the watcher are not in this bundle, so a single check does not pay for them. */
async function start(): Promise<void> {
  if (args[0] === 'lsp' && !args.some((each) => each === '--help' || each === '-h')) {
    // Editors add the id of their process.
    const given = args
      .slice(1)
      .join(' ')
      .replace(/ ?--clientProcessId[= ]\d+/, '')
      .trim();
    if (given !== '--stdio')
      throw new SetupError(`lsp takes --stdio and nothing else, and got ${given || 'nothing'}`);
    return (await import('../lsp/server.js')).serve(version);
  }
  const request = watchRequestOf(args);
  if (!request) return checkOnce();
  const configFiles = configsOf(request, surroundings.cwd) as [string, ...string[]];
  (await import('./watch.js')).watch(request, configFiles, surroundings);
}

start().catch((error: unknown) => (process.exitCode = printFailure(error, surroundings)));

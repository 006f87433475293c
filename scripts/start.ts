// Compiles the example model and shows each verdict, checks values against it at run time, and
// runs the checker on an example with plain operators.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AnyDefinition } from '../src/index.js';
import { compile, root } from './lib/compilers.js';
import { manifest } from './lib/manifest.js';

const example = 'examples/domain-model.ts';
const samples = ['3', '99.5', '3000', '-1', '12px'];

function showVerdicts(): void {
  const lines = readFileSync(join(root, example), 'utf8')
    .split(/\r?\n/)
    .filter((line) => !line.includes('@ts-expect-error'));
  const { diagnostics } = compile('6', { 'model.ts': lines.join('\n') });
  const first = lines.findIndex((line) => line.includes('function uses')) + 1;
  const last = lines.indexOf('}', first);
  const stray = diagnostics.find(({ line }) => line <= first || line > last);
  if (stray) throw new Error(`${example} does not compile: ${stray.message}`);

  console.log(`At compile time (${example}, TypeScript 6)\n`);
  for (let index = first; index < last; index++) {
    const error = diagnostics.find(({ line }) => line === index + 1);
    console.log(`  ${error ? 'rejected' : 'accepted'}${lines[index]}`);
    if (error) console.log(`              ${error.code}: ${error.message.split('\n')[0]}`);
  }
}

async function checkValues(inputs: readonly string[]): Promise<void> {
  const model = pathToFileURL(join(root, example)).href;
  const { fields } = (await import(model)) as { fields: Record<string, AnyDefinition> };
  console.log('\nAt run time (pass your own values: npm start -- 42 0.5)');
  for (const input of inputs) {
    console.log(`\n  ${JSON.stringify(input)}`);
    for (const [name, definition] of Object.entries(fields)) {
      let verdict: string;
      try {
        verdict = `accepted  ${definition.fromString(input)}`;
      } catch (error) {
        if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
        verdict = `rejected  ${error.message}`;
      }
      console.log(`    ${name.padEnd(11)} ${verdict}`);
    }
  }
}

function runChecker(): void {
  const args = ['check', '-p', 'examples/plain-operators'];
  console.log(`\nPlain operators, with one bug among them (ts-subrange ${args.join(' ')})\n`);
  const command = [manifest.bin['ts-subrange']!, ...args];
  const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' });
  if (status !== 1)
    throw new Error(`the checker was to find the bug, but ended with status ${status}`);
}

showVerdicts();
await checkValues(process.argv.length > 2 ? process.argv.slice(2) : samples);
runChecker();

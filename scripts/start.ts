// Compiles the example model and shows each verdict, then checks values against it at run time.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AnyDefinition } from '../src/index.js';
import { compile, root } from './lib/compilers.js';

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

showVerdicts();
await checkValues(process.argv.length > 2 ? process.argv.slice(2) : samples);

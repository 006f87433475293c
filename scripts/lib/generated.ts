import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './compilers.js';

/** Formats and writes a generated file. With `--check`, fails if the file differs instead. */
export async function emit(file: string, text: string): Promise<void> {
  const filepath = join(root, file);
  const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, formatted);
  else if (existsSync(filepath) && readFileSync(filepath, 'utf8') === formatted) {
    console.log(`${file} is up to date`);
  } else {
    console.error(`${file} is out of date: run npm run generate`);
    process.exitCode = 1;
  }
}

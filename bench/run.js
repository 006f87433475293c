// npm run bench [-- name…], where a name is `compile`, `cliffs`, `editor`, `checker`, `server`,
// or a file of bench/runtime without its ending.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { benchChecker } from './checker.js';
import { benchCliffs, benchCompiler } from './compile.js';
import { benchEditor } from './editor.js';
import { benchRuntime } from './runtime.js';
import { benchServer } from './server.js';

const ofTypes = {
  compile: benchCompiler,
  cliffs: benchCliffs,
  editor: benchEditor,
  checker: benchChecker,
  server: benchServer,
};
const suites = [
  ...Object.keys(ofTypes),
  ...readdirSync(new URL('runtime', import.meta.url)).map((file) => file.replace('.js', '')),
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) throw new Error(`there is no benchmark ${unknown}: choose from ${suites.join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  if (name in ofTypes) await ofTypes[name]();
  else await benchRuntime(name);
}

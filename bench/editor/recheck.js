// node recheck.js <file> [<file>…]: opens the files in a language service, edits the first again and
// again as a person would, and prints what each recheck cost.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript-5';
import { median } from '../report.js';

const WARM_UP = 6;
const EDITS = 9;

const files = process.argv.slice(2);
const [edited] = files;
const { options } = ts.convertCompilerOptionsFromJson(
  { strict: true, target: 'es2022', lib: ['es2023'], module: 'nodenext', types: [] },
  '.',
);
let edits = 0;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCurrentDirectory: () => dirname(edited),
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => files,
  getScriptVersion: (file) => (file === edited ? `${edits}` : '0'),
  getScriptSnapshot(file) {
    const edit = file === edited ? `export const edit = ${edits};\n` : '';
    return ts.ScriptSnapshot.fromString(readFileSync(file, 'utf8') + edit);
  },
});

function recheck() {
  edits += 1;
  const start = process.cpuUsage();
  const diagnostics = service.getSemanticDiagnostics(edited);
  const { user, system } = process.cpuUsage(start);
  assert.deepEqual(
    diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    [],
  );
  return (user + system) / 1e6;
}

const seconds = Array.from({ length: WARM_UP + EDITS }, recheck).slice(WARM_UP);
const instantiations = service.getProgram().getInstantiationCount();
console.log(JSON.stringify({ seconds: median(seconds), instantiations }));

// Times the language server from an edit to its verdicts, beside a whole check and the compiler's
// own recheck, and follows its memory. `EDITS=100` makes a shorter run.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript-5';
import { COMMAND, descendantsOf, processes, startEditor } from '../test/checker/lsp/editor.js';
import { createProject } from '../test/checker/project.js';
import { generateProject } from './checker-project.js';
import { median, reportTarget } from './report.js';

const EDITS = Number(process.env.EDITS ?? 1000);
const WARM_UP = 20;
const EDITED = 'module100.ts';

const files = generateProject({ modules: 200, ordinaryParts: 4, claimsInEach: 5 });

/**
 * @param {number} count
 * @returns {string} A text that no earlier edit gave. Each odd one breaks a claim.
 */
const textAfter = (count) =>
  `${files[EDITED].replace('month + 1', `month + ${1 + (count % 2)}`)}\n// ${count}\n`;

/**
 * @param {() => unknown} work
 * @returns {Promise<number>}
 */
async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * @param {string} cwd
 * @returns {Promise<number>} The median time of the language service, as an editor's server uses it.
 */
async function timeCompiler(cwd) {
  const config = ts.getParsedCommandLineOfConfigFile(join(cwd, 'tsconfig.json'), {}, ts.sys);
  const edited = config.fileNames.find((name) => name.endsWith(`/${EDITED}`));
  let count = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => config.options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => `${count}`,
    getScriptFileNames: () => config.fileNames,
    getScriptVersion: (name) => (name === edited ? `${count}` : '0'),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === edited ? textAfter(count) : ts.sys.readFile(name)),
  });
  const times = [];
  while (++count <= Math.min(EDITS, 200))
    times.push(
      await millisecondsOf(() => assert.deepEqual(service.getSemanticDiagnostics(edited), [])),
    );
  return median(times.slice(WARM_UP));
}

/**
 * @param {number} pid
 * @returns {number} The resident memory of a process and all beneath it.
 */
function megabytesOf(pid) {
  const all = processes();
  const own = [pid, ...descendantsOf(pid, all)];
  return all.reduce((sum, each) => sum + (own.includes(each.pid) ? each.kilobytes : 0), 0) / 1024;
}

/**
 * @param {string} cwd
 * @returns {Promise<{ first: number, times: number[], memory: number[] }>}
 */
async function timeServer(cwd) {
  const editor = await startEditor(cwd, { capabilities: {} });
  try {
    const edit = (count) =>
      millisecondsOf(async () => {
        const codes = (await editor.edit(EDITED, textAfter(count))).map(({ code }) => code);
        assert.deepEqual(codes, count % 2 ? ['SR1001'] : []);
      });
    const [first, times, memory] = [await edit(0), [], []];
    for (let count = 1; count <= EDITS; count++) {
      times.push(await edit(count));
      if (count % 10 === 0) memory.push(megabytesOf(editor.server.pid));
    }
    return { first, times: times.slice(WARM_UP), memory };
  } finally {
    await editor[Symbol.asyncDispose]();
  }
}

/** @returns {Promise<void>} */
export async function benchServer() {
  const lines = Object.values(files).join('\n').split('\n').length;
  for (const version of ['5.9', '7']) {
    console.log(`\nThe language server on TypeScript ${version}: ${lines} lines, ${EDITS} edits`);
    const project = createProject(version, files);
    try {
      const { cwd } = project;
      const whole = await millisecondsOf(() =>
        assert.equal(spawnSync(process.execPath, [COMMAND, 'check'], { cwd }).status, 0),
      );
      const { first, times, memory } = await timeServer(cwd);
      const slow = times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
      console.log(
        `  a whole check ${whole.toFixed(0)} ms; the first verdicts ${first.toFixed(0)} ms; an edit ${median(times).toFixed(0)} ms, and 19 in 20 within ${slow.toFixed(0)} ms`,
      );
      reportTarget('an edit over a whole check', median(times) / whole, 0.1);
      if (version === '5.9') {
        const own = await timeCompiler(cwd);
        console.log(`  the compiler's own recheck ${own.toFixed(0)} ms`);
        reportTarget("an edit over the compiler's recheck", median(times) / own, 1.5);
      }
      // The collectors make it rise and fall, so each fifth of the run is taken at its median.
      const fifths = [0, 1, 2, 3, 4].map((index) =>
        median(memory.slice((index * memory.length) / 5, ((index + 1) * memory.length) / 5)),
      );
      console.log(`  memory in each fifth of the run: ${fifths.map(Math.round).join(', ')} MB`);
      reportTarget('memory in the last fifth over that in the second', fifths[4] / fifths[1], 1.1);
    } finally {
      project[Symbol.dispose]();
    }
  }
}

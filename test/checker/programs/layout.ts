// Spreads the steps of a program over functions and files.
import { identifier } from './template.js';

const DECLARATION = /^(?:(?:abstract )?class|(?:async )?function|const|interface|type) (\w+)/;

const indent = (lines) => lines.map((line) => `  ${line}`);
const isAsync = (lines) => lines.some((line) => /\bawait\b/.test(line));

function declareFunction(name, parameters, result, body) {
  const [keyword, type] = isAsync(body) ? ['async ', `Promise<${result}>`] : ['', result];
  return [`${keyword}function ${name}(${parameters}): ${type} {`, ...indent(body), '}'];
}

function inputsOf(program, step) {
  const [other, raw, flag] = ['other', 'raw', 'flag'].map((word) => identifier(word, program));
  const value = identifier('value', program, step - 1);
  return {
    names: `${value}, ${other}, ${raw}, ${flag}`,
    parameters: `${value}: $R, ${other}: $R, ${raw}: number, ${flag}: boolean`,
  };
}

/** Moves the statements of a step into a function from the range to the range. */
export function inFunction({ top, body }, program, step) {
  const [name, result] = [identifier('step', program, step), identifier('value', program, step)];
  const { names, parameters } = inputsOf(program, step);
  return {
    top: [...top, ...declareFunction(name, parameters, '$R', [...body, `return «${result}»;`])],
    body: [`const ${result} = ${isAsync(body) ? 'await ' : ''}${name}(${names});`],
  };
}

/** Moves the declarations of a step into a file of their own. */
export function inFile({ top, body }, step) {
  const names = top.flatMap((line) => DECLARATION.exec(line)?.[1] ?? []);
  if (names.length === 0) return { top, body };
  const exported = top.map((line) => (DECLARATION.test(line) ? `export ${line}` : line));
  return {
    top: [`import { ${names.join(', ')} } from './step${step}.js';`],
    body,
    files: { [`step${step}.ts`]: exported },
  };
}

/** The lines of each file. `main.ts` exports the function that runs the steps in turn. */
export function assemble(steps, program) {
  const name = identifier('main', program);
  const body = steps.flatMap((step) => step.body);
  const main = declareFunction(name, inputsOf(program, 1).parameters, 'void', body);
  return Object.assign(
    { 'main.ts': [...steps.flatMap((step) => step.top), ...main, `export default ${name};`] },
    ...steps.map((step) => step.files),
  );
}

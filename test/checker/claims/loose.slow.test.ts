// `Loose` where a sample of one file cannot show it: in JSX, and from a library's declarations.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, runCompiler, testedVersions, writeFiles } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';

/** The lines with a finding, beside those that are marked for one. */
function expectMarked(project, name) {
  const lines = project.read(name).split('\n');
  const { errors, warnings } = project.check();
  expect(
    [...errors, ...warnings].map(({ file, line, code }) => `${file} ${code} ${lines[line - 1]}`),
  ).toEqual(lines.filter((line) => line.endsWith('// !')).map((line) => `${name} SR1009 ${line}`));
}

const components = `
import { Component, useMemo, useState } from 'react';
import type { Loose, Percent, UnitInterval } from 'ts-subrange';
interface Props { opacity: Loose<UnitInterval>; onChange?: (level: Loose<Percent>) => void }
const Fade = ({ opacity, onChange }: Props) => <p onClick={() => onChange?.(opacity * 100)} />;
const Wrong = ({ opacity, onChange }: Props) => <p onClick={() => onChange?.(opacity * 255)} />; // !
const Meter = (_: { children: Loose<Percent> }) => null;
class Old extends Component<Props> {}
const usual = { opacity: 0.5 };
const bright = { opacity: 1.5 };
export function Page({ level }: { level: Loose<Percent> }) {
  const [plain, setPlain] = useState(0.5);
  const [opacity, setOpacity] = useState<Loose<UnitInterval>>(0.5);
  const share = useMemo(() => level / 100, [level]);
  return [
    <Fade opacity={0.37} onChange={setPlain} />,
    <Fade opacity={1.37} />, // !
    <Fade opacity={share} onChange={(next) => setOpacity(next / 100)} />,
    <Fade opacity={opacity} onChange={(next) => setOpacity(next)} />, // !
    <Fade opacity={opacity} onChange={setOpacity} />, // !
    <Fade opacity={plain} />, // !
    <Fade {...usual} />,
    <Fade {...bright} />, // !
    <Fade {...{ opacity: level }} />, // !
    <Old opacity={level / 100} />,
    <Wrong opacity={level} />, // !
    <Old opacity={level} />, // !
    <Meter>{level}</Meter>,
    <Meter>{level + 1}</Meter>, // !
  ];
}
`;

const library = `
import type { Loose, NonNegative, PositiveInfinity, PositiveInt, Uint64 } from 'ts-subrange';
export type Limit = Loose<NonNegative | PositiveInfinity>;
export interface Options { timeout?: Limit; delay?: (attempt: Loose<PositiveInt>) => Loose<NonNegative> }
export const send = (options: Options) => options.timeout;
export const seek = (offset: Loose<Uint64>) => ({ offset });
`;

const caller = `
import { seek, send } from 'requests';
send({ timeout: 5000, delay: (n) => n * 100 });
send({ timeout: Infinity });
send({ timeout: -1 }); // !
send({ delay: (n) => 100 - n }); // !
send({ timeout: (send({}) ?? 0) * 2 });
seek(seek(5n).offset / 2n);
seek(seek(5n).offset - 1n); // !
`;

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('a value that enters a Loose prop is a claim', () => {
    using project = createProject(
      version,
      { 'page.tsx': components },
      { jsx: 'react-jsx', lib: ['es2023', 'dom'] },
    );
    symlinkSync(
      join(root, 'node_modules/@types'),
      join(project.cwd, 'node_modules/@types'),
      'junction',
    );
    expectMarked(project, 'page.tsx');
  });

  test('so is one that enters a built library, in a program that imports nothing of ours', () => {
    using project = createProject(version, { 'caller.ts': caller });
    const folder = join(project.cwd, 'node_modules/requests');
    writeFiles(folder, {
      'package.json': '{ "type": "module", "types": "dist/index.d.ts" }',
      'index.ts': library,
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          module: 'nodenext',
          types: [],
          declaration: true,
          outDir: 'dist',
          skipLibCheck: true,
        },
        files: ['index.ts'],
      }),
    });
    expect(runCompiler(version, folder, ['-p', '.']).output).toBe('');
    expectMarked(project, 'caller.ts');
  });
});

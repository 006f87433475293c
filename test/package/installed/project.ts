import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect } from 'vitest';
import {
  compileProject,
  root,
  strictOptions,
  writeFiles,
  type Compiler,
} from '../../../scripts/lib/compilers.js';
import { listFiles } from '../../../scripts/lib/files.js';
import { manifest } from '../../../scripts/lib/manifest.js';

/** The packed package. scripts/check-package.ts makes it, and removes its folder afterwards. */
export const tarball = process.env.TARBALL!;

/** A user's project, outside the checkout. */
export class Project {
  readonly folder = mkdtempSync(join(dirname(tarball), 'project-'));

  constructor(type: 'module' | 'commonjs' = 'module', fields: object = {}) {
    this.write({ 'package.json': JSON.stringify({ private: true, type, ...fields }) });
  }

  write(files: Record<string, string>): void {
    writeFiles(this.folder, files);
  }

  read(file: string): string {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  /** Copies files or folders of the checkout to the same place here. */
  copy(...paths: string[]): void {
    for (const path of paths)
      cpSync(join(root, path), join(this.folder, path), { recursive: true });
  }

  /** Installs as a user does: a conflict between peers is an error. */
  install(...words: string[]): void {
    this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...words);
  }

  /** Links the checkout's copies of tools that are not under test. An install removes the links. */
  borrow(...names: string[]): void {
    for (const name of names) {
      const link = join(this.folder, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(join(root, 'node_modules', name), link, 'junction');
    }
  }

  /** Makes the compiler check all of the installed declarations, when `skipLibCheck` is off. */
  exposeDeclarations(): void {
    const dist = join('node_modules', 'ts-subrange', 'dist');
    const files = readdirSync(join(this.folder, dist), { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((file) => /\.d\.c?ts$/.test(file))) {
      const path = join(dist, file);
      this.write({ [path]: this.read(path).replace('// @ts-nocheck\n', '') });
    }
  }

  attempt(command: string, ...words: string[]): { status: number | null; output: string } {
    // What npm and vitest tell their own children is not meant for this project.
    const own =
      /^(npm_(?!config_)|npm_config_local_prefix$|VITEST|NODE_ENV$|NODE_PATH$|FORCE_COLOR$)/;
    const inherited = Object.entries(process.env).filter(([name]) => !own.test(name));
    const { status, stdout, stderr, error } = spawnSync(command, words, {
      cwd: this.folder,
      env: { ...Object.fromEntries(inherited), NO_COLOR: '1' },
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: 2 ** 27,
      timeout: 480_000,
      killSignal: 'SIGKILL',
    });
    if (error) throw error;
    return { status, output: (stdout + stderr).trim() };
  }

  /** Runs a command that must succeed, and gives what it printed. */
  run(command: string, ...words: string[]): string {
    const { status, output } = this.attempt(command, ...words);
    expect(status, `${command} ${words.join(' ')}\n${output}`).toBe(0);
    return output;
  }

  node(...words: string[]): string {
    return this.run(process.execPath, ...words);
  }

  /** The compiler that the project itself installed. */
  get compiler(): Compiler {
    return { folder: join(this.folder, 'node_modules', 'typescript') };
  }

  /** The compiler's errors. */
  compile(compiler: Compiler, files: string[], options: object = {}): string[] {
    const compilerOptions = { ...strictOptions, lib: ['es2023', 'dom'], ...options };
    this.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
    return compileProject(compiler, this.folder).diagnostics.map(
      ({ file, line, code, message }) => `${file}:${line} ${code} ${message}`,
    );
  }

  /** Runs the checkout's unit tests at these paths against what is installed here. */
  runUnitTests(paths: string[], node = process.execPath): void {
    this.copy(...paths);
    this.borrow('vitest');
    const config = { test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 } };
    this.write({ 'vitest.config.js': `export default ${JSON.stringify(config)};` });
    expect(this.run(node, 'node_modules/vitest/vitest.mjs', 'run')).toMatch(/Tests +\d+ passed/);
  }

  /** Runs the checkout's type tests at these paths against what is installed here. */
  runTypeTests(paths: string[]): { code: string; message: string }[] {
    this.copy(...paths);
    this.borrow('tsd');
    const compilerOptions = { ...manifest.tsd.compilerOptions, exactOptionalPropertyTypes: true };
    const settings = { ...JSON.parse(this.read('package.json')), tsd: { compilerOptions } };
    const options = {
      cwd: this.folder,
      typingsFile: 'empty.d.ts',
      testFiles: listFiles(paths, /\.ts$/),
    };
    this.write({
      'package.json': JSON.stringify(settings),
      'empty.d.ts': 'export {};',
      'tsd.cjs': `require('tsd').default(${JSON.stringify(options)})
        .then((errors) => console.log(JSON.stringify(errors)));`,
    });
    return JSON.parse(this.node('tsd.cjs')).map(({ fileName, line, message }) => ({
      code: readFileSync(resolve(this.folder, fileName), 'utf8').split('\n')[line - 1].trim(),
      message: `${fileName}:${line} ${message}`,
    }));
  }
}

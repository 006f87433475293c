// The editor's open files, and the questions about them that go to the process that checks.
import { join, resolve } from 'node:path';
import type * as Lsp from 'vscode-languageserver';
import { Supervisor, type Answer } from '../workspace/process/supervisor.js';
import { findConfig } from '../workspace/projects.js';
import type { EditorJobs } from './jobs.js';
import { DiagnosticSeverity, type TextDocument } from './library.js';
import type { FileRequest } from './open-file.js';
import { pathOf, toDiagnostic } from './protocol.js';
import { readSettings, type Settings } from './settings.js';

type Failure = Extract<Answer<unknown>, { message: string }>;

/** The files that can be in a program. Others may be open in a client that sends all. */
const SOURCE = /\.[cm]?[jt]sx?$/;

/** Those of them that can have claims. */
const CHECKED = /(?<!\.d)\.([cm]?ts|tsx)$/;

const CAUSES: Record<Failure['is'], (message: string) => string> = {
  refused: (message) => message,
  lost: (message) => `${message}, and did so again when it was started anew`,
  'timed out': (message) => `${message}. The setting "timeout" allows more`,
  fault: (message) =>
    `the check broke down, which is a fault in this package or in the compiler.\n${message}`,
};

export class Session {
  readonly supervisor: Supervisor<EditorJobs>;
  /** The folders that the editor has open. */
  folders: readonly string[] = [];
  #settings = readSettings({}, () => {});

  constructor(onChange: () => void) {
    this.supervisor = new Supervisor(join(import.meta.dirname, 'jobs.js'), onChange);
    this.supervisor.timeLimit = this.#settings.timeout;
  }

  get settings(): Settings {
    return this.#settings;
  }

  set settings(settings: Settings) {
    if (JSON.stringify(settings) === JSON.stringify(this.#settings)) return;
    this.#settings = settings;
    this.supervisor.timeLimit = settings.timeout;
    this.supervisor.resolveAgain();
  }

  setText(uri: string, text: string | undefined): void {
    const path = pathOf(uri);
    if (path && SOURCE.test(path)) this.supervisor.setText(path, text);
  }

  /** Asks about a document as it is now. One that can have no claims gets an empty list. */
  async ask<Name extends keyof EditorJobs>(
    name: Name,
    { uri }: TextDocument,
    details: Omit<Parameters<EditorJobs[Name]>[1], keyof FileRequest>,
    token?: Lsp.CancellationToken,
  ): Promise<Answer<ReturnType<EditorJobs[Name]>>> {
    const path = pathOf(uri);
    if (!path || !CHECKED.test(path) || path.includes('/node_modules/'))
      return { is: 'done', result: [] as never };
    let configFile;
    try {
      configFile = this.#configFor(path);
    } catch (error) {
      return {
        is: 'refused',
        message: `${(error as Error).message}, which the setting "project" names`,
      };
    }
    const request = { ...details, path, configFile } as Parameters<EditorJobs[Name]>[1];
    return this.supervisor.run(name, request, () => !token?.isCancellationRequested);
  }

  /**
   * `undefined` if a change came first. A file that could not be checked says so on its first line,
   * since no findings would pass for a proof.
   */
  async diagnosticsOf(
    document: TextDocument,
    token?: Lsp.CancellationToken,
  ): Promise<Lsp.Diagnostic[] | undefined> {
    const answer = await this.ask('findings', document, {}, token);
    if (answer.is === 'outdated') return undefined;
    if (answer.is === 'done') return answer.result.map((each) => toDiagnostic(document, each));
    const start = { line: 0, character: 0 };
    const message = `This file is not checked: ${CAUSES[answer.is](answer.message)}`;
    const severity = DiagnosticSeverity.Warning;
    return [{ range: { start, end: start }, severity, source: 'ts-subrange', message }];
  }

  #configFor(path: string): string | undefined {
    const { project } = this.#settings;
    const around = this.folders.filter((folder) => path.startsWith(`${folder}/`));
    const home = around.sort().at(-1) ?? this.folders[0] ?? resolve();
    return project === undefined ? undefined : findConfig(home, project);
  }
}

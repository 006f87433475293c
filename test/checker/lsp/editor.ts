// An editor for the tests: it starts the built command, and speaks the protocol to it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { root, writeFiles } from '../../../scripts/lib/compilers.js';

export const COMMAND = join(root, 'dist/checker/cli/bin.js');

export const PULLING = {
  textDocument: { diagnostic: {} },
  workspace: {
    diagnostics: { refreshSupport: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
  },
};

/** `ContentModified` and `ServerCancelled`, after which a client asks again. */
const OUTDATED = [-32801, -32802];

/** Waits until `look` gives something, and gives that. */
export async function until(look, seconds = 120) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await pause(25)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`this never came true: ${look}`);
}

/** The processes that are running, without those that only wait to be reaped. */
export const processes = () =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , kilobytes]) => ({ pid: +pid, parent: +parent, kilobytes: +kilobytes }));

/** The ids of a process's children, and then of theirs. */
export function descendantsOf(pid, all = processes()) {
  const children = all.filter(({ parent }) => parent === pid).map((each) => each.pid);
  return [...children, ...children.flatMap((child) => descendantsOf(child, all))];
}

export const haveEnded = (pids) => !processes().some(({ pid }) => pids.includes(pid));

export async function startEditor(cwd, { capabilities = PULLING as any, settings = {} } = {}) {
  const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio'], {
    cwd,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const connection = createMessageConnection(server.stdout as any, server.stdin as any);
  const uriOf = (name) => pathToFileURL(join(cwd, name)).href;
  const documents = new Map<string, TextDocument>();
  const [pushed, messages, requests] = [new Map(), [] as string[], [] as string[]];
  let onPush: (params) => void = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (params: any) => {
    pushed.set(params.uri, params);
    onPush(params);
  });
  connection.onNotification(
    'window/showMessage',
    ({ message }: any) => void messages.push(message),
  );
  connection.onRequest((method) => (requests.push(method), null));
  connection.listen();
  const notify = (method, params?) => void connection.sendNotification(method, params);
  const initialized: any = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(cwd).href,
    capabilities,
    initializationOptions: settings,
  });
  notify('initialized', {});

  async function ask(method, name, params = {}): Promise<any> {
    const textDocument = { uri: uriOf(name) };
    try {
      return await connection.sendRequest(`textDocument/${method}`, { textDocument, ...params });
    } catch (error: any) {
      if (!OUTDATED.includes(error.code)) throw error;
      return ask(method, name, params);
    }
  }

  /** Opens a file with this text, or changes it to that, without saving. */
  function type(name, text) {
    const [uri, old] = [uriOf(name), documents.get(name)];
    const version = (old?.version ?? 0) + 1;
    documents.set(name, TextDocument.create(uri, 'typescript', version, text));
    if (old) {
      const contentChanges = [{ text }];
      notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    } else {
      const textDocument = { uri, languageId: 'typescript', version, text };
      notify('textDocument/didOpen', { textDocument });
    }
    return version;
  }

  /** The place that `|` marks in a piece of the file's text. */
  function positionOf(name, marked) {
    const document = documents.get(name)!;
    const index = document.getText().indexOf(marked.replace('|', ''));
    if (index < 0) throw new Error(`${name} has no ${marked}`);
    return document.positionAt(index + marked.indexOf('|'));
  }

  return {
    server,
    exited,
    capabilities: initialized.capabilities,
    messages,
    requests,
    notify,
    ask,
    type,
    uriOf,
    textOf: (name) => documents.get(name)?.getText(),
    close(name) {
      documents.delete(name);
      notify('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
    },
    diagnostics: async (name) => (await ask('diagnostic', name)).items,
    /** What was last pushed for the file's present text. */
    pushed(name) {
      const { version, diagnostics } = pushed.get(uriOf(name)) ?? {};
      return version === documents.get(name)?.version ? diagnostics : undefined;
    },
    /** Types, and waits for the diagnostics of that text to be pushed. */
    edit: (name, text): Promise<any[]> =>
      new Promise((resolve) => {
        const wanted = type(name, text);
        onPush = ({ uri, version, diagnostics }) => {
          if (uri === uriOf(name) && version === wanted) resolve(diagnostics);
        };
      }),
    hover: async (name, marked) =>
      (await ask('hover', name, { position: positionOf(name, marked) }))?.contents.value,
    /** The text with its hints written in, each between ‹ and ›. */
    async hinted(name) {
      const document = documents.get(name)!;
      const range = { start: document.positionAt(0), end: document.positionAt(Infinity) };
      const edits = (await ask('inlayHint', name, { range })).map(({ position, label }) => ({
        range: { start: position, end: position },
        newText: `‹${label}›`,
      }));
      return TextDocument.applyEdits(document, edits);
    },
    actions(name, marked, only?) {
      const position = positionOf(name, marked);
      const range = { start: position, end: position };
      return ask('codeAction', name, { range, context: { diagnostics: [], only } });
    },
    /** Applies an action as VS Code does: a new file is made on disk, and its text is left unsaved. */
    apply({ edit }) {
      for (const { kind, uri, textDocument, edits } of edit.documentChanges) {
        const name = fileURLToPath(uri ?? textDocument.uri).slice(cwd.length + 1);
        const old = documents.get(name) ?? TextDocument.create('', '', 0, '');
        if (kind === 'create') writeFiles(cwd, { [name]: '' });
        else type(name, TextDocument.applyEdits(old, edits));
        if (kind === 'create') notify('workspace/didChangeWatchedFiles', { changes: [] });
      }
    },
    async [Symbol.asyncDispose]() {
      if (server.exitCode === null && server.signalCode === null) {
        await connection.sendRequest('shutdown');
        notify('exit');
      }
      await exited;
      connection.dispose();
    },
  };
}

/** The first line of each diagnostic, after its line number and its code. */
export const briefly = (diagnostics) =>
  diagnostics.map(
    ({ range, code = '', message }) => `${range.start.line + 1} ${code}: ${message.split('\n')[0]}`,
  );

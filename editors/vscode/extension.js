// Starts the language server of the ts-subrange that a project has installed. All else is the server's work.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commands, window, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

const LANGUAGES = ['typescript', 'typescriptreact'];

/** @type {Map<string, LanguageClient | undefined>} By the folder of the installed copy. */
const clients = new Map();

/** The copy that code in this file or folder would import. */
function copyFor(path) {
  const folder = dirname(path);
  if (folder === path) return undefined;
  const copy = join(folder, 'node_modules', 'ts-subrange');
  return existsSync(join(copy, 'package.json')) ? realpathSync(copy) : copyFor(folder);
}

/** Trust is given to the workspace, so a file from elsewhere starts nothing. */
const copyOf = (uri) => (workspace.getWorkspaceFolder(uri) ? copyFor(uri.fsPath) : undefined);

function clientFor(copy) {
  const { version, bin } = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  if (version.startsWith('0.1.')) {
    window.showWarningMessage(
      `ts-subrange ${version} has no language server. Install 0.2 or later.`,
    );
    return undefined;
  }
  // Each server sees the unsaved text of all files, and is asked only about those of its own copy.
  const ifOwn =
    (otherwise) =>
    (document, ...rest) => {
      const next = rest.pop();
      return copyOf(document.uri ?? document) === copy ? next(document, ...rest) : otherwise;
    };
  return new LanguageClient(
    'ts-subrange',
    { module: join(copy, bin['ts-subrange']), args: ['lsp'], transport: TransportKind.stdio },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })),
      middleware: {
        provideDiagnostics: ifOwn({ kind: 'full', items: [] }),
        provideHover: ifOwn(null),
        provideInlayHints: ifOwn(null),
        provideCodeActions: ifOwn(null),
      },
    },
  );
}

function serve({ uri, languageId }) {
  const copy = uri.scheme === 'file' && LANGUAGES.includes(languageId) && copyOf(uri);
  if (!workspace.isTrusted || !copy || clients.has(copy)) return;
  const client = clientFor(copy);
  clients.set(copy, client);
  // The client shows its own errors.
  client?.start().catch(() => {});
}

export async function deactivate() {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client?.dispose()));
}

export function activate({ subscriptions }) {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    // The package may have been installed since the file was opened.
    workspace.onDidSaveTextDocument(serve),
    commands.registerCommand('ts-subrange.restart', async () => {
      await deactivate();
      workspace.textDocuments.forEach(serve);
    }),
  );
  workspace.textDocuments.forEach(serve);
}

// `ts-subrange lsp --stdio`. This process only speaks the protocol, and so always answers.
import type * as Lsp from 'vscode-languageserver';
import type { Answer } from '../workspace/process/supervisor.js';
import { FIX_ALL } from './actions/action.js';
import {
  CodeActionKind,
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  ResponseError,
  TextDocument,
  TextDocuments,
  TextDocumentSyncKind,
  WatchKind,
} from './library.js';
import { pathOf, spanOf, toCodeAction, toHint, toHover } from './protocol.js';
import { Publisher } from './publisher.js';
import { Session } from './session.js';
import { readSettings, SECTION } from './settings.js';

/** A client that pulls is told to do so again once the changes have paused for so many milliseconds. */
const REFRESH_PAUSE = 300;

const CAPABILITIES: Lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  inlayHintProvider: true,
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL],
  },
};

const ignore = (): void => {};

/** Why a project cannot be checked is said once, in the diagnostics. */
function itemsOf<Item>(answer: Answer<readonly Item[]>): readonly Item[] {
  if (answer.is === 'outdated')
    throw new ResponseError(LSPErrorCodes.ContentModified, 'a file has changed');
  if (answer.is === 'fault') throw new ResponseError(LSPErrorCodes.RequestFailed, answer.message);
  return answer.is === 'done' ? answer.result : [];
}

class Server {
  readonly #connection = createConnection(process.stdin, process.stdout);
  readonly #documents = new TextDocuments(TextDocument);
  readonly #session = new Session(() => this.#refresh());
  #client: Lsp.ClientCapabilities = {};
  #options: object = {};
  #publisher: Publisher | undefined;
  #refreshTimer: NodeJS.Timeout | undefined;

  listen(version: string): void {
    this.#connection.onInitialize((params) => ({
      capabilities: this.#initialize(params),
      serverInfo: { name: SECTION, version },
    }));
    this.#connection.onInitialized(() => this.#register());
    this.#connection.onShutdown(() => this.#session.supervisor.close());
    this.#followChanges();
    this.#answerRequests();
    this.#documents.listen(this.#connection);
    this.#connection.listen();
  }

  #initialize(params: Lsp.InitializeParams): Lsp.ServerCapabilities {
    const { capabilities, workspaceFolders, rootUri, initializationOptions } = params;
    this.#client = capabilities;
    this.#session.folders = (workspaceFolders?.map(({ uri }) => uri) ?? [rootUri]).flatMap(
      (uri) => (uri && pathOf(uri)) || [],
    );
    this.#options = initializationOptions ?? {};
    this.#configure({});
    // A client that cannot be told to pull again would keep verdicts that a change on disk has outdated.
    if (
      capabilities.textDocument?.diagnostic &&
      capabilities.workspace?.diagnostics?.refreshSupport
    ) {
      const diagnosticProvider = { interFileDependencies: true, workspaceDiagnostics: false };
      return {
        ...CAPABILITIES,
        diagnosticProvider: { identifier: SECTION, ...diagnosticProvider },
      };
    }
    this.#publisher = new Publisher(this.#connection, (each) => this.#session.diagnosticsOf(each));
    return CAPABILITIES;
  }

  #register(): void {
    const { client } = this.#connection;
    const { didChangeConfiguration, didChangeWatchedFiles } = this.#client.workspace ?? {};
    if (didChangeConfiguration?.dynamicRegistration)
      client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(ignore);
    // The server watches what it has read. This finds a file that an import has been missing.
    const kind = WatchKind.Create | WatchKind.Delete;
    const watchers = [{ globPattern: '**/*.{ts,tsx,mts,cts}', kind }];
    if (didChangeWatchedFiles?.dynamicRegistration)
      client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(ignore);
    void this.#pullSettings();
  }

  async #pullSettings(): Promise<void> {
    if (!this.#client.workspace?.configuration) return;
    this.#configure(await this.#connection.workspace.getConfiguration(SECTION).catch(ignore));
  }

  #configure(settings: unknown): void {
    this.#session.settings = readSettings({ ...this.#options, ...(settings as object) }, (cause) =>
      this.#connection.sendNotification('window/showMessage', {
        type: 2,
        message: `ts-subrange: ${cause}`,
      }),
    );
  }

  #followChanges(): void {
    const session = this.#session;
    const { supervisor } = session;
    this.#documents.onDidChangeContent(({ document }) => {
      this.#publisher?.edited(document);
      session.setText(document.uri, document.getText());
    });
    this.#documents.onDidClose(({ document }) => {
      this.#publisher?.closed(document);
      session.setText(document.uri, undefined);
    });
    const reread = (): void => {
      supervisor.lookAtDisk();
      supervisor.resolveAgain();
    };
    this.#documents.onDidSave(reread);
    this.#connection.onDidChangeWatchedFiles(reread);
    this.#connection.onDidChangeConfiguration(({ settings }) => {
      const own: unknown = settings?.[SECTION];
      if (own) this.#configure(own);
      else void this.#pullSettings();
    });
  }

  /** Any change may change the verdicts and the ranges of any file. */
  #refresh(): void {
    void this.#publisher?.publishAll();
    clearTimeout(this.#refreshTimer);
    this.#refreshTimer = setTimeout(() => {
      const { diagnostics, inlayHint } = this.#connection.languages;
      if (!this.#publisher) Promise.resolve(diagnostics.refresh()).catch(ignore);
      if (this.#client.workspace?.inlayHint?.refreshSupport) inlayHint.refresh().catch(ignore);
    }, REFRESH_PAUSE);
  }

  #answerRequests(): void {
    const [connection, documents, session] = [this.#connection, this.#documents, this.#session];
    connection.languages.diagnostics.on(async ({ textDocument }, token) => {
      const document = documents.get(textDocument.uri);
      const items = document ? await session.diagnosticsOf(document, token) : [];
      if (items) return { kind: 'full', items };
      const data = { retriggerRequest: true };
      return new ResponseError(LSPErrorCodes.ServerCancelled, 'a file has changed', data);
    });
    connection.onHover(async ({ textDocument, position }, token) => {
      const document = documents.get(textDocument.uri);
      if (!document) return null;
      const offset = document.offsetAt(position);
      const [hover] = itemsOf(await session.ask('hover', document, { offset }, token));
      return hover ? toHover(document, hover, this.#client) : null;
    });
    connection.languages.inlayHint.on(async ({ textDocument, range }, token) => {
      const document = documents.get(textDocument.uri);
      const kinds = session.settings.hints;
      if (!document || kinds.length === 0) return [];
      const answer = await session.ask(
        'hints',
        document,
        { span: spanOf(document, range), kinds },
        token,
      );
      return itemsOf(answer).map((hint) => toHint(document, hint));
    });
    connection.onCodeAction(async ({ textDocument, range, context: { only } }, token) => {
      const document = documents.get(textDocument.uri);
      if (!document) return [];
      const answer = await session.ask(
        'actions',
        document,
        { span: spanOf(document, range), only },
        token,
      );
      return itemsOf(answer).flatMap(
        (action) => toCodeAction(document, action, this.#client) ?? [],
      );
    });
  }
}

/** Serves until the editor says so, closes the connection or ends. */
export function serve(version: string): void {
  new Server().listen(version);
}

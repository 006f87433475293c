// Pushes the diagnostics of the open files to a client that does not pull them.
import { setTimeout as pause } from 'node:timers/promises';
import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from './library.js';

/** The other files wait so many milliseconds after the edited one, in case the typing goes on. */
const TYPING_PAUSE = 150;

type Diagnose = (document: TextDocument) => Promise<Lsp.Diagnostic[] | undefined>;

export class Publisher {
  readonly #connection: Lsp.Connection;
  readonly #diagnose: Diagnose;
  /** The open documents by URI, from the one that was edited longest ago, with what was last sent. */
  readonly #open = new Map<string, { readonly document: TextDocument; sent?: string }>();
  #round = 0;

  constructor(connection: Lsp.Connection, diagnose: Diagnose) {
    this.#connection = connection;
    this.#diagnose = diagnose;
  }

  /** Puts a document first in line. Call it before the round that its edit starts. */
  edited(document: TextDocument): void {
    this.#open.delete(document.uri);
    this.#open.set(document.uri, { document });
  }

  closed(document: TextDocument): void {
    this.#open.delete(document.uri);
    void this.#connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
  }

  /** Goes through all the documents, until a later round takes over. */
  async publishAll(): Promise<void> {
    const round = ++this.#round;
    for (const [index, open] of [...this.#open.values()].reverse().entries()) {
      if (index === 1) await pause(TYPING_PAUSE);
      const diagnostics = round === this.#round && (await this.#diagnose(open.document));
      if (!diagnostics || round !== this.#round) return;
      const text = JSON.stringify(diagnostics);
      const { uri, version } = open.document;
      if (this.#open.get(uri) !== open || open.sent === text) continue;
      open.sent = text;
      void this.#connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }
}

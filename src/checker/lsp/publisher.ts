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
  /** The open documents, from the one that was edited longest ago, with what was last sent for each. */
  readonly #sent = new Map<TextDocument, string | undefined>();
  #round = 0;

  constructor(connection: Lsp.Connection, diagnose: Diagnose) {
    this.#connection = connection;
    this.#diagnose = diagnose;
  }

  /** Puts a document first in line. Call it before the round that its edit starts. */
  edited(document: TextDocument): void {
    this.#sent.delete(document);
    this.#sent.set(document, undefined);
  }

  closed(document: TextDocument): void {
    this.#sent.delete(document);
    void this.#connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
  }

  /** Goes through all the documents, until a later round takes over. */
  async publishAll(): Promise<void> {
    const round = ++this.#round;
    for (const [index, document] of [...this.#sent.keys()].reverse().entries()) {
      if (index === 1) await pause(TYPING_PAUSE);
      const diagnostics = round === this.#round && (await this.#diagnose(document));
      if (!diagnostics || round !== this.#round) return;
      const text = JSON.stringify(diagnostics);
      if (!this.#sent.has(document) || this.#sent.get(document) === text) continue;
      this.#sent.set(document, text);
      const { uri, version } = document;
      void this.#connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }
}

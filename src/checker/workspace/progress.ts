export interface Output {
  readonly isTTY?: boolean | undefined;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\x1b[2K';
const MILLISECONDS_BETWEEN = 100;

/** One line that is rewritten in place, on a terminal only. */
export class Progress {
  readonly #output: Output | undefined;
  #step = '';
  #shownAt = 0;

  constructor(output: Output) {
    this.#output = output.isTTY ? output : undefined;
  }

  show(step: string, done?: number, total?: number): void {
    if (!this.#output || (step === this.#step && Date.now() - this.#shownAt < MILLISECONDS_BETWEEN))
      return;
    [this.#step, this.#shownAt] = [step, Date.now()];
    this.#output.write(`${CLEAR_LINE}${step}${done ? `: file ${done} of ${total}` : '…'}`);
  }

  clear(): void {
    if (this.#step) this.#output?.write(CLEAR_LINE);
    this.#step = '';
  }
}

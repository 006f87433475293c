// The synchronous API sends a request and then blocks until the answer. Work that needs no answers
// can run between the two, which saves about 8% of the time in `npm run bench -- checker`.
import type * as Sync from 'typescript-7/sync';
import type { Meanwhile } from './backend.js';

/** The method by which the API sends. It is private, so nothing may depend on its being there. */
interface Sender {
  writeTuple?: (...message: unknown[]) => void;
}

class CompilerIsBusy extends Error {}

/** Makes a request, and runs `meanwhile` while the compiler works on it. */
export function whileWaiting<Answer>(
  session: Sync.API,
  request: () => Answer,
  meanwhile: Meanwhile,
): Answer {
  const sender = (session as unknown as { client?: { channel?: Sender } }).client?.channel;
  const send = sender?.writeTuple;
  if (!sender || typeof send !== 'function') return request();
  const faults: unknown[] = [];
  sender.writeTuple = (...message) => {
    send.apply(sender, message);
    sender.writeTuple = () => {
      throw new CompilerIsBusy();
    };
    try {
      meanwhile();
    } catch (error) {
      // The answer must be read first, or the next request would get it.
      if (!(error instanceof CompilerIsBusy)) faults.push(error);
    }
    sender.writeTuple = send;
  };
  try {
    const answer = request();
    if (faults.length > 0) throw faults[0];
    return answer;
  } finally {
    sender.writeTuple = send;
  }
}

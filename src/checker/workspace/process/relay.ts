// The main thread of the process that checks. It only passes messages, so however long the checker
// or its compiler takes, this sees at once that a job is out of date or that the supervisor is gone.
import { Worker } from 'node:worker_threads';
import type { Notice, Order } from './messages.js';

/** Ends the compiler's process too. On Windows, that ends with its parent. */
function endAll(): void {
  process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
}

process.on('disconnect', endAll);
if (!process.connected) endAll();

const latestRevision = new Int32Array(new SharedArrayBuffer(4));
const thread = new Worker(process.argv[2]!, {
  workerData: latestRevision,
  // The stack is that of a main thread, so that the same code is too deep here as for `check`.
  resourceLimits: { stackSizeMb: 1.15, maxYoungGenerationSizeMb: 96 },
});

process.on('message', (order: Order) => {
  Atomics.store(latestRevision, 0, order.revision);
  if (order.job) thread.postMessage(order);
});

function send(notice: Notice): void {
  process.send!(notice, (error: Error | null) => error && endAll());
}

thread.on('message', send);
thread.on('error', ({ message }: Error) => send({ is: 'lost', message }));

// The thread that holds a workspace, and does one job at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { SetupError } from '../../compiler/backend.js';
import { Workspace } from '../workspace.js';
import type { Jobs, Notice, Order, Outcome } from './messages.js';

export function serveJobs(jobs: Jobs): void {
  const send = (notice: Notice): void => parentPort!.postMessage(notice);
  let revision = 0;
  const isOutdated = (): boolean => Atomics.load(workerData as Int32Array, 0) !== revision;
  const workspace = new Workspace({
    throwIfCancelled() {
      if (isOutdated()) throw new Error('a file has changed');
    },
    willRead: () => send({ is: 'reading' }),
    didRead: (inputs, since) => send({ is: 'read', inputs, since }),
  });

  function perform({ name, request, changes }: NonNullable<Order['job']>): Outcome {
    try {
      workspace.apply(changes);
      return { is: 'done', result: jobs[name]!(workspace, request as never) };
    } catch (error) {
      if (isOutdated()) return { is: 'outdated' };
      if (error instanceof SetupError) return { is: 'refused', message: error.message };
      return workspace.isAlive
        ? { is: 'fault', message: (error as Error).stack ?? `${error}` }
        : { is: 'lost', message: "the compiler's process ended" };
    }
  }

  parentPort!.on('message', (order: Order) => {
    revision = order.revision;
    send(perform(order.job!));
  });
}

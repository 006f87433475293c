// What passes between the supervisor and the thread that checks.
import type { Input } from '../inputs.js';
import type { Changes, Workspace } from '../workspace.js';

/** What a thread can be asked to do, by name. Requests and results are plain data. */
export type Jobs = Record<string, (workspace: Workspace, request: never) => unknown>;

export interface Order {
  /** Counts the changes. A job is out of date once an order with a higher one has been sent. */
  readonly revision: number;
  readonly job?: { readonly name: string; readonly request: unknown; readonly changes: Changes };
}

export type Outcome =
  | { readonly is: 'done'; readonly result: unknown }
  /** A file changed, so the job was dropped. */
  | { readonly is: 'outdated' }
  /** `lost` is the end of a process, and `fault` an exception that nobody expected. */
  | { readonly is: 'refused' | 'fault' | 'lost' | 'timed out'; readonly message: string };

export type Notice =
  | Outcome
  | { readonly is: 'reading' }
  | { readonly is: 'read'; readonly inputs: readonly Input[]; readonly since: number };

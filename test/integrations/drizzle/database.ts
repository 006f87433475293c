// One database for all the suites, since starting it is most of their cost.
import { setFlagsFromString } from 'node:v8';
import { PGlite } from '@electric-sql/pglite';
import { afterAll } from 'vitest';

// Optimising PostgreSQL's WebAssembly takes longer than these tests run.
setFlagsFromString('--liftoff-only');

export const client = await PGlite.create();
afterAll(() => client.close());

export type { Codec, MultirangeCodec, RangeCodec } from './codec.js';
export { registerPgTypes } from './drivers/pg.js';
export { pgliteTypes } from './drivers/pglite.js';
export { postgresTypes, type PostgresTypes } from './drivers/postgres.js';
export * from './multiranges.js';
export * from './ranges.js';

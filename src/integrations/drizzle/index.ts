export type { ColumnOf } from './builder.js';
export * from './conditions.js';
export * from './operations.js';
export * from './range-columns.js';
export { subrangeCheck } from './subrange-check.js';
export { subrangeColumn } from './subrange-column.js';

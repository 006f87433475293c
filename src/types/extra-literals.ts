/**
 * Constants that every range holding them accepts bare, besides the integers from −128 to 255.
 * Add them by module augmentation, as keys or as the types of properties, or import
 * `ts-subrange/literals` for the common ones.
 *
 * @example
 * ```ts
 * import type { Port, UnitInterval } from 'ts-subrange';
 *
 * declare module 'ts-subrange' {
 *   interface ExtraLiterals {
 *     8080: true;
 *     fractions: 0.25 | 0.5;
 *   }
 * }
 *
 * const port: Port = 8080;
 * const half: UnitInterval = 0.5;
 * // @ts-expect-error
 * const wrong: UnitInterval = 8080;
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ExtraLiterals {}

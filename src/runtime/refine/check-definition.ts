import { show } from '../text/show.js';
import type { AnyDefinition } from './definition.js';

/** Throws unless `value` is a definition, of this copy of the package or of another. */
export function checkDefinition(value: AnyDefinition<unknown>): void {
  if (!Array.isArray(value?.intervals)) {
    throw new TypeError(`expected a definition such as Port, got ${show(value)}`);
  }
}

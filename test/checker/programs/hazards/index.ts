// Constructs whose unsafe variant compiles, and can put a value outside the range into its type.
import { widerAlias } from './aliases.js';
import { unannotatedAny } from './any.js';
import {
  changedReadonly,
  changedReadonlyConstant,
  hiddenGetter,
  replacedMethod,
} from './effects.js';
import { genericCast, interpolation } from './formulas.js';
import { overwrittenProperty } from './literals.js';
import { looseEntry } from './loose.js';
import { undefinedCast, undefinedInPatch } from './missing.js';
import { narrowerParameter } from './parameters.js';
import { staleNullCheck, staleObjectNarrowing, staleRangeTest } from './stale.js';
import { mixedTuple, updatedLiteral, updatedRange } from './updates.js';

export const hazards = {
  'stale null check': staleNullCheck,
  'stale narrowing of an object': staleObjectNarrowing,
  'stale test of a range': staleRangeTest,
  'undefined cast away': undefinedCast,
  'undefined in a patch': undefinedInPatch,
  'updated range': updatedRange,
  'updated literal type': updatedLiteral,
  'mixed tuple': mixedTuple,
  'overwritten property': overwrittenProperty,
  'any with no annotation': unannotatedAny,
  'narrower parameter': narrowerParameter,
  'changed readonly field': changedReadonly,
  'changed readonly constant': changedReadonlyConstant,
  'replaced method': replacedMethod,
  'hidden getter': hiddenGetter,
  'wider alias': widerAlias,
  'cast to a type parameter': genericCast,
  interpolation,
  'loose entry': looseEntry,
};

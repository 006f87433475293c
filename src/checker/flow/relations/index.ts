// What the rest of the checker may ask about the order of terms and about lengths.
export { lengthIn, lengthOf } from './lengths.js';
export { commonRelations, namedRelations, type NamedRelation } from './names.js';
export { assuming, isInBounds, isKnown } from './questions.js';

import { isFullRun } from '../../scripts/lib/compilers.js';

/** How many cases to generate: few in `npm test`, and all in `npm run test:full`. */
export const rounds = (quick: number, full: number) => (isFullRun ? full : quick);

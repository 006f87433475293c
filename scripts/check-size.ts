// Measures bundles, minified and gzipped, and fails if one has grown past its limit.
import { gzipSync } from 'node:zlib';
import { bundle } from './lib/bundle.js';

// Where the target is not met, the limit holds the size that was reached.
const entries = [
  { names: '{ isInRange }', target: 250, limit: 250 },
  { names: '{ Percent }', target: 1800, limit: 2500 },
  { names: '*', target: 14_000, limit: 18_800 },
];

for (const { names, target, limit } of entries) {
  const size = gzipSync(bundle(`export ${names} from 'ts-subrange';`), { level: 9 }).length;
  const verdict = size >= limit ? 'OVER THE LIMIT' : size < target ? 'target met' : 'target missed';
  console.log(`${names.padEnd(14)} ${size} bytes (target ${target}, limit ${limit}): ${verdict}`);
  if (size >= limit) process.exitCode = 1;
}

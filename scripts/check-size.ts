// Measures what people import, minified and gzipped, and fails if a bundle has reached its limit.
import { gzipSync } from 'node:zlib';
import { bundle } from './lib/bundle.js';

const limits = { isInRange: 250, Percent: 2800, add: 1000, Range: 15_000 };

for (const [name, limit] of Object.entries(limits)) {
  const size = gzipSync(bundle(`export { ${name} } from 'ts-subrange';`), { level: 9 }).length;
  console.log(`${name.padEnd(10)} ${size} bytes, ${size < limit ? 'under' : 'NOT under'} ${limit}`);
  if (size >= limit) process.exitCode = 1;
}

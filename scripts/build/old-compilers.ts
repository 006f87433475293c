import { writeFileSync } from 'node:fs';
import { manifest } from '../lib/manifest.js';

/**
 * package.json sends a compiler that is too old to a file that is not a module. The compiler's
 * error gives the name of that file, which is the message.
 */
export function writeNoticeForOldCompilers(): void {
  const notice = manifest.typesVersions['<5.4']!['*']![0]!;
  writeFileSync(notice, '// ts-subrange needs a later version of TypeScript than this one.\n');
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A comment with the licence of each package that these files of a bundle come from. */
export function licenceNotice(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
    const { name, version } = JSON.parse(manifest) as { name: string; version: string };
    const files = readdirSync(folder).filter((each) =>
      /^(licen[cs]e|thirdpartynotices)/i.test(each),
    );
    if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file`);
    const texts = files.map((each) => readFileSync(join(folder, each), 'utf8').trim());
    return `${name} ${version}\n\n${texts.join('\n\n')}`;
  });
  const text = notices.join('\n\n').replaceAll('\r\n', '\n').replaceAll('*/', '* /');
  return `/*!\nThis file includes the following packages.\n\n${text}\n*/\n`;
}

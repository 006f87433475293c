// Writes docs/api.md from the doc comments of the built declarations.
import { emit } from './lib/generated.js';
import { readPublicApi, type Export } from './lib/public-api.js';

const cell = (text: string): string => text.replaceAll('|', '\\|');

const row = ({ heading, meaning, summary }: Export): string =>
  `| \`${cell(heading)}\` | ${meaning} | ${cell(summary)} |`;

const memberList = ({ name, members }: Export): string =>
  `### ${name}\n\n${members.map((member) => `- \`${name}${member.name}\`${member.summary && `: ${member.summary}`}`).join('\n')}`;

const api = readPublicApi();
const sections = [...new Set(api.map(({ module }) => module))].map((module) => {
  const exports = api.filter((each) => each.module === module);
  return [
    `## ${module}`,
    `<!-- prettier-ignore -->\n| Name | Kind | What it is |\n| --- | --- | --- |\n${exports.map(row).join('\n')}`,
    ...exports.filter(({ members }) => members.length > 0).map(memberList),
  ].join('\n\n');
});

await emit(
  'docs/api.md',
  `# API reference

Generated from the doc comments by \`npm run generate\`. Each name also has a compiled example, which an editor shows on hover. \`Type.name\` is a static member and \`Type#name\` a member of an instance.

${sections.join('\n\n')}
`,
);

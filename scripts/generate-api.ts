// Writes docs/api.md from the built declarations and their doc comments.
import { format } from 'prettier';
import { topicOf, topics } from './lib/api-topics.js';
import { emit } from './lib/generated.js';
import { openPublicApi, type Export } from './lib/public-api.js';
import { Speller } from './lib/signatures.js';

const { api, checker } = openPublicApi();
const speller = new Speller(checker, api);

const wrap = (text: string): Promise<string> =>
  format(text, { parser: 'markdown', proseWrap: 'always', printWidth: 100 });

// The docs check compiles each `ts` block, and a signature is not a program.
const toEntry = async (exported: Export): Promise<string> => `### \`${exported.name}\`

${await wrap(exported.summary)}
\`\`\`typescript
${await speller.spell(exported)}
\`\`\`
`;

const sections = topics
  .map((topic) => ({ ...topic, exports: api.filter((each) => topicOf(each) === topic) }))
  .filter(({ exports }) => exports.length > 0)
  .map((section) => ({
    ...section,
    modules: [...new Set(section.exports.map(({ module }) => `\`${module}\``))].join(', '),
  }));

const contents = sections.map(
  ({ title, page }) =>
    `| [${title}](#${title.toLowerCase().replaceAll(' ', '-')}) | [${page}](${page}) |`,
);

const bodies = await Promise.all(
  sections.map(async ({ title, modules, exports }) =>
    [`## ${title}\n`, `From ${modules}.\n`, ...(await Promise.all(exports.map(toEntry)))].join(
      '\n',
    ),
  ),
);

await emit(
  'docs/api.md',
  `# API reference

Generated from the declarations by \`npm run generate\`. Each name also has a compiled example,
which an editor shows on hover. \`…\` stands for the inner workings of a type. A type that has no
entry here is not exported.

| Topic | Manual |
| --- | --- |
${contents.join('\n')}

${bodies.join('\n')}`,
);

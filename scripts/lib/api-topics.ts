import type { Export } from './public-api.js';

export interface Topic {
  readonly title: string;
  /** The page under docs/ that explains it. */
  readonly page: string;
  /** The files under src/ that declare its exports, by the start of their paths. */
  readonly sources: readonly string[];
}

/** The sections of docs/api.md, in order. */
export const topics: readonly Topic[] = [
  {
    title: 'Range types',
    page: 'types.md',
    sources: ['types/in-range', 'types/infinity', 'types/int-union', 'types/notation/'],
  },
  { title: 'Loose ranges', page: 'loose.md', sources: ['types/loose'] },
  {
    title: 'Constants',
    page: 'types.md',
    sources: ['types/checked', 'types/encoding/', 'runtime/refine/lit', 'literals'],
  },
  { title: 'Brands and queries', page: 'types.md', sources: ['types/'] },
  {
    title: 'Guards and assertions',
    page: 'definitions.md',
    sources: [
      'types/narrowed',
      'runtime/refine/guards',
      'runtime/refine/sign-guards',
      'runtime/refine/assertions',
    ],
  },
  { title: 'Definitions', page: 'definitions.md', sources: ['runtime/refine/', 'runtime/text/'] },
  { title: 'Presets', page: 'definitions.md', sources: ['runtime/refine/presets'] },
  {
    title: 'Schemas',
    page: 'recipes.md',
    sources: ['runtime/refine/text-schema', 'runtime/refine/export-schema'],
  },
  { title: 'Arithmetic', page: 'arithmetic.md', sources: ['runtime/arithmetic/'] },
  { title: 'Arithmetic on types', page: 'arithmetic.md', sources: ['types/arithmetic/'] },
  { title: 'Ranges', page: 'ranges.md', sources: ['runtime/range/'] },
  { title: 'Domains', page: 'ranges.md', sources: ['runtime/domain/'] },
  {
    title: 'Sets and maps',
    page: 'sets-and-maps.md',
    sources: ['runtime/range/range-set', 'runtime/range/range-map'],
  },
  { title: 'Range lists', page: 'range-lists.md', sources: ['runtime/range/parse-range-list'] },
  {
    title: 'Sequences',
    page: 'sequences.md',
    sources: ['runtime/sequence/', 'runtime/range/step-through'],
  },
  { title: 'Segments', page: 'segments.md', sources: ['runtime/segment/'] },
  { title: 'PostgreSQL', page: 'postgres.md', sources: ['integrations/postgres/'] },
  { title: 'Drizzle', page: 'drizzle.md', sources: ['integrations/drizzle/'] },
  { title: 'fast-check', page: 'recipes.md', sources: ['integrations/fast-check/'] },
  { title: 'ESLint', page: 'eslint.md', sources: ['integrations/eslint/'] },
];

/** The topic with the longest of the paths that match, so that a file can leave its folder's. */
export function topicOf({
  module,
  name,
  source,
}: Pick<Export, 'module' | 'name' | 'source'>): Topic {
  const [best] = topics
    .flatMap((topic) => topic.sources.map((start) => ({ topic, start })))
    .filter(({ start }) => source.startsWith(start))
    .sort((a, b) => b.start.length - a.start.length);
  if (best) return best.topic;
  throw new Error(
    `${name} from ${module} has no topic: add src/${source}.ts to scripts/lib/api-topics.ts`,
  );
}

import type { Named } from '../brand.js';

type TagKey = keyof Named<''>;
type AnyTags = Record<TagKey, unknown>;

// By way of `infer`, so that this is the very type that `named` made and not a deferred twin.
type NamedBy<Tags> = [keyof Tags] extends [infer Name extends PropertyKey] ? Named<Name> : never;

/** The tags that every member of `Range` has, or `unknown` if there are none. */
export type TagsOf<Range> = [Range] extends [AnyTags] ? NamedBy<Range[TagKey]> : unknown;

/** Each member with the tags of `Range`. */
export type TaggedAs<Type, Range> =
  unknown extends TagsOf<Range>
    ? Type
    : [Type] extends [TagsOf<Range>]
      ? Type
      : Type & TagsOf<Range>;

/** Each member without the tag that `named` gave it. Other tags stay. */
export type Untagged<Member> = Member extends AnyTags
  ? Member extends infer Bare & NamedBy<Member[TagKey]>
    ? Bare
    : Member
  : Member;

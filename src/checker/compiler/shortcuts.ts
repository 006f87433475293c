/** Ways to save time, none of which may change a finding. The tests turn each off and compare. */
export interface Shortcuts {
  /** A program that has no file of this package has no claims about ranges. */
  readonly programsWithoutRanges: boolean;
  /** A named type is not looked into if no declaration that it refers to names a range. */
  readonly typesWithoutRanges: boolean;
  /** A value is passed over if its syntax shows that the compiler checks it in full, as `'a'` does. */
  readonly plainValues: boolean;
  /** The compiler is asked once about all the uses of an import or a global. */
  readonly sharedNames: boolean;
  /** The native compiler gets many questions in one round trip. */
  readonly batches: boolean;
  /** A call is not looked into if its name, or its helper's own proofs, show that it breaks no implicit claim. */
  readonly idleCalls: boolean;
  /** An implicit claim that would only be counted gets no thorough run, which may move it between the counts. */
  readonly quickCounts: boolean;
}

export const ALL_SHORTCUTS: Shortcuts = {
  programsWithoutRanges: true,
  typesWithoutRanges: true,
  plainValues: true,
  sharedNames: true,
  batches: true,
  idleCalls: true,
  quickCounts: true,
};

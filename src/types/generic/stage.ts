// While an argument is generic, the compiler expands both branches of a conditional type whenever it
// infers, compares or looks for a constraint. It never expands a property that is not asked for. So
// a costly type is *staged*: it is an interface with `in out` parameters, indexed by `Stage`.
//
//   role    its name, on which a comparison with another staged interface fails before `known`
//   known   the real answer, once no argument is generic
//   read    what a value of the type is certain to be until then
//   write   what may be assigned to it until then, mostly `never`

/** `Known`, with the constraint `unknown` while `A` or `B` is generic. */
type Progress<A, B, Known> =
  // Inferring all three makes the tuples one type. To compare two, the compiler would build their
  // methods, which shows in `npm run bench -- editor`.
  [A, B, Known] extends [infer _A, infer _B, infer Key] ? Key : never;

// The compiler finds the constraint of this by trying that of `Key`. Given two keys, it reads the
// union of their properties and writes the intersection.
type KeyFor<Key> = Key extends unknown ? (unknown extends Key ? 'read' | 'write' : Key) : never;

/** The property of a staged interface that applies to these arguments. */
export type Stage<A, B = never, Known = 'known'> = KeyFor<Progress<A, B, Known>>;

/**
 * The first argument of a staged interface. The compiler cannot measure variance through `-?`, so it
 * compares `Box<5>` with `Box<10>` by their members, and not by the invariant stand-in.
 */
export type Unmeasured<Keys extends string> = { [Key in Keys]-?: never };

/**
 * A staged type for a parameter, which nothing is inferred to. Given an argument of another staged
 * type, the compiler would match the two part by part, and take an operand for the whole argument.
 * It looks through a `NoInfer` that stands alone here, hence the intersection.
 */
export type StagedParameter<
  Staged extends Record<'known' | 'read' | 'write', unknown>,
  A,
  B = never,
> = (NoInfer<Staged> & {})[Stage<NoInfer<A>, NoInfer<B>>];

/**
 * A staged type that, while it is generic, is assignable to `Supertype` as well as to its `read`.
 * The compiler tries two constraints in turn: the branches, of which it passes over one that is
 * `any`, and then the result for the constraint of `Key`.
 */
export type StagedSubtype<
  Staged,
  Key extends keyof Staged,
  Supertype,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  PassedOver = any,
> = Key extends unknown
  ? [Key, { value: Staged[Key] }] extends [unknown, { value: infer Value extends PassedOver }]
    ? Value
    : Supertype
  : never;

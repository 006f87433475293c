import type { Successor } from '../digits/step.js';
import type { WindowText } from '../encoding/window.js';
import type { Next } from '../encoding/window-table.js';
import type { As } from '../generic/as.js';
import type { Kind, Span } from './span.js';

/** `Successor`, with a look-up for the usual integers. */
type Following<Texts> = [Texts] extends [WindowText] ? Next[Texts] : FollowingEach<Texts>;
type FollowingEach<Text> = Text extends WindowText ? Next[Text] : Successor<Text>;

type LastOfRuns<Texts, All> = Texts extends unknown
  ? FollowingEach<Texts> extends All
    ? never
    : Texts
  : never;

// Two loops, as the compiler stops one at 1,000 steps.
type EndOfRun<At, Ends> = At extends Ends ? At : EndOfRun<Stride<FollowingEach<At>, Ends>, Ends>;
type Stride<At, Ends> = At extends Ends | `${string}00` ? At : Stride<FollowingEach<At>, Ends>;

type RunsFrom<Starts, Ends, Of extends Kind, AllStarts = Starts> = Starts extends string
  ? Span<
      Of,
      Starts,
      false,
      As<[AllStarts] extends [Starts] ? Ends : EndOfRun<Starts, Ends>, string>,
      false
    >
  : never;

/** A span for each run of consecutive integers among these texts. */
export type Runs<Texts extends string, Of extends Kind> = [Texts] extends [never]
  ? never
  : RunsFrom<Exclude<Texts, Following<Texts>>, LastOfRuns<Texts, Texts>, Of>;

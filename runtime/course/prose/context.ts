/** What the text of one step may refer to. */
import type { Outline, StepSource } from '../outline.ts';
import type { Workspace } from '../workspace.ts';
import type { Highlight } from './highlight.ts';

export interface ProseContext {
  outline: Outline;
  step: StepSource;
  workspace: Workspace;
  highlight: Highlight;
  /** `line` is a line of the step's `lesson.md`. */
  report(line: number, message: string): void;
  /** The anchors of the reference. Without them, an `api:` link is taken on trust. */
  apiNames?: string[];
}

/** A mistake in a link, a picture or a code block. Whoever catches it knows the line. */
export class ProseError extends Error {
  /** How many lines below the start of the block it is. */
  readonly offset: number;

  constructor(message: string, offset = 0) {
    super(message);
    this.offset = offset;
  }
}

/** Refuses a client that the step does not show. */
export function clientNamed(name: string, { workspace }: ProseContext): string {
  const shown = [...'ABCD'.slice(0, workspace.clients)];
  if (shown.includes(name)) return name;
  throw new ProseError(`This step has no client "${name}". It shows ${shown.join(' and ')}.`);
}

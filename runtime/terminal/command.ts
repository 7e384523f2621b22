/** What a subcommand of `meteor` is given, and how it fails. */
import type { History } from './history.ts';
import type { LineEditor } from './line-editor.ts';
import type { TerminalProject } from './project.ts';

export interface CommandContext {
  project: TerminalProject;
  editor: LineEditor;
  /** Each shell remembers its own inputs between visits. */
  histories: Map<string, History>;
}

export type Command = (args: string[], context: CommandContext) => Promise<void>;

/** A refusal, in words for the user. */
export class CommandError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

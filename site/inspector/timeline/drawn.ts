import type { Session } from '../session.svelte.ts';
import type { Arrow } from './layout.ts';

/** An arrow, with its state at the moment of drawing. */
export interface DrawnArrow extends Arrow {
  progress: ReturnType<Session['progress']>;
  selected: boolean;
  related: boolean;
}

/** The name of the colour that an arrow and its label share. */
export const colourOf = ({ entries: [entry], progress }: DrawnArrow): string =>
  entry!.failed || progress === 'lost' ? 'error' : progress === 'held' ? 'warn' : entry!.direction;

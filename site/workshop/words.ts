/** How the room's pages put things. */
import type { MeteorError } from '../../runtime/meteor/meteor/error.ts';
import type { Content } from '../../runtime/workshop/protocol.ts';

export const UNREACHABLE = 'The room cannot be reached. Check that you are on the workshop’s network.';

/** Why a call to the room failed, as a sentence. */
export function causeOf(failure: unknown): string {
  const { error, reason, message } = failure as MeteorError;
  return error === 'invocation-failed' ? UNREACHABLE : (reason ?? message);
}

export function duration(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  if (minutes < 1) return '< 1 min';
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const timeOfDay = (time: number): string =>
  new Date(time).toLocaleTimeString([], { hour: 'numeric', minute: '2-digit' });

export const counted = (count: number, one: string): string => `${count} ${one}${count === 1 ? '' : 's'}`;

export const KINDS: Record<Content['kind'], string> = {
  invitation: 'Invitation',
  snippet: 'Snippet',
  app: 'App',
};

/** `stepLabel` names a step. */
export function subjectOf(content: Content, stepLabel: (id: string) => string): string {
  if (content.kind === 'invitation') return stepLabel(content.step);
  return content.title || `Untitled ${content.kind}`;
}

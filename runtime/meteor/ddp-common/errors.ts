/** Errors on the wire. Only what an app marked as safe for clients ever gets there. */
import { MeteorError } from '../meteor/error.ts';
import { reportError } from '../meteor/report.ts';
import { isRecord } from './frames.ts';

type Thrown = Partial<MeteorError> & { sanitizedError?: Partial<MeteorError> };

/** The part of a thrown value that a client may see, if it has one. */
export function clientSafePart(thrown: unknown): Partial<MeteorError> | undefined {
  return (
    [thrown as Thrown | null, (thrown as Thrown | null)?.sanitizedError].find(
      (error) => error?.isClientSafe,
    ) ?? undefined
  );
}

/** What to send for a thrown value. Whatever the client is not told in full goes to the log. */
export function errorForClient(thrown: unknown, during: string): Record<string, unknown> {
  const safe = clientSafePart(thrown);
  if (!safe || safe !== thrown) reportError(thrown, during);
  const { error, reason, details, message } = safe ?? new MeteorError(500, 'Internal server error');
  return { isClientSafe: true, error, reason, details, message, errorType: 'Meteor.Error' };
}

export function errorFromServer(sent: unknown): MeteorError {
  const { error, reason, details } = isRecord(sent) ? sent : { error: 500, reason: sent, details: undefined };
  // A hostile peer can send objects that cannot be turned into a message.
  const plain = (value: unknown): unknown =>
    typeof value === 'object' && value ? JSON.stringify(value) : value;
  return new MeteorError(plain(error) as string, plain(reason) as string | undefined, details);
}

/** Finds names in the running app for a template to use. */
import type { ClientId } from '../../../runtime/engines/network.ts';
import type { Definition } from '../../../runtime/meteor/tools.ts';
import { isLive } from '../model/exchanges.ts';
import { word } from '../model/values.ts';
import type { Session } from '../session.svelte.ts';
import type { Names } from './templates.ts';

export function namesIn({ probe, app, live }: Session, sender: ClientId): Names {
  const own = (wanted: Definition['kind']) =>
    probe.definitions.value?.find(
      ({ kind, name, place }) => kind === wanted && place && name && name[0] !== '/',
    )?.name ?? undefined;
  const collection = app.database().collections.find(({ name }) => !/^(users$|meteor[_.])/.test(name));
  const subscription = live.exchanges.subscriptions.findLast(
    (sub) => sub.link.client === sender && isLive(sub),
  );
  return {
    publication: own('publication'),
    method: own('method'),
    collection: collection?.name,
    documentId: word(collection?.documents[0]?._id) || undefined,
    subscriptionId: subscription?.id,
  };
}

/** What clients are told about users without asking. `services` is never among it. */
import type { Server } from '../ddp-server/index.ts';
import type { Document } from '../minimongo/types.ts';
import type { AccountsCommon } from './accounts-common.ts';

export interface PublishedFields {
  /** Of the client's own user. */
  own: Document;
  /** What `autopublish` adds, for the client's own user and for all the others. */
  forLoggedInUser: string[];
  forOtherUsers: string[];
}

export const defaultPublishedFields = (): PublishedFields => ({
  own: { profile: 1, username: 1, emails: 1 },
  forLoggedInUser: ['profile', 'username', 'emails'],
  forOtherUsers: ['profile', 'username'],
});

const including = (names: string[]): Document => Object.fromEntries(names.map((name) => [name, 1]));

export function publishUsers(
  server: Server,
  accounts: AccountsCommon,
  fields: PublishedFields,
  autopublish: boolean,
): void {
  const publish = (find: (userId: string | null) => unknown): void =>
    server.publish(
      null,
      function () {
        return find(this.userId);
      },
      { is_auto: true },
    );
  const { users, _options } = accounts;
  publish((id) => {
    const named = Object.entries(_options.defaultFieldSelector ?? {}).filter(([, shown]) => shown);
    return id && users.find(id, { fields: { ...fields.own, ...Object.fromEntries(named) } });
  });
  if (!autopublish) return;
  publish((id) => id && users.find(id, { fields: including(fields.forLoggedInUser) }));
  publish((id) => users.find({ _id: { $ne: id } }, { fields: including(fields.forOtherUsers) }));
}

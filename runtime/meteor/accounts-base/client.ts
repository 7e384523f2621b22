import { Meteor } from '../meteor/index.ts';
import { lend } from '../meteor/lend.ts';
import type { ClientApp, PackageExports } from '../package.ts';
import { AccountsClient } from './accounts-client.ts';
import { lendToMeteor, optionsIn } from './accounts-common.ts';
import { takeLink } from './links.ts';

interface Templates {
  registerHelper(name: string, helper: () => unknown): void;
}

export function install(app: ClientApp, installed: PackageExports): PackageExports {
  // A link may be for another user, so the saved login waits until the link is dealt with.
  const firstLink = takeLink();
  const Accounts = new AccountsClient({
    ...optionsIn(Meteor.settings.public),
    _holdLogin: Boolean(firstLink),
  });
  const follow = (link: typeof firstLink): void => {
    if (!link) return;
    const resume = (): void => Accounts._followSavedLogin();
    const handler = Accounts._linkHandlers.get(link.kind);
    if (handler) handler(link.token, resume);
    else resume();
  };
  app.startup(() => follow(firstLink));
  // A preview has no address bar, so there a link arrives as a change of the fragment.
  globalThis.addEventListener?.('hashchange', () => follow(takeLink()));

  lendToMeteor(Accounts);
  lend(Meteor, Accounts, ['loggingIn', 'loginWithToken']);
  lend(Meteor, Accounts, ['loggingOut', 'logout', 'logoutOtherClients', 'logoutAllClients']);

  const templates = installed.Template as Templates | undefined;
  templates?.registerHelper('currentUser', () => Accounts.user());
  templates?.registerHelper('loggingIn', () => Accounts.loggingIn());
  templates?.registerHelper('loggingOut', () => Accounts.loggingOut());
  templates?.registerHelper('loggingInOrOut', () => Accounts.loggingIn() || Accounts.loggingOut());
  return { Accounts, AccountsClient };
}

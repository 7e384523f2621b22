/** Adds `{{> loginButtons}}` and `Accounts.ui` to an app. */
import { Template } from '../blaze/template.ts';
import type { ClientApp, PackageExports } from '../package.ts';
import type { Api } from './api.ts';
import { Ui } from './config.ts';
import { handleLinks } from './link-dialogs.ts';
import { loginButtons } from './login-buttons.ts';
import { STYLES } from './styles.ts';

export function install(app: ClientApp, installed: PackageExports): PackageExports {
  const api = installed as PackageExports & Api;
  const ui = new Ui();
  const hasPasswords = app.packages.has('accounts-password');
  Object.assign(api.Accounts, { ui });
  Object.assign(Template, { loginButtons: loginButtons(api, ui, hasPasswords) });
  if (hasPasswords) handleLinks(api);
  if (app.packages.has('accounts-ui-unstyled')) return {};
  // It goes first, so that the app's own rules win a tie.
  document.head.prepend(Object.assign(document.createElement('style'), { textContent: STYLES }));
  return {};
}

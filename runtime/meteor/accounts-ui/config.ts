/**
 * ## Accounts UI
 *
 * `meteor add accounts-ui accounts-password`, then put `{{> loginButtons}}` in a template. It signs people in
 * and out, creates accounts, and changes and resets passwords. With `align="right"` it opens to the left.
 */

const SIGNUP_FIELDS = [
  'USERNAME_AND_EMAIL',
  'USERNAME_AND_OPTIONAL_EMAIL',
  'USERNAME_ONLY',
  'EMAIL_ONLY',
] as const;

/** Options for login services that do not exist here. They are accepted, so that a real app loads. */
const UNUSED = [
  'passwordlessSignupFields',
  'requestPermissions',
  'requestOfflineToken',
  'forceApprovalPrompt',
];

export type SignupFields = (typeof SIGNUP_FIELDS)[number];

export class Ui {
  _options: { passwordSignupFields?: SignupFields } = {};

  /**
   * ### Accounts.ui.config
   *
   * `Accounts.ui.config({ passwordSignupFields })` chooses what the forms ask for: `'EMAIL_ONLY'` (the default),
   * `'USERNAME_ONLY'`, `'USERNAME_AND_EMAIL'` or `'USERNAME_AND_OPTIONAL_EMAIL'`.
   */
  config(options: { passwordSignupFields?: SignupFields }): void {
    const unknown = Object.keys(options).find(
      (key) => key !== 'passwordSignupFields' && !UNUSED.includes(key),
    );
    if (unknown) throw new Error(`Accounts.ui.config: Invalid option: ${unknown}`);
    const fields = options.passwordSignupFields;
    if (fields === undefined) return;
    if (!SIGNUP_FIELDS.includes(fields)) {
      throw new Error(
        `Accounts.ui.config: \`passwordSignupFields\` must be one of ${SIGNUP_FIELDS.join(', ')}.`,
      );
    }
    if (this._options.passwordSignupFields) {
      throw new Error("Accounts.ui.config: Can't set `passwordSignupFields` more than once");
    }
    this._options.passwordSignupFields = fields;
  }
}

/** Links that prove that a user reads an address. Each works once, and only while the user has that address. */
import type { AccountsServer } from '../accounts-base/accounts-server.ts';
import type { Outcome } from '../accounts-base/logins.ts';
import { linkLifetime } from '../accounts-base/options.ts';
import type { User } from '../accounts-base/types.ts';
import { sendMail, type Mail } from '../email/index.ts';
import { MeteorError } from '../meteor/error.ts';
import { andThen, type MaybeAsync } from '../meteor/maybe-async.ts';
import { isThenable } from '../meteor/report.ts';
import type { Document } from '../minimongo/types.ts';
import { Random } from '../random/index.ts';
import type { Directory } from './directory.ts';
import type { EmailTemplates, MailKind } from './templates.ts';

const VERIFICATIONS = 'services.email.verificationTokens';

interface Issued {
  email: string;
  user: User;
  token: string;
}

/** The user, the address, more to store with the token, and a query for the link. */
export type SendArguments = [
  userId: string,
  email?: string,
  extra?: Document,
  query?: Record<string, string>,
];

const has = (user: User, address: string | undefined): boolean =>
  user.emails?.some((each) => each.address === address) ?? false;

export class MailedLinks {
  readonly #accounts: AccountsServer & { emailTemplates: EmailTemplates };
  readonly #directory: Directory;

  constructor(accounts: AccountsServer & { emailTemplates: EmailTemplates }, directory: Directory) {
    this.#accounts = accounts;
    this.#directory = directory;
  }

  /** Without an address it takes the user's first, or for `verifyEmail` the first that is not verified. */
  issue(kind: MailKind, userId: string, address?: string, extra?: Document): Issued {
    const user = this.#directory.byId(userId);
    if (!user) throw this.#accounts._refusal("Can't find user");
    const email =
      address || user.emails?.find(({ verified }) => kind !== 'verifyEmail' || !verified)?.address;
    if (!email && kind === 'verifyEmail')
      throw this.#accounts._refusal('That user has no unverified email addresses.');
    if (!email || !has(user, email)) throw this.#accounts._refusal('No such email for user.');
    const token = Random.secret();
    const when = new Date();
    const reason = kind === 'enrollAccount' ? 'enroll' : 'reset';
    this.#accounts._documents.update(
      userId,
      kind === 'verifyEmail'
        ? { $push: { [VERIFICATIONS]: { token, address: email, when, ...extra } } }
        : { $set: { [`services.password.${reason}`]: { token, email, when, reason, ...extra } } },
    );
    return { email, user: this.#directory.byId(userId) as User, token };
  }

  /**
   * ### Accounts.sendResetPasswordEmail
   *
   * `await Accounts.sendResetPasswordEmail(userId, [address])`, `sendEnrollmentEmail` and
   * `sendVerificationEmail` mail a link to a user, and give `{ email, user, token, url, options }`. Server only.
   */
  send(
    kind: MailKind,
    ...[userId, address, extra, query]: SendArguments
  ): MaybeAsync<Issued & { url: string; options: Mail }> {
    const issued = this.issue(kind, userId, address, extra);
    return andThen(this.#accounts.urls[kind](issued.token, query), (url) =>
      andThen(this.#compose(kind, issued, url), (options) =>
        andThen(sendMail(options), () => ({ ...issued, url, options })),
      ),
    );
  }

  /** Who a reset or enrolment token is for. It throws if there is no such token. */
  checkReset(token: string): Outcome & { userId: string; email: string } {
    for (const kind of ['reset', 'enroll'] as const) {
      const user = this.#find(`services.password.${kind}`, token);
      const { when, email } = user?.services?.password?.[kind] ?? {};
      if (!user || !when || Date.now() - when.getTime() > linkLifetime(this.#accounts._options, kind))
        continue;
      const error = has(user, email) ? undefined : new MeteorError(403, 'Token has invalid email address');
      return { userId: user._id, email: email as string, error };
    }
    throw new MeteorError(403, 'Token expired');
  }

  useVerification(token: string): Outcome {
    const user = this.#find(VERIFICATIONS, token);
    const address = user?.services?.email?.verificationTokens?.find((each) => each.token === token)?.address;
    if (!user || !address) throw new MeteorError(403, 'Verify email link expired');
    const userId = user._id;
    if (!has(user, address))
      return { userId, error: new MeteorError(403, 'Verify email link is for unknown address') };
    this.markVerified(userId, address);
    this.#accounts._documents.update(userId, { $pull: { [VERIFICATIONS]: { address } } });
    return { userId };
  }

  markVerified(_id: string, address: string): void {
    this.#accounts._documents.update(
      { _id, 'emails.address': address },
      { $set: { 'emails.$.verified': true } },
    );
  }

  #find(path: string, token: string): User | undefined {
    return this.#accounts._documents.findOne({ [`${path}.token`]: token }) as User | undefined;
  }

  #compose(kind: MailKind, { email, user }: Issued, url: string): MaybeAsync<Mail> {
    const { [kind]: template, from: sender, headers } = this.#accounts.emailTemplates;
    const parts = [
      template.from?.(user) ?? sender,
      template.subject(user, url),
      template.text?.(user, url),
      template.html?.(user, url),
    ];
    return andThen(parts.some(isThenable) ? Promise.all(parts) : parts, ([from, subject, text, html]) => {
      const fields = Object.entries({ to: email, from, subject, text, html, headers });
      return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
    });
  }
}

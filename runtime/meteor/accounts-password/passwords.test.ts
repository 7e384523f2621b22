import { describe, expect, it } from 'vitest';
import { ACCOUNTS, refusal, startServer, until } from '../ddp-common/testing/app.ts';

const HIDDEN = [403, 'Something went wrong. Please check your credentials.'];

async function start(config = { ambiguousErrorMessages: false }) {
  const server = await startServer({ packages: ACCOUNTS });
  server.Accounts.config({ bcryptRounds: 4, ...config });
  server.Accounts.removeDefaultRateLimit();
  const mail = [];
  server.Email.customTransport = (message) => mail.push(message);
  const id = await server.Accounts.createUserAsync({ email: 'Ana@example.com', password: 'pw' });
  const hash = () => /#\/\S+/.exec(mail.at(-1).text)[0];
  const user = () => server.Meteor.users.findOneAsync(id);
  return { ...server, id, mail, user, hash, token: () => hash().split('/')[2], a: await server.client() };
}

describe('a password', () => {
  it('travels as a digest and is stored as a bcrypt hash', async () => {
    const { a, Meteor } = await start();
    await a.Accounts.createUserAsync({ username: 'bo', password: 'open sesame' });
    const stored = await Meteor.users.findOneAsync(a.Meteor.userId());
    expect(stored.services.password.bcrypt).toMatch(/^\$2[aby]\$04\$/);
    expect(JSON.stringify([a.link.frames, stored])).not.toContain('sesame');
  });

  it('fails without saying why, unless the app allows it', async () => {
    const tries = async ({ a }) => [
      await refusal(a.Meteor.loginWithPasswordAsync('ana@example.com', 'no')),
      await refusal(a.Meteor.loginWithPasswordAsync('nobody', 'pw')),
      await refusal(a.Accounts.createUserAsync({ email: 'ANA@example.com', password: 'pw' })),
    ];
    expect(await tries(await start({}))).toEqual([HIDDEN, HIDDEN, HIDDEN]);
    const reasons = ['Incorrect password', 'User not found', 'Email already exists.'];
    expect(await tries(await start())).toEqual(reasons.map((reason) => [403, reason]));
  });

  it('cannot be got round with a selector', async () => {
    const { a } = await start();
    const any = { $ne: null };
    const calls = [
      ['login', { user: { email: any }, password: 'pw' }],
      ['login', { resume: any }],
      ['resetPassword', any, 'pw'],
      ['verifyEmail', any],
      ['forgotPassword', { email: any }],
      ['createUser', { username: any, password: 'pw' }],
    ];
    for (const call of calls)
      expect(await refusal(a.Meteor.callAsync(...call))).toEqual([400, 'Match failed']);
  });

  it('can be changed, which signs out the other clients', async () => {
    const { a, client, id } = await start();
    const b = await client();
    for (const { Meteor } of [a, b]) await Meteor.loginWithPasswordAsync('ana@example.com', 'pw');
    expect(await refusal(a.Accounts.changePasswordAsync('no', 'new'))).toEqual([403, 'Incorrect password']);
    await a.Accounts.changePasswordAsync('pw', 'new');
    await until(() => b.Meteor.userId() === null);
    await b.Meteor.loginWithPasswordAsync({ id }, 'new');
    expect(a.Meteor.userId()).toBe(id);
  });
});

describe('signing up', () => {
  it('gives a name to only one of two who ask at once', async () => {
    const { Accounts } = await start();
    const both = ['Bo', 'bO'].map((username) =>
      refusal(Accounts.createUserAsync({ username, password: 'pw' })),
    );
    expect((await Promise.all(both)).sort()).toEqual([[403, 'Username already exists.'], 'not refused']);
  });

  it('can be forbidden to clients, or kept to one domain', async () => {
    const { a, Accounts } = await start({
      forbidClientAccountCreation: true,
      restrictCreationByEmailDomain: 'example.com',
    });
    const options = { email: 'bo@not-example.com', password: 'pw' };
    expect(await refusal(a.Accounts.createUserAsync(options))).toEqual([403, 'Signups forbidden']);
    expect(await refusal(Accounts.createUserAsync(options))).toEqual([403, '@example.com email required']);
  });

  it('needs a name and a password', async () => {
    const { createUserAsync } = (await start()).a.Accounts;
    expect(await refusal(createUserAsync({ password: 'pw' }))).toEqual([
      400,
      'Need to set a username or email',
    ]);
    expect(await refusal(createUserAsync({ username: 'bo', password: '' }))).toEqual([
      400,
      'Password may not be empty',
    ]);
  });
});

describe('a mailed link', () => {
  it('resets a password once, signs in and verifies the address', async () => {
    const { a, client, mail, hash, token, user, id } = await start();
    await a.Accounts.forgotPasswordAsync({ email: 'ana@EXAMPLE.com' });
    expect(mail).toMatchObject([
      { to: 'Ana@example.com', subject: 'How to reset your password on localhost:3000' },
    ]);
    const b = await client({ hash: hash() });
    const opened = new Promise((resolve) => b.Accounts.onResetPasswordLink(resolve));
    b.start();
    await b.Accounts.resetPasswordAsync(await opened, 'new');
    expect([b.Meteor.userId(), (await user()).emails[0].verified]).toEqual([id, true]);
    expect(await refusal(a.Accounts.resetPasswordAsync(token(), 'again'))).toEqual([403, 'Token expired']);
    await a.Meteor.loginWithPasswordAsync({ id }, 'new');
  });

  it('dies with age, and with its address', async () => {
    const { a, Accounts, Meteor, token, id } = await start();
    const reset = () => refusal(a.Accounts.resetPasswordAsync(token(), 'new'));
    await Accounts.sendResetPasswordEmail(id);
    await Meteor.users.updateAsync(id, { $set: { 'services.password.reset.when': new Date(0) } });
    expect(await reset()).toEqual([403, 'Token expired']);
    await Accounts.sendEnrollmentEmail(id);
    await Accounts.replaceEmailAsync(id, 'Ana@example.com', 'other@example.com');
    expect(await reset()).toEqual([403, 'Token has invalid email address']);
  });

  it('verifies the address of a new user, in the words of the app', async () => {
    const { a, Accounts, mail, token } = await start({ sendVerificationEmail: true });
    Accounts.emailTemplates.verifyEmail.subject = async (user) => `Hi ${user.username}`;
    await a.Accounts.createUserAsync({ username: 'bo', email: 'bo@example.com', password: 'pw' });
    expect(mail[0].subject).toBe('Hi bo');
    await a.Accounts.verifyEmailAsync(token());
    expect(a.Meteor.user().emails).toEqual([{ address: 'bo@example.com', verified: true }]);
    expect(await refusal(a.Accounts.verifyEmailAsync(token()))).toEqual([403, 'Verify email link expired']);
  });
});

it('changes names and addresses, in any letter case, unless another user has them', async () => {
  const { Accounts, user, id } = await start();
  await Accounts.createUserAsync({ username: 'bo' });
  expect(await refusal(Accounts.setUsername(id, 'BO'))).toEqual([403, 'Username already exists.']);
  await Accounts.addEmailAsync(id, 'second@example.com');
  await Accounts.addEmailAsync(id, 'ana@example.com', true);
  await Accounts.removeEmail(id, 'second@example.com');
  expect((await user()).emails).toEqual([{ address: 'ana@example.com', verified: true }]);
  expect(await Accounts.findUserByEmail('ANA@example.com', { fields: { _id: 1 } })).toEqual({ _id: id });
  expect(await Accounts.findUserByUsername('nobody')).toBeNull();
});

import { describe, expect, it, vi } from 'vitest';
import { ACCOUNTS, refusal, startServer, until } from '../ddp-common/testing/app.ts';

async function start(options) {
  const server = await startServer({ packages: ACCOUNTS, ...options });
  server.Accounts.config({ bcryptRounds: 4 });
  const id = await server.Accounts.createUser({ username: 'ana', password: 'pw', profile: { name: 'Ana' } });
  server.Meteor.methods({ whoAmI: () => server.Meteor.userId() });
  const signedIn = async (more) => {
    const client = await server.client(more);
    await client.Meteor.loginWithPasswordAsync('ana', 'pw');
    return client;
  };
  const tokens = async () => (await server.Meteor.users.findOneAsync(id)).services.resume.loginTokens;
  return { ...server, id, signedIn, tokens };
}

describe('a login', () => {
  it('belongs to one client, which is sent its own user without the services', async () => {
    const { client, signedIn, id } = await start();
    const [a, b] = [await signedIn(), await client()];
    expect(a.Meteor.user()).toEqual({ _id: id, username: 'ana', profile: { name: 'Ana' } });
    expect([await a.Meteor.callAsync('whoAmI'), await b.Meteor.callAsync('whoAmI')]).toEqual([id, null]);
    expect(b.Meteor.users.find().count()).toBe(0);
  });

  it('is stored as a hash, which does not sign in', async () => {
    const { signedIn, tokens } = await start();
    const { Meteor, storage } = await signedIn();
    const [stored] = await tokens();
    expect(JSON.stringify(stored)).not.toContain(storage.getItem('Meteor.loginToken'));
    expect((await refusal(Meteor.loginWithTokenAsync(stored.hashedToken)))[0]).toBe(403);
  });

  it('resumes after a reload, before any other call', async () => {
    const { client, signedIn, id } = await start();
    const { Meteor } = await client({ storage: (await signedIn()).storage });
    expect([Meteor.userId(), Meteor.loggingIn()]).toEqual([id, true]);
    expect(await Meteor.callAsync('whoAmI')).toBe(id);
    expect([Meteor.user().username, Meteor.loggingIn()]).toEqual(['ana', false]);
  });

  it('survives many dropped sockets without a flicker or the rate limit', async () => {
    const { signedIn, id } = await start();
    const { Meteor, link } = await signedIn();
    const removed = vi.fn();
    Meteor.users.find().observe({ removed });
    link.held = true;
    for (let round = 0; round < 8; round++) {
      Meteor.reconnect({ _force: true });
      link.step('up');
    }
    link.release();
    expect(await Meteor.callAsync('whoAmI')).toBe(id);
    expect([Meteor.userId(), removed.mock.calls]).toEqual([id, []]);
  });

  it('holds when the socket closes between the result and the data', async () => {
    const { client, id } = await start();
    const { Meteor, link, storage } = await client();
    await Meteor.callAsync('whoAmI');
    link.held = true;
    const login = Meteor.loginWithPasswordAsync('ana', 'pw');
    await until(() => (link.step('up'), link.step('down'), storage.getItem('Meteor.loginToken')));
    link.drop();
    link.release();
    await login;
    expect(await Meteor.callAsync('whoAmI')).toBe(id);
  });

  it('ends with a logout, which removes its token and tells the hooks on both sides', async () => {
    const { signedIn, tokens, Accounts, id } = await start();
    const client = await signedIn();
    const log = [];
    Accounts.onLogout(({ user }) => log.push(user._id));
    client.Accounts.onLogout(() => log.push('client'));
    await client.Meteor.logoutAsync();
    expect([log, await tokens(), client.Meteor.user()]).toEqual([[id, 'client'], [], null]);
    expect(client.storage.getItem('Meteor.loginToken')).toBeNull();
  });

  it('ends when its user is removed, after the method that did it has answered', async () => {
    const server = await start();
    server.Meteor.methods({ leave: () => server.Meteor.users.removeAsync(server.Meteor.userId()) });
    const { Meteor } = await server.signedIn();
    expect(await Meteor.callAsync('leave')).toBe(1);
    await until(() => Meteor.userId() === null);
  });

  it('ends everywhere else with logoutOtherClients', async () => {
    const { signedIn, tokens, id } = await start();
    const [a, b] = [await signedIn(), await signedIn()];
    await a.Meteor.logoutOtherClientsAsync();
    await until(() => b.Meteor.userId() === null);
    a.link.drop();
    expect([await a.Meteor.callAsync('whoAmI'), (await tokens()).length]).toEqual([id, 1]);
  });

  it('does not resume once it has expired', async () => {
    const { client, Accounts, id } = await start();
    Accounts.config({ loginExpirationInDays: 1 });
    Accounts._insertLoginToken(id, { token: 'old', when: new Date(Date.now() - 25 * 3600_000) });
    const reason = 'Your session has expired. Please log in again.';
    expect(await refusal((await client()).Meteor.loginWithTokenAsync('old'))).toEqual([403, reason]);
  });

  it('may be tried five times in ten seconds on one connection', async () => {
    const { client } = await start();
    const [a, b] = [await client(), await client()];
    vi.spyOn(Date, 'now').mockReturnValue(Date.now());
    const tries = [a, a, a, a, a, a, b].map(({ Meteor }) =>
      refusal(Meteor.loginWithPasswordAsync('bo', 'x')),
    );
    const codes = (await Promise.all(tries)).map(([code]) => code);
    vi.restoreAllMocks();
    expect(codes).toEqual([403, 403, 403, 403, 403, 'too-many-requests', 403]);
  });
});

describe('hooks', () => {
  it('let every validator see an attempt, and none undo a refusal', async () => {
    const { client, Accounts } = await start();
    const seen = [];
    Accounts.validateLoginAttempt(async () => false);
    Accounts.validateLoginAttempt(({ allowed, type, user }) => seen.push([allowed, type, user.username]));
    Accounts.onLoginFailure(({ error, methodName }) => seen.push([error.reason, methodName]));
    const { Meteor } = await client();
    expect(await refusal(Meteor.loginWithPasswordAsync('ana', 'pw'))).toEqual([403, 'Login forbidden']);
    expect(seen).toEqual([
      [false, 'password', 'ana'],
      ['Login forbidden', 'login'],
    ]);
    expect([Meteor.userId(), Meteor.loggingIn()]).toEqual([null, false]);
  });

  it('shape a new user, and may refuse it', async () => {
    const { Accounts, Meteor } = await start();
    Accounts.onCreateUser(async (options, user) => ({ ...user, team: options.team }));
    Accounts.validateNewUser((user) => user.team === 'red');
    const id = await Accounts.createUserAsync({ username: 'bo', team: 'red', profile: {} });
    expect(Object.keys(await Meteor.users.findOneAsync(id))).toEqual([
      '_id',
      'createdAt',
      'services',
      'username',
      'team',
    ]);
    expect(await refusal(Accounts.createUserAsync({ username: 'cy' }))).toEqual([
      403,
      'User validation failed',
    ]);
    expect(() => Accounts.onCreateUser(() => {})).toThrow('only call onCreateUser once');
  });

  it('add other ways to sign in', async () => {
    const { client, Accounts, id } = await start();
    Accounts.registerLoginHandler('guest', ({ guest }) => guest && { userId: id });
    const { Accounts: theirs, Meteor } = await client();
    const result = await new Promise((resolve) =>
      theirs.callLoginMethod({
        methodArguments: [{ guest: true }],
        userCallback: (_, value) => resolve(value),
      }),
    );
    expect([result.type, Meteor.userId()]).toEqual(['guest', id]);
    expect(await refusal(Meteor.callAsync('login', {}))).toEqual([
      400,
      'Unrecognized options for login request',
    ]);
  });
});

describe('Meteor.users', () => {
  it('lets a user change its own profile and nothing else', async () => {
    const { signedIn, id } = await start();
    const { users } = (await signedIn()).Meteor;
    expect(await users.updateAsync(id, { $set: { 'profile.name': 'A' } })).toBe(1);
    expect(await refusal(users.updateAsync(id, { $set: { admin: true } }))).toEqual([403, 'Access denied']);
  });

  it('shows only names and profiles of other users under autopublish', async () => {
    const { signedIn, Accounts } = await start({ packages: [...ACCOUNTS, 'autopublish'] });
    const _id = await Accounts.createUserAsync({ username: 'bo', email: 'bo@example.com', password: 'pw' });
    expect((await signedIn()).Meteor.users.findOne(_id)).toEqual({ _id, username: 'bo' });
  });

  it('has no current user on the server outside a method or publication', async () => {
    expect((await start()).Meteor.userId).toThrow('can only be invoked in method calls or publications');
  });

  it('answers at once in the classic dialect', async () => {
    const { Accounts, Meteor, signedIn, id } = await start({ dialect: 'classic' });
    expect(Accounts.createUser({ username: 'bo', password: 'pw' })).toBe(
      Accounts.findUserByUsername('BO')._id,
    );
    Meteor.methods({ me: () => Meteor.user()._id });
    expect(await (await signedIn()).Meteor.callAsync('me')).toBe(id);
  });
});

it('refuses an unknown option, and one that is set twice', async () => {
  const { Accounts } = await start();
  expect(() => Accounts.config({ colour: 1 })).toThrow('Invalid key: colour');
  expect(() => Accounts.config({ bcryptRounds: 5 })).toThrow('more than once');
});

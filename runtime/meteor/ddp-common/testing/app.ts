/** A server and its clients for tests. Each side has its own copy of every package, as it has in an app. */
import { onTestFinished, vi } from 'vitest';
import { followCallbacks } from '../../context/index.ts';
import { Link } from './network.ts';

// One context serves all sides, since they share this realm's promises and timers.
vi.mock('../../context/context.ts', (original) => original());
followCallbacks();

const links = new Map();
vi.stubGlobal('WebSocket', function (url) {
  return links.get(new URL(url).host).openSocket();
});

const CORE = {
  server: ['ddp-client', 'ddp-server', 'mongo'],
  client: ['ddp-client', 'mongo'],
};
const OPTIONAL = {
  server: ['ddp-rate-limiter', 'email', 'accounts-base', 'accounts-password'],
  client: ['accounts-base', 'accounts-password'],
};

export const ACCOUNTS = OPTIONAL.server;

async function boot(side, { packages = [], dialect = 'modern', settings = {} }, more, host, prepare) {
  vi.resetModules();
  const names = [...CORE[side], ...OPTIONAL[side].filter((name) => packages.includes(name))];
  const paths = [
    'meteor/install',
    'tracker/install',
    'check/install',
    ...names.map((name) => `${name}/${side}`),
  ];
  const modules = [];
  for (const path of paths) modules.push(await import(/* @vite-ignore */ `../../${path}.ts`));
  const errors = [];
  const hooks = [];
  const app = {
    dialect,
    packages: new Set([...names, ...packages]),
    library() {},
    startup: (hook) => hooks.push(hook),
    tools: {},
    host: { settings, reportError: (error) => errors.push(error), notify() {}, ...host },
    ...more,
  };
  prepare?.();
  const installed = { errors, tools: app.tools, start: () => hooks.splice(0).forEach((hook) => hook()) };
  for (const { install } of modules) Object.assign(installed, install(app, installed));
  return installed;
}

/** A client's account functions take callbacks. Tests read better with an `Async` form of each. */
function addPromiseForms({ Meteor, Accounts }) {
  const add = (owner, names) =>
    names.forEach((name) => (owner[`${name}Async`] = Meteor.promisify(owner[name])));
  add(Meteor, ['loginWithPassword', 'loginWithToken', 'logout', 'logoutOtherClients']);
  add(Accounts, ['changePassword', 'forgotPassword', 'resetPassword', 'verifyEmail']);
}

function memoryStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

export async function startServer(options = {}) {
  const host = { rootUrl: 'http://localhost:3000/', database: null, persist() {} };
  const server = await boot('server', options, { listen() {} }, host);
  server.start();
  onTestFinished(() => server.Meteor.server.close());

  /** `storage` is the client's `localStorage`, and `hash` the fragment of its address. */
  server.client = async ({ storage = memoryStorage(), hash = '' } = {}) => {
    const link = new Link(server.Meteor.server);
    const name = `client${links.size}`;
    links.set(name, link);
    const client = await boot('client', options, {}, { rootUrl: `http://${name}/` }, () => {
      vi.stubGlobal('localStorage', storage);
      vi.stubGlobal('sessionStorage', memoryStorage());
      vi.stubGlobal('location', { hash, href: `http://${name}/${hash}`, replace() {} });
    });
    onTestFinished(() => client.Meteor.connection.close());
    if (client.Accounts) addPromiseForms(client);
    return Object.assign(client, { link, storage });
  };
  return server;
}

export const until = (holds) => vi.waitUntil(holds, { interval: 2, timeout: 20_000 });

/** The code and reason with which a promise is rejected. */
export const refusal = (promise) =>
  promise.then(
    () => 'not refused',
    ({ error, reason }) => [error, reason],
  );

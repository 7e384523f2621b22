// Loaded first into every Node process of the double, to make it as unhelpful as Node in a WebContainer.
const { AsyncLocalStorage } = module.require('node:async_hooks');
const crypto = module.require('node:crypto');
const { Server } = module.require('node:net');

// A store lasts until the first native `await`, and no longer.
const stores = new WeakMap();
Object.assign(AsyncLocalStorage.prototype, {
  getStore() {
    return stores.get(this);
  },
  run(store, callback, ...values) {
    const outer = stores.get(this);
    stores.set(this, store);
    try {
      return callback(...values);
    } finally {
      stores.set(this, outer);
    }
  },
});

crypto.scrypt = crypto.scryptSync = () => {
  throw new Error('scrypt is not available in a WebContainer.');
};

// The source of `server-ready`.
const { listen } = Server.prototype;
Server.prototype.listen = function (...values) {
  this.once('listening', () => process.stderr.write(`\0listening ${this.address().port}\0`));
  return listen.apply(this, values);
};

/**
 * ## Methods and publications
 *
 * The server's end of DDP. `Meteor.server` is the app's `Server`; `new Server()` makes another.
 */
export { Server, type ServerOptions } from './ddp-server.ts';
export { publicationStrategies } from './strategies.ts';
export type { Subscription } from './subscription.ts';

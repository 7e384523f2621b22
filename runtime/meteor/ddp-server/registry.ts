/** What a server offers: its methods and publications, and where each was defined. */
import { defineMethods, type ConnectionHandle, type MethodInvocation } from '../ddp-common/invocation.ts';
import type { SourcePlace } from '../host.ts';
import { MeteorError } from '../meteor/error.ts';
import type { Definition } from '../tools.ts';
import { publicationStrategies, type PublicationStrategy } from './strategies.ts';
import type { PublishHandler } from './subscription.ts';

export type MethodHandler = (this: MethodInvocation, ...params: never[]) => unknown;

/** A client's wish to call a method or to subscribe. */
export interface Attempt {
  type: 'method' | 'subscription';
  name: string;
  userId: string | null;
  connectionId: string;
  clientAddress: string | null;
}

export interface RegistryOptions {
  /** The place in the app's code that is running now. */
  callerPlace?(): SourcePlace | null;
  /** Runs a handler and fails if it left an argument unchecked, as `audit-argument-checks` does. */
  audit?(run: () => unknown, params: unknown[], description: string): unknown;
}

export class Registry {
  readonly method_handlers: Record<string, MethodHandler> = Object.create(null);
  readonly publish_handlers: Record<string, PublishHandler> = Object.create(null);
  /** Publications without a name, which go to every client. */
  readonly universal_publish_handlers: PublishHandler[] = [];
  /** Sees each attempt first, and throws to refuse it. The rate limiter sits here. */
  gate: ((attempt: Attempt) => void | Promise<void>) | null = null;
  readonly #options: RegistryOptions;
  readonly #definitions: Definition[] = [];
  readonly #strategies = new Map<string, PublicationStrategy>();

  constructor(options: RegistryOptions) {
    this.#options = options;
  }

  /**
   * ### Meteor.methods
   *
   * `Meteor.methods({ name(...args) {} })` defines methods on the server, and their stubs on a client.
   * Inside one, `this` has `userId`, `isSimulation`, `connection`, `setUserId(id)` and `unblock()`.
   * One client's methods run one at a time, in order, unless one calls `this.unblock()`.
   */
  methods(methods: Record<string, MethodHandler>): void {
    defineMethods(this.method_handlers, methods);
    this.#define('method', Object.keys(methods));
  }

  hasMethod(name: string): boolean {
    return name in this.method_handlers;
  }

  /** The method as a function of its arguments. Throws the 404 for an unknown name. */
  method(name: string): MethodHandler {
    return this.#audited(this.method_handlers[name] ?? notFound('Method', name), `call to '${name}'`);
  }

  publication(name: string): PublishHandler {
    return this.#audited(
      this.publish_handlers[name] ?? notFound('Subscription', name),
      `publisher '${name}'`,
    );
  }

  /** Lets the gate look at an attempt. It gives a promise only if the gate has to wait. */
  admit(
    type: Attempt['type'],
    name: string,
    userId: string | null,
    from: ConnectionHandle,
  ): void | Promise<void> {
    return this.gate?.({ type, name, userId, connectionId: from.id, clientAddress: from.clientAddress });
  }

  setPublicationStrategy(collection: string, strategy: PublicationStrategy): void {
    if (!Object.values<PublicationStrategy>(publicationStrategies).includes(strategy)) {
      throw new Error(
        `Invalid merge strategy for collection ${collection}: use one of DDPServer.publicationStrategies`,
      );
    }
    this.#strategies.set(collection, strategy);
  }

  getPublicationStrategy(collection: string): PublicationStrategy {
    return this.#strategies.get(collection) ?? publicationStrategies.SERVER_MERGE;
  }

  definitions(): Definition[] {
    return [...this.#definitions];
  }

  protected addPublication(name: string | null, handler: PublishHandler, byPackage: boolean): void {
    if (typeof handler !== 'function') throw new Error(`Publication '${name}' must be a function`);
    if (name === null) this.universal_publish_handlers.push(handler);
    else if (name in this.publish_handlers) return console.log(`Ignoring duplicate publish named '${name}'`);
    else this.publish_handlers[name] = handler;
    this.#define('publication', [name], byPackage);
  }

  #define(kind: Definition['kind'], names: (string | null)[], byPackage = false): void {
    const place = byPackage ? null : (this.#options.callerPlace?.() ?? null);
    for (const name of names) this.#definitions.push({ kind, name, place });
  }

  #audited<This>(handler: (this: This, ...params: never[]) => unknown, description: string): typeof handler {
    const { audit } = this.#options;
    if (!audit) return handler;
    return function (...params) {
      return audit(() => handler.apply(this, params), params, description);
    };
  }
}

function notFound(kind: string, name: string): never {
  throw new MeteorError(404, `${kind} '${name}' not found`);
}

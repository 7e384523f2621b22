/** What Blaze needs from the app around it. `templating/client.ts` fills it in. */
/// <reference types="jquery" />
import type { Span } from './span.ts';

export interface SubscriptionHandle {
  subscriptionId?: string;
  ready(): boolean;
  stop(): void;
}

export interface Connection {
  subscribe(...args: unknown[]): SubscriptionHandle;
}

interface Environment {
  reportError(error: unknown, during: string): void;
  /** Set when the app uses jQuery. */
  jQuery?: JQueryStatic;
  connection?: Connection;
  /** Whether `Template.name.helper = …` is the ordinary spelling. */
  classic: boolean;
  /** Whether the release is below 0.8, which drew a template anew on each change inside it. */
  redraws: boolean;
  /** Told whenever a view has changed the page after its first render. */
  updated?(view: Span): void;
  /** Told of each element that is about to leave the page. */
  leaving?(element: Element): void;
}

export const environment: Environment = {
  reportError: (error, during) => console.error(`Exception in ${during}:`, error),
  classic: false,
  redraws: false,
};

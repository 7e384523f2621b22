/** The method or stub that is running, if any. */
import { EnvironmentVariable } from './environment.ts';

/** The server's end of one client's connection. */
export interface ConnectionHandle {
  /** The session id, as in the `connected` frame. */
  id: string;
  clientAddress: string | null;
  httpHeaders: Record<string, string>;
  close(): void;
  onClose(callback: () => void): void;
}

/** `this` inside a method or a stub. */
export interface MethodInvocation {
  name: string;
  /** True in a stub. */
  isSimulation: boolean;
  userId: string | null;
  /** Missing in a stub, and `null` in a call that the server began. */
  connection?: ConnectionHandle | null;
  /** What the call's ids are drawn from. A function puts off choosing it until an id is needed. */
  randomSeed: string | null | (() => string);
  setUserId(userId: string | null): Promise<void> | void;
  unblock(): void;
  _isFromCallAsync?: boolean;
  /** Set when a stub has returned. Work that it left behind, such as a timer, is no part of it. */
  _ended?: boolean;
}

class CurrentMethod extends EnvironmentVariable<MethodInvocation> {
  override get(): MethodInvocation | undefined {
    const invocation = super.get();
    return invocation && !invocation._ended ? invocation : undefined;
  }
}

export const currentMethod = new CurrentMethod();

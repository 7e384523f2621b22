/** The words that both sides of accounts share. */
import type { ConnectionHandle } from '../meteor/current-method.ts';

/** A resume token as the database keeps it. */
export interface StoredToken {
  when: Date;
  hashedToken: string;
}

/** The secret in an emailed link. */
export interface LinkToken {
  token: string;
  when: Date;
}

export type User = {
  _id: string;
  createdAt?: Date;
  username?: string;
  emails?: { address: string; verified: boolean }[];
  profile?: { name?: string };
  services?: {
    resume?: { loginTokens?: StoredToken[] };
    password?: { bcrypt?: string } & { [Kind in 'reset' | 'enroll']?: LinkToken & { email: string } };
    email?: { verificationTokens?: (LinkToken & { address: string })[] };
  };
};

/** What a login method gives its client. */
export interface LoginResult {
  id: string;
  token: string;
  tokenExpires: Date;
  type: string;
}

/** What the server's login hooks are given. */
export interface LoginAttempt {
  /** The name of the login handler, such as `password` or `resume`. */
  type: string;
  allowed: boolean;
  error?: unknown;
  user?: User;
  connection: ConnectionHandle | null;
  methodName: string;
  methodArguments: unknown[];
}

// What the editor offers for accounts and mail.

declare namespace Meteor {
  interface User {
    _id: string;
    username?: string;
    emails?: { address: string; verified: boolean }[];
    profile?: any;
    createdAt?: Date;
    [field: string]: any;
  }

  /** The collection of accounts. A client has only what is published to it. */
  const users: Mongo.Collection<User>;
  /** The id of the signed-in user, or `null`. Reactive on a client. */
  function userId(): string | null;
  /** Client only. The signed-in user, or `null`. Reactive. */
  function user(options?: Mongo.FindOptions): User | null;
  /** The signed-in user, or `null`. */
  function userAsync(options?: Mongo.FindOptions): Promise<User | null>;
  /** True while signing in. Reactive. */
  function loggingIn(): boolean;
  /** Client only. Signs in with a username or an email address. */
  function loginWithPassword(
    user: string | { username: string } | { email: string },
    password: string,
    callback?: MeteorCallback,
  ): void;
  /** Client only. Signs out. */
  function logout(callback?: MeteorCallback): void;
  /** Client only. Signs this user out everywhere else. */
  function logoutOtherClients(callback?: MeteorCallback): void;
}

/** Users: making them, signing them in, and their passwords. */
declare namespace Accounts {
  interface NewUser {
    username?: string;
    email?: string;
    password?: string;
    profile?: object;
  }

  /** Makes an account. On a client it also signs in. */
  function createUser(user: NewUser, callback?: MeteorCallback): unknown;
  /** Makes an account. On the server it resolves with the user's id. */
  function createUserAsync(user: NewUser): Promise<string>;
  /** Server only. Finds a user by address, in any letter case. */
  function findUserByEmail(address: string): Promise<Meteor.User | null>;
  /** Server only. Finds a user by username, in any letter case. */
  function findUserByUsername(username: string): Promise<Meteor.User | null>;
  /** Server only. Sets a password without asking for the old one. */
  function setPasswordAsync(userId: string, password: string, options?: { logout?: boolean }): Promise<void>;
  /** Client only. Changes the signed-in user's password. */
  function changePassword(old: string, next: string, callback?: MeteorCallback): void;
  /** Client only. Asks for a mail with a link to reset the password. */
  function forgotPassword(options: { email: string }, callback?: MeteorCallback): void;
  /** Client only. Sets a new password with the token from that mail, and signs in. */
  function resetPassword(token: string, password: string, callback?: MeteorCallback): void;
  /** Server only. Returns the document to store for a new user. */
  function onCreateUser(
    hook: (options: NewUser, user: Meteor.User) => Meteor.User | Promise<Meteor.User>,
  ): void;
  /** Server only. Refuses a new user by returning false or throwing. */
  function validateNewUser(hook: (user: Meteor.User) => unknown): void;
  /** Server only. Refuses a sign-in by returning false or throwing. */
  function validateLoginAttempt(hook: (attempt: any) => unknown): { stop(): void };
  /** Calls back after each sign-in. */
  function onLogin(callback: (attempt: any) => unknown): { stop(): void };
  /** Calls back after each sign-out. */
  function onLogout(callback: () => unknown): { stop(): void };
  /** Sets how accounts behave. */
  function config(options: {
    forbidClientAccountCreation?: boolean;
    sendVerificationEmail?: boolean;
    loginExpirationInDays?: number;
    ambiguousErrorMessages?: boolean;
  }): void;

  namespace ui {
    /** Client only. Sets what `{{> loginButtons}}` asks for. */
    function config(options: {
      passwordSignupFields?:
        'EMAIL_ONLY' | 'USERNAME_ONLY' | 'USERNAME_AND_EMAIL' | 'USERNAME_AND_OPTIONAL_EMAIL';
    }): void;
  }
}

/** Server only. Sends mail. Here it is printed to the server's log. */
declare namespace Email {
  /** Server only. Sends a mail. With no mail server set, it is printed to the server's log. */
  function sendAsync(mail: {
    from: string;
    to: string | string[];
    subject: string;
    text?: string;
    html?: string;
  }): Promise<void>;
}

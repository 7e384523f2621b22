/** The part of the public accounts API that the forms use. */

export type Done = (error?: { reason?: string; message?: string }) => void;

export interface User {
  username?: string;
  emails?: { address: string }[];
  profile?: { name?: unknown };
}

type LinkHandler = (token: string, resume: () => void) => void;

export interface Api {
  Meteor: {
    user(): User | null | undefined;
    loggingIn(): boolean;
    loggingOut(): boolean;
    logout(done?: Done): void;
    loginWithPassword(
      who: string | { username: string } | { email: string },
      password: string,
      done: Done,
    ): void;
  };
  Accounts: {
    _options?: { forbidClientAccountCreation?: boolean };
    createUser(options: { username?: string; email?: string; password: string }, done: Done): void;
    forgotPassword(options: { email: string }, done: Done): void;
    changePassword(oldPassword: string, newPassword: string, done: Done): void;
    resetPassword(token: string, newPassword: string, done: Done): void;
    verifyEmail(token: string, done: Done): void;
    onResetPasswordLink(handler: LinkHandler): void;
    onEnrollmentLink(handler: LinkHandler): void;
    onEmailVerificationLink(handler: LinkHandler): void;
  };
}

export function displayName(user: User | null | undefined): string {
  return String(user?.profile?.name || user?.username || user?.emails?.[0]?.address || '');
}

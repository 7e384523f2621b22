/** Every Meteor package that an app can list here. */

export interface PackageInfo {
  name: string;
  /** One line, as `meteor list` prints it. */
  description: string;
  /** Packages that it adds to the app, as if they were listed. */
  implies: string[];
  /** Packages that it loads for its own use. */
  uses: string[];
  /** The globals that an app gets only by listing it. */
  globals: string[];
  /** A part of another package, an old name or a build tool: accepted, but not worth offering. */
  internal: boolean;
}

type Row = [name: string, description: string, links?: { implies?: string; uses?: string; globals?: string }];

// prettier-ignore
const offered: Row[] = [
  ['accounts-base', 'User accounts: Meteor.user, logging in and out', { uses: 'ddp mongo check random tracker ddp-rate-limiter', globals: 'Accounts' }],
  ['accounts-password', 'Sign up and log in with a password', { implies: 'accounts-base', uses: 'email sha' }],
  ['accounts-ui', 'Ready-made login forms: {{> loginButtons}}', { implies: 'accounts-base', uses: 'templating reactive-var' }],
  ['audit-argument-checks', 'Fails a method or publication that leaves an argument unchecked'],
  ['autopublish', 'Publishes every collection to every client (for prototypes only)'],
  ['base64', 'Base64 encoding and decoding', { globals: 'Base64' }],
  ['blaze', 'Reactive templates', { uses: 'templating-runtime tracker reactive-var' }],
  ['blaze-html-templates', 'Compiles HTML files into Blaze templates', { implies: 'blaze templating' }],
  ['check', 'Checks that values match a pattern', { uses: 'ejson', globals: 'check Match' }],
  ['ddp', 'The protocol between client and server', { implies: 'ddp-client ddp-server' }],
  ['ddp-rate-limiter', 'Limits how often methods and subscriptions may be called', { globals: 'DDPRateLimiter' }],
  ['ecmascript', 'Modern JavaScript, with import and export', { implies: 'modules promise dynamic-import' }],
  ['ejson', 'JSON with dates, binary data and custom types', { uses: 'base64', globals: 'EJSON' }],
  ['email', 'Sends mail, which is printed to the server log', { globals: 'Email' }],
  ['fetch', 'The fetch function, on both sides'],
  ['insecure', 'Lets every client write to every collection (for prototypes only)'],
  ['jquery', 'jQuery, as $ and in templates'],
  ['meteor-base', 'What every Meteor app needs', { implies: 'meteor webapp ddp es5-shim hot-code-push', uses: 'modules dynamic-import' }],
  ['meteor-platform', 'The standard packages of Meteor 1.0', { implies: 'meteor webapp ddp deps tracker session mongo blaze ui spacebars templating check underscore jquery random ejson hot-code-push logging' }],
  ['minimongo', 'The in-memory database behind every collection', { uses: 'ejson random tracker' }],
  ['mongo', 'Collections with live queries', { implies: 'allow-deny', uses: 'minimongo ddp check', globals: 'Mongo' }],
  ['random', 'Random ids, secrets and numbers', { globals: 'Random' }],
  ['reactive-dict', 'A reactive dictionary', { uses: 'tracker ejson', globals: 'ReactiveDict' }],
  ['reactive-var', 'A reactive variable', { uses: 'tracker', globals: 'ReactiveVar' }],
  ['session', 'A reactive dictionary for the whole client', { uses: 'reactive-dict', globals: 'Session' }],
  ['sha', 'The SHA256 function', { globals: 'SHA256' }],
  ['tracker', 'Reruns code when the data that it read changes', { globals: 'Tracker' }],
  ['typescript', 'Compiles TypeScript files', { implies: 'ecmascript' }],
  ['underscore', 'Helpers for lists and objects, as _', { globals: '_' }],
];

// prettier-ignore
const parts: Row[] = [
  ['meteor', 'The Meteor object'],
  ['accounts-ui-unstyled', 'Ready-made login forms', { implies: 'accounts-ui' }],
  ['allow-deny', 'Rules for writes from clients'],
  ['ddp-client', 'The client end of DDP', { uses: 'ddp-common' }],
  ['ddp-common', 'What both ends of DDP share', { uses: 'check ejson random tracker' }],
  ['ddp-server', 'The server end of DDP', { uses: 'ddp-common' }],
  ['deps', 'The old name of tracker', { implies: 'tracker' }],
  ['handlebars', 'The old name of spacebars', { implies: 'spacebars' }],
  ['htmljs', 'The HTML tree that Blaze renders', { uses: 'blaze' }],
  ['livedata', 'The old name of ddp', { implies: 'ddp' }],
  ['logging', 'The Log function'],
  ['mongo-livedata', 'The old name of mongo', { implies: 'mongo' }],
  ['spacebars', 'The template language', { uses: 'blaze' }],
  ['standard-app-packages', 'The old name of meteor-platform', { implies: 'meteor-platform' }],
  ['templating', 'Template and the compiler of HTML files', { implies: 'templating-runtime' }],
  ['templating-runtime', 'Template', { implies: 'blaze spacebars', uses: 'htmljs' }],
  ['ui', 'The old name of blaze', { implies: 'blaze' }],
  ['webapp', 'Serves the app over HTTP, and runs its HTTP handlers', { uses: 'logging' }],
];

/** What these do is built in, or has no meaning here. */
const builtIn: Row[] = [
  ['blaze-hot', 'Hot replacement of templates; here an edit reloads the client'],
  ['hot-module-replacement', 'Hot replacement of modules; here an edit reloads the client'],
  ['dynamic-import', 'The import() function', { uses: 'fetch' }],
  ['modules', 'import, export and require'],
  ['promise', 'Promises'],
  ['es5-shim', 'Support for very old browsers'],
  ['hot-code-push', 'Reloads clients when their code changes'],
  ['autoupdate', 'Notices new client code'],
  ['reload', 'Carries state over a reload'],
  ['mobile-experience', 'Defaults for Cordova apps'],
  ['launch-screen', 'The launch screen of Cordova apps'],
  ['mobile-status-bar', 'The status bar of Cordova apps'],
  ['shell-server', 'The server end of meteor shell'],
  ['standard-minifier-css', 'Minifies CSS for production'],
  ['standard-minifier-js', 'Minifies JavaScript for production'],
  ['standard-minifiers', 'Minifies CSS and JavaScript for production'],
  ['preserve-inputs', 'Keeps form fields across renders, as Blaze always does'],
  ['dev-error-overlay', 'Shows build errors in the page'],
  ['static-html', 'Serves the head and body of HTML files, with no templates'],
  ['url', 'URL and URLSearchParams'],
  ['rspack', 'A bundler; here the built-in one does its work'],
  ['babel-compiler', 'Compiles modern JavaScript'],
  ['babel-runtime', 'Helpers for compiled JavaScript'],
  ['ecmascript-runtime', 'Modern JavaScript for old browsers'],
  ['modern-browsers', 'Tells modern browsers from old ones'],
  ['meteortesting:mocha', 'Runs tests, under meteor test alone'],
  ['practicalmeteor:mocha', 'Runs tests, under meteor test alone'],
  ['communitypackages:publication-collector', 'Helps to test publications, under meteor test alone'],
  ['johanbrook:publication-collector', 'Helps to test publications, under meteor test alone'],
  ['zodern:types', 'Finds type declarations for editors'],
];

export const PACKAGES: readonly PackageInfo[] = [...offered, ...parts, ...builtIn].map((row) => {
  const [name, description, links] = row;
  return {
    name,
    description,
    implies: links?.implies?.split(' ') ?? [],
    uses: links?.uses?.split(' ') ?? [],
    globals: links?.globals?.split(' ') ?? [],
    internal: !offered.includes(row),
  };
});

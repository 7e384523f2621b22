/** The commands of Meteor's own tool that have no meaning here, and what to do instead. */

const TAKE_HOME =
  'Open the app in the playground, export it as a zip, and run that command with Meteor itself.';

const ANSWERS: [commands: string, answer: string][] = [
  [
    'run',
    'The app is already running, and it restarts when you edit a file. "meteor help" lists the commands.',
  ],
  ['create', 'This terminal belongs to one app. To start another, choose a starter in the playground.'],
  ['generate', 'There are no generators here. Make the files in the editor.'],
  ['update', 'There is one version of each package here. To choose a release, edit .meteor/release.'],
  ['deploy build bundle', `An app cannot be built or deployed from here. ${TAKE_HOME}`],
  [
    'test test-packages self-test lint profile',
    `There is no test runner, linter or profiler here. ${TAKE_HOME}`,
  ],
  ['debug', 'Use your browser’s developer tools: a "debugger" statement in the app stops there.'],
  ['logs', 'The server’s log is printed in this terminal as it is written.'],
  [
    'npm npx',
    'Nothing is installed from npm here. You can import jquery, underscore and chart.js as they are.',
  ],
  ['node', 'To run JavaScript on the server, use "meteor shell".'],
  [
    'add-platform remove-platform list-platforms install-sdk configure-android ensure-cordova-dependencies',
    `Apps here run in the browser only, with no Cordova. ${TAKE_HOME}`,
  ],
  [
    'login logout whoami authorized claim list-sites admin',
    'That is for a Meteor developer account, which you do not need here.',
  ],
  [
    'publish publish-for-arch publish-release refresh',
    'There is no package server here. "meteor search" lists the packages that you can add.',
  ],
];

export const ELSEWHERE: ReadonlyMap<string, string> = new Map(
  ANSWERS.flatMap(([commands, answer]) => commands.split(' ').map((command) => [command, answer] as const)),
);

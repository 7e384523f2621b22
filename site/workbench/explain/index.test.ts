import { expect, test } from 'vitest';
import { explain } from './index.ts';
import { explainEmptyCache, neverSubscribes } from './missing-subscription.ts';

const project = {
  '.meteor/packages': 'meteor-base\nmongo\nblaze-html-templates\ncheck\n',
  'client/main.html': '<template name="categories"></template>',
  'client/main.js':
    "Template.catagories.helpers({});\nconst { name } = lists.findOne();\n// Meteor.subscribe('lists');",
  'server/main.js': "Meteor.publish('lists', () => lists.find());",
};
const filesWith = (changes = {}) => new Map(Object.entries({ ...project, ...changes }));
const at = (line) => ({ path: 'client/main.js', line, column: 1 });

test.each([
  [
    'server',
    'insert is not available on the server. Please use insertAsync() instead.',
    null,
    /`await` and `insertAsync/,
  ],
  ['client', 'ReferenceError: Session is not defined', null, /meteor add session/],
  ['client', "Cannot find module 'meteor/reactive-var'", null, /meteor add reactive-var/],
  ['client', 'No such template: loginButtons', null, /meteor add accounts-ui/],
  ['server', 'ReferenceError: Session is not defined', null, /only in the browser/],
  ['client', 'No such template: Categories', null, /Did you mean `categories`/],
  ['client', 'No such template: footer', null, /<template name="footer">/],
  [
    'client',
    "Cannot read properties of undefined (reading 'helpers')",
    at(1),
    /`catagories`. Did you mean `categories`/,
  ],
  [
    'client',
    'can\'t access property "helpers", Template.catagories is undefined',
    at(1),
    /Did you mean `categories`/,
  ],
  ['client', "Subscription 'list' not found [404]", null, /Did you mean `lists`/],
  ['client', "Cannot destructure property 'name' as it is undefined.", at(2), /until a subscription/],
])('on the %s, “%s” is explained', (side, message, place, advice) => {
  expect(explain({ side, message, place }, filesWith())).toMatch(advice);
});

test.each([
  'total is not defined',
  'check is not defined',
  'constructor is not defined',
  "Cannot find module 'meteor/unheard-of'",
])('“%s” gets no guess', (message) => expect(explain({ side: 'client', message }, filesWith())).toBe(null));

test('a project subscribes by a call or by autopublish, not by a comment', () => {
  expect(neverSubscribes(filesWith())).toBe(true);
  expect(neverSubscribes(filesWith({ 'client/more.js': "this.subscribe('lists');" }))).toBe(false);
  expect(neverSubscribes(filesWith({ '.meteor/packages': 'autopublish' }))).toBe(false);
});

test('an empty cache is explained only when the server has documents for it', () => {
  const database = (documents) => ({ collections: [{ name: 'lists', documents }] });
  const cache = [{ name: 'lists', documents: [] }];
  expect(explainEmptyCache(filesWith(), database([{ _id: 'a' }]), cache)).toMatch(
    "Meteor.subscribe('lists')",
  );
  expect(explainEmptyCache(filesWith(), database([]), cache)).toBe(null);
  expect(explainEmptyCache(filesWith(), database([{ _id: 'a' }]), [])).toBe(null);
});

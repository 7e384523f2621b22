// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { ReactiveVar } from '../reactive-var/index.ts';
import { openPage } from '../templating/testing/page.ts';
import { Ui } from './config.ts';
import { loginButtons } from './login-buttons.ts';

const { mount } = openPage();

function openButtons(passwordSignupFields, user = null, _options = {}) {
  const signedIn = new ReactiveVar(user);
  const Meteor = { user: () => signedIn.get(), loggingIn() {}, loggingOut() {}, loginWithPassword: vi.fn() };
  const Accounts = { _options, createUser: vi.fn(), changePassword: vi.fn() };
  const ui = new Ui();
  ui.config({ passwordSignupFields });
  const page = mount(loginButtons({ Meteor, Accounts }, ui, true));
  page.$('.login-link-text').click();
  function submit(...values) {
    const inputs = page.$('form').querySelectorAll('input');
    expect(inputs).toHaveLength(values.length);
    inputs.forEach((input, index) => (input.value = values[index]));
    page.$('form').requestSubmit();
    return page.$('[role=alert]').textContent;
  }
  return { ...page, Meteor, Accounts, submit };
}

const password = ' secret ';

test.each([
  ['EMAIL_ONLY', [' a@b ', password], { email: 'a@b' }],
  ['USERNAME_ONLY', ['demo', password, password], { username: 'demo' }],
  ['USERNAME_AND_EMAIL', ['demo', 'a@b', password], { username: 'demo', email: 'a@b' }],
  ['USERNAME_AND_OPTIONAL_EMAIL', ['demo', '', password, password], { username: 'demo' }],
])('%s asks for its fields, and trims all but the password', (fields, values, identity) => {
  const { $, Accounts, submit } = openButtons(fields);
  $('#signup-link').click();
  expect(submit(...values)).toBe('');
  expect(Accounts.createUser).toHaveBeenCalledWith({ ...identity, password }, expect.any(Function));
});

test('a form is sent once at a time, and shows why it was refused', () => {
  const { $, Meteor, submit } = openButtons('USERNAME_AND_EMAIL');
  submit('demo', password);
  submit('demo', password);
  expect(Meteor.loginWithPassword).toHaveBeenCalledOnce();
  Meteor.loginWithPassword.mock.calls[0][2]({ reason: '<b>No</b>' });
  expect($('[role=alert]').textContent).toBe('<b>No</b>');
});

test('a new password must be typed twice where no mail can reset it', () => {
  const { $, Accounts, submit } = openButtons('USERNAME_ONLY', { username: 'demo' });
  $('#login-buttons-open-change-password').click();
  expect(submit('old', password, 'other')).toBe("Passwords don't match");
  submit('old', password, password);
  const [old, chosen, done] = Accounts.changePassword.mock.calls[0];
  done();
  expect([old, chosen, $('[role=status]').textContent]).toEqual(['old', password, 'Password changed']);
});

test('no account is offered when clients may not create one', () => {
  const { $ } = openButtons('EMAIL_ONLY', null, { forbidClientAccountCreation: true });
  expect([$('#signup-link'), $('#forgot-password-link').textContent]).toEqual([null, 'Forgot password']);
});

test('a wrong option is named', () => {
  expect(() => new Ui().config({ signup: 1 })).toThrow('Invalid option: signup');
  expect(() => new Ui().config({ passwordSignupFields: 'PHONE' })).toThrow('must be one of');
});

import { afterEach, expect, it, vi } from 'vitest';
import { Email } from './index.ts';

const log = vi.spyOn(console, 'log').mockImplementation(() => {});
afterEach(() => log.mockClear());

it('prints a message with its link whole, and a line break starts no header', async () => {
  const text = `http://localhost:3000/#/reset-password/${'x'.repeat(80)}`;
  const to = ['a@example.com', { name: 'B', address: 'b@example.com' }];
  await Email.sendAsync({ to, subject: 'Hi\r\nBcc: c@example.com', text });
  expect(log.mock.calls[0][0].split('\n').slice(2, -1)).toEqual([
    'To: a@example.com, B <b@example.com>',
    'Subject: Hi Bcc: c@example.com',
    '',
    text,
  ]);
});

it('drops a message that a hook does not pass', async () => {
  const hook = Email.hookSend(async ({ subject }) => subject === 'wanted');
  for (const subject of ['wanted', 'unwanted']) await Email.sendAsync({ subject });
  hook.stop();
  expect(log.mock.calls).toEqual([[expect.stringContaining('Subject: wanted')]]);
});

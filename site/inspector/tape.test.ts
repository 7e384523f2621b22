import { expect, test } from 'vitest';
import { Emitter } from '../../runtime/engines/emitter.ts';
import { Tape } from './tape.ts';

function listen() {
  const app = Object.assign(new Emitter(), { network: new Emitter() });
  const tape = new Tape(app);
  const heard = [];
  const play = () =>
    tape.play((event) => heard.push(event.frame?.text.slice(0, 5) ?? event.frames ?? event.type));
  return { tape, heard, play, send: (text) => app.network.emit('sent', { text }) };
}

test('a reader that comes late hears every frame since the last reset, in order', () => {
  const { tape, heard, play, send } = listen();
  send('old');
  tape.reset();
  send('early');
  play();
  send('late');
  expect(heard).toEqual(['reset', 'early', 'late']);
});

test('with no reader it keeps only so much, and tells how many frames it missed', () => {
  const { heard, play, send } = listen();
  for (let index = 0; index < 5; index++) send('x'.repeat(10_000_000));
  play();
  expect(heard).toEqual(['reset', 'xxxxx', 'xxxxx', 'xxxxx', 2]);
});

import { expect, test } from 'vitest';
import { joinUrls, networkAddresses } from './addresses.ts';
import { qrLines, qrModules } from './qr.ts';
import { newRoom, Room } from './room.ts';
import { narrate, openingText } from './terminal.ts';

const v4 = (address, internal = false) => ({ address, family: 'IPv4', internal });
const opening = {
  teacherUrl: 'http://localhost:4100/teach/#key=k',
  file: 'r',
  learners: null,
  colour: false,
};

test('the room’s own network comes before containers, VPNs and cables that lead nowhere', () => {
  const addresses = networkAddresses({
    lo: [v4('127.0.0.1', true)],
    docker0: [v4('172.17.0.1')],
    eth0: [v4('169.254.3.4')],
    wlan0: [{ address: 'fe80::1', family: 'IPv6', internal: false }, v4('192.168.1.20')],
  });
  expect(joinUrls('http://localhost:4100/', addresses)).toEqual([
    'http://192.168.1.20:4100/join/',
    'http://169.254.3.4:4100/join/',
    'http://172.17.0.1:4100/join/',
  ]);
});

test('the terminal warns when no other machine can join', () => {
  const text = (addresses) =>
    openingText({ ...opening, joinUrls: joinUrls('http://localhost:4100/', addresses) });
  expect(text([])).toContain('Only this machine');
  expect(text(['192.168.1.20'])).not.toContain('Only this machine');
});

test('the terminal’s QR code is the join address, module for module', () => {
  const url = 'http://192.168.1.20:4100/join/';
  const drawn = qrLines(url, false).flatMap((line) =>
    ['▀█', '▄█'].map((dark) => [...line].map((char) => dark.includes(char))),
  );
  expect(drawn.slice(0, -1)).toEqual(qrModules(url));
  expect(qrLines(url, false)[2]).toMatch(/^ {4}█▀▀▀▀▀█ .* █▀▀▀▀▀█ {4}$/);
  expect(openingText({ ...opening, joinUrls: [url] })).toContain(qrLines(url, false).join('\n  '));
});

test('a name cannot steer the terminal, or start a line of its own', () => {
  const [room, said] = [new Room(newRoom(), []), []];
  narrate(room, (line) => said.push(line));
  room.join('token', '\u001b]0;x\u0007\u009b2J\nYour dashboard\u202e');
  expect(said).toEqual(['Joined (1): ]0;x2J Your dashboard']);
});

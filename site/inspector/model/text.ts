/** Turns untrusted text and plain numbers into short strings that are safe to keep and to show. */
import type { ClientId } from '../../../runtime/engines/network.ts';

/** Control characters, and the marks that would reorder the rest of a line. */
const UNSEEN = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** At most `length` characters on one line. The result shares no memory with a longer `text`. */
export function clip(text: string, length: number): string {
  const short = text.length > length ? [...text.slice(0, length - 1), '…'].join('') : text;
  return short.replace(UNSEEN, ' ');
}

export function utf8Length(text: string): number {
  return /[\u0080-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}

const grouped = new Intl.NumberFormat('en');

export function count(amount: number, noun: string): string {
  return `${grouped.format(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)} s`;
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** A time since the recording began: `1:02.345`. */
export function formatTime(milliseconds: number): string {
  const whole = Math.max(0, Math.round(milliseconds));
  return `${Math.floor(whole / 60_000)}:${((whole % 60_000) / 1000).toFixed(3).padStart(6, '0')}`;
}

/** `Client A` for a preview. Any other end goes by its own name. */
export function clientName(client: ClientId): string {
  return /^[A-Z]$/.test(client) ? `Client ${client}` : client;
}

export function serverName(server: string): string {
  return server === 'main' ? 'Server' : `Server ${server}`;
}

/** A message as text for the server's log. The body is not encoded, so that a link in it stays whole. */

type Address = string | { name?: string; address: string };
type Addresses = Address | Address[];

export interface Mail {
  from?: Address;
  to?: Addresses;
  cc?: Addresses;
  bcc?: Addresses;
  replyTo?: Addresses;
  subject?: string;
  text?: string;
  html?: string;
  headers?: Record<string, unknown>;
  attachments?: { filename?: string }[];
}

function headerText(value: unknown): string {
  if (Array.isArray(value)) return value.map(headerText).join(', ');
  const { name, address } = Object(value) as { name?: string; address?: string };
  return address === undefined ? String(value) : name ? `${name} <${address}>` : address;
}

export function printable(mail: Mail, number: number): string {
  const { from, to, cc, bcc, replyTo, subject, text, html, headers, attachments = [] } = mail;
  const fields = { From: from, To: to, Cc: cc, Bcc: bcc, 'Reply-To': replyTo, Subject: subject, ...headers };
  const head = Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== null)
    // A line break in a value must not start another header.
    .map(([name, value]) => `${name}: ${headerText(value)}`.replace(/[\r\n]+/g, ' '));
  const files = attachments.map(({ filename = 'unnamed' }) => `(Attachment: ${filename})`);
  return [
    `====== BEGIN MAIL #${number} ======`,
    '(Mail not sent: it is only printed here.)',
    ...head,
    ...[text, html, ...files].flatMap((part) => (part ? ['', part] : [])),
    `====== END MAIL #${number} ======`,
  ].join('\n');
}

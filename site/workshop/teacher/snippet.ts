/** What the teacher typed or has open, as something to send. */
import { decodeLink, encodeLink, type SharedProject } from '../../../runtime/share/link.ts';
import { LIMITS, type Content } from '../../../runtime/workshop/protocol.ts';

function withinLimit(content: Content & { text: string }): Content {
  if (content.text.length <= LIMITS.code) return content;
  const [size, limit] = [content.text.length, LIMITS.code].map((count) => count.toLocaleString('en'));
  throw new Error(`This ${content.kind} takes ${size} characters to send, and the limit is ${limit}.`);
}

export function appContent(title: string, project: SharedProject): Content {
  return withinLimit({ kind: 'app', title, text: encodeLink(project) });
}

/** A share link from any site becomes an app that opens on this one. A damaged link throws, and says how. */
export function typedContent(title: string, text: string): Content {
  const fragment = /^https?:\/\/[^\s#]+#(v\d+=\S*)$/.exec(text.trim())?.[1];
  return fragment ? appContent(title, decodeLink(fragment)) : withinLimit({ kind: 'snippet', title, text });
}

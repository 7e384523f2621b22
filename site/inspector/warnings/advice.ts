/** What each warning says: what happened, why it matters, and what to do. */
import type { Definition } from '../../../runtime/meteor/tools.ts';
import { code, series, type Line } from '../model/line.ts';
import { READY_WITHIN, type Warning } from '../model/warnings.ts';

export interface Advice {
  title: Line;
  body: Line;
  /** Whether data is at risk, and not only the app's behaviour. */
  security?: boolean;
  /** What to link to in the code. */
  defined?: Definition['kind'];
}

export function adviceFor({ kind, subject, detail }: Warning, definitions: readonly Definition[]): Advice {
  const name = code(subject);
  const others = (wanted: Definition['kind']) => {
    const names = definitions.flatMap(({ kind, name, place }) =>
      kind === wanted && place && name && name[0] !== '/' ? [name] : [],
    );
    return names.length ? ` The server defines ${series(names, code)}.` : '';
  };
  switch (kind) {
    case 'no-publication':
      return {
        title: `There is no publication named ${name}`,
        body: `The server refused the subscription, so no documents will come. The name in ${code('Meteor.subscribe')} must match one given to ${code('Meteor.publish')}, in a file that the server loads.${others('publication')}`,
      };
    case 'no-method':
      return {
        title: `There is no method named ${name}`,
        body: /^\/.+\/\w+$/.test(subject)
          ? `A write from a client is a call to the server, which has no such collection. Make the collection in a file that both sides load.`
          : `The server answered 404. Check the spelling, and that the server loads the file with ${code('Meteor.methods')}: on the client alone, it only defines a stub.${others('method')}`,
      };
    case 'never-ready':
      return {
        title: `The subscription to ${name} is not getting ready`,
        body: `The server has had it for over ${READY_WITHIN / 1000} seconds, and whatever waits for it is still waiting. A publication must return a cursor, or call ${code('this.ready()')}. To publish nothing, as to a visitor who is signed out, return ${code('[]')}.`,
        defined: 'publication',
      };
    case 'secret':
      return {
        title: `${name} is published with a secret in ${code(detail)}`,
        body: `This looks like a password hash or a token. Whoever has the page open can read all that is published, shown or not. Name the fields that the client needs: ${code('find({}, { fields: { username: 1 } })')}.`,
        security: true,
      };
    case 'insecure-write':
      return {
        title: `Only the ${code('insecure')} package let a client ${detail === 'insert' ? 'insert into' : detail === 'remove' ? 'remove from' : 'update'} ${name}`,
        body: `No rule checked this write, so any visitor could do the same from their console. That is handy in a prototype. Before you ship, run ${code('meteor remove insecure')} and write through methods that check who is asking.`,
        security: true,
      };
    case 'method-crashed':
    case 'publication-crashed': {
      const defined = kind === 'method-crashed' ? 'method' : 'publication';
      return {
        title: `The ${defined} ${name} threw an error that the client cannot see`,
        body: `Meteor sends only “Internal server error”, since the message could give secrets away. The real error is in the terminal. To tell the client why, throw a ${code('Meteor.Error')}.`,
        defined,
      };
    }
  }
}

/** The API reference, as the site fetches it. It is made from the runtime's doc comments. */

export const REFERENCE_PATH = 'reference/api.json';

export interface ReferenceEntry {
  /** Such as `Meteor.publish`. It is the entry's anchor too. */
  name: string;
  html: string;
}

export interface ReferenceSection {
  title: string;
  /** The anchor of its heading. */
  id: string;
  html: string;
  entries: ReferenceEntry[];
}

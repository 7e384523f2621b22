/** The headers by which `bolide run` and the app's own HTTP handlers share a request. */

/** On a request: a file has this path, so only raw handlers may answer it. */
export const HAS_FILE = 'x-bolide-has-file';

/** On a response: no handler answered. Its other headers go on whatever is sent in its place. */
export const UNHANDLED = 'x-bolide-unhandled';

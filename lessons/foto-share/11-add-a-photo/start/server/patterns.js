import { Match } from 'meteor/check';

export const textUpTo = (length) =>
  Match.Where(
    (text) => typeof text === 'string' && text.length <= length,
  );

export const jpegUpTo = (length) =>
  Match.Where(
    (url) =>
      Match.test(url, textUpTo(length)) &&
      url.startsWith('data:image/jpeg;base64,'),
  );

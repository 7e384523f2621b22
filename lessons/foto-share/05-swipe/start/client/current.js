import { Session } from 'meteor/session';
import { Photos } from '../imports/photos.js';

const byTitle = { sort: { title: 1, _id: 1 } };

export const photos = () => Photos.find({}, byTitle);

// The chosen photo or, if that has gone, the first.
export const current = () =>
  Photos.findOne(Session.get('photo')) ??
  Photos.findOne({}, byTitle);

export const choose = (id) => Session.set('photo', id);

const ids = () => photos().map((photo) => photo._id);

export const position = () => ids().indexOf(current()?._id);

export function move(by) {
  const id = ids()[position() + by];
  if (id) choose(id);
}

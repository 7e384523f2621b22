import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';
import { jpegUpTo, textUpTo } from './patterns.js';

Meteor.methods({
  async 'photos.share'(id, shared) {
    check(id, String);
    check(shared, Boolean);
    const photo = await Photos.findOneAsync(id);
    if (!photo || photo.owner !== this.userId) {
      throw new Meteor.Error(403, 'Not your photo.');
    }
    await Photos.updateAsync(id, { $set: { shared } });
  },

  async 'photos.add'(title, image, thumb) {
    check(title, textUpTo(60));
    check(image, jpegUpTo(500_000));
    check(thumb, jpegUpTo(10_000));
    // Trusts the page to hide the + from strangers.
    return Photos.insertAsync({
      title,
      image,
      thumb,
      owner: this.userId,
      shared: false,
    });
  },
});

import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { choose } from './current.js';
import { attempt } from './notice.js';

// Gives a data URL of the picture, no more than `size` across.
function shrink(picture, size) {
  const { width, height } = picture;
  const scale = Math.min(1, size / Math.max(width, height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const context = canvas.getContext('2d');
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/jpeg', 0.75);
}

async function add(file) {
  const picture = await createImageBitmap(file);
  const id = await Meteor.callAsync(
    'photos.add',
    file.name.replace(/\.\w+$/, '').slice(0, 60),
    shrink(picture, 800),
    shrink(picture, 48),
  );
  choose(id);
}

Template.add.events({
  'change input'(event) {
    const [file] = event.target.files;
    if (file) attempt(() => add(file));
    event.target.value = '';
  },
});

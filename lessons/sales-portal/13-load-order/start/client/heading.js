import { Template } from 'meteor/templating';

const heading = `Sales for ${globalThis.year}`;

Template.registerHelper('heading', () => heading);

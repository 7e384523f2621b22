import { Template } from 'meteor/templating';
import './year.js';

const heading = `Sales for ${globalThis.year}`;

Template.registerHelper('heading', () => heading);

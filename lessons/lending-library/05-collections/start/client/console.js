import * as collections from '../imports/collections.js';

// Lets you use the collections in the console.
Object.assign(globalThis, collections);

import '../imports/collections.js';

import { Sales } from '../imports/sales.js';

// Lets you use the collection in the console.
globalThis.Sales = Sales;

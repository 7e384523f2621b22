import { Sales } from '../imports/sales.js';

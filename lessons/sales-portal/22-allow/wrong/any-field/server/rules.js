import { Sales } from '../imports/sales.js';

Sales.allow({
  update(userId, sale, fields) {
    return sale.owner === userId;
  },
});

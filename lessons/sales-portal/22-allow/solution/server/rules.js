import { Sales } from '../imports/sales.js';

Sales.allow({
  update(userId, sale, fields) {
    if (sale.owner !== userId) return false;
    return fields.every((f) => f === 'total');
  },
});

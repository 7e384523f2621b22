import { Sales } from '../imports/sales.js';

Sales.allow({
  update(userId, sale, fields) {
    const isOwner = sale.owner === userId;
    return isOwner && fields.every((f) => f === 'total');
  },
});

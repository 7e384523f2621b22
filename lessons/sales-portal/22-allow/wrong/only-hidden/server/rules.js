import { Sales } from '../imports/sales.js';

Sales.allow({
  update(userId, sale, fields) {
    return userId && fields.every((f) => f === 'total');
  },
});

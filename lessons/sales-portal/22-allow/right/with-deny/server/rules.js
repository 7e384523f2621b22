import { Sales } from '../imports/sales.js';

Sales.allow({
  update: (userId, { owner }) => userId && userId === owner,
});

Sales.deny({
  update: (userId, sale, fields) => fields.join() !== 'total',
});

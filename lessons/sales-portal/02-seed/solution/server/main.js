import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';

const regions = [
  { _id: 'asia', region: 'Asia Pacific', total: 701223, row: 4 },
  { _id: 'central', region: 'US Central', total: 150332, row: 2 },
  { _id: 'east', region: 'US East', total: 2032333, row: 1 },
  { _id: 'west', region: 'US West', total: 1202412, row: 3 },
];

Meteor.startup(async () => {
  if (await Sales.findOneAsync()) return;
  for (const region of regions) {
    await Sales.insertAsync(region);
  }
});

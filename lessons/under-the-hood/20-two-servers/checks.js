import { expectLiveWeather } from '../helpers.js';

export default [
  {
    name: 'The card shows the station’s cloud cover, and Measure updates it',
    check: (tools) => expectLiveWeather(tools),
  },
];

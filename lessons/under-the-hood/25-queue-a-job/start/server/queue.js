import { Meteor } from 'meteor/meteor';
import { Results } from '../imports/results.js';
import {
  addJob,
  changeJob,
  countJobs,
  removeJob,
} from './jobs.js';
import { map, pagesOf, reduce } from './words.js';

const MAX_JOBS = 6;
let lastNumber = 0;
let lastJob = Promise.resolve();

async function run(id, notebook) {
  await Results.removeAsync(notebook);
  const pages = await pagesOf(notebook);
  const pairs = [];
  for (const [index, page] of pages.entries()) {
    console.log(`${notebook}: page ${index + 1}`);
    const percent = (100 * (index + 1)) / pages.length;
    changeJob(id, { stage: 'mapping', percent });
    pairs.push(...(await map(page)));
  }
  changeJob(id, { stage: 'reducing' });
  await Results.insertAsync({
    _id: notebook,
    top: reduce(pairs),
  });
}

// Runs a job after all those before it. `done` is a promise.
export function enqueue(notebook) {
  if (countJobs() >= MAX_JOBS) {
    throw new Meteor.Error('full', 'The queue is full.');
  }
  const number = ++lastNumber;
  const id = `job-${number}`;
  addJob(id, { number, notebook, stage: 'waiting', percent: 0 });
  lastJob = lastJob
    .then(() => run(id, notebook))
    .catch((error) => console.error(`${id} failed:`, error))
    .finally(() => removeJob(id));
  return { id, done: lastJob };
}

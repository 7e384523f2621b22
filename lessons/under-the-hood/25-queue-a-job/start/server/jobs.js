// The jobs that are waiting or running. They live in memory,
// so a restart forgets them.
const jobs = new Map();
const watchers = new Set();

export const countJobs = () => jobs.size;

export function addJob(id, fields) {
  jobs.set(id, fields);
  for (const watcher of watchers) watcher.added(id, fields);
}

export function changeJob(id, fields) {
  jobs.set(id, { ...jobs.get(id), ...fields });
  for (const watcher of watchers) watcher.changed(id, fields);
}

export function removeJob(id) {
  jobs.delete(id);
  for (const watcher of watchers) watcher.removed(id);
}

// Tells a watcher of every job so far, and then of each change.
// Gives a function that stops it.
export function watchJobs(watcher) {
  for (const [id, fields] of jobs) watcher.added(id, fields);
  watchers.add(watcher);
  console.log(`Watchers: ${watchers.size}`);
  return () => {
    watchers.delete(watcher);
    console.log(`Watchers: ${watchers.size}`);
  };
}

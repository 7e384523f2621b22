/** Lets any page open a project in the playground, where it is stored as a new one. */
import { navigate } from '../shell/address.svelte.ts';
import type { NewProject } from './project.ts';

let waiting: NewProject | null = null;

export function openInPlayground(project: NewProject): void {
  waiting = project;
  navigate('play');
}

export function takeHandoff(): NewProject | null {
  const project = waiting;
  waiting = null;
  return project;
}

import type { ProjectFiles } from '../../runtime/build/types.ts';
import type { PeerApp } from '../../runtime/engines/live-app.ts';
import type { DatabaseSnapshot } from '../../runtime/meteor/tools.ts';

/** What is remembered about a project, beside its files and its data. */
export interface ProjectSettings {
  name: string;
  clients: number;
  phone: boolean;
  open: string | null;
}

/** A project that is not stored yet: a starter, a shared link, an import, a lesson step. */
export interface NewProject extends Partial<ProjectSettings> {
  name: string;
  files: ProjectFiles;
  peers?: PeerApp[];
  database?: DatabaseSnapshot | null;
}

import type { SourcePlace } from '../../../runtime/meteor/host.ts';
import type { Session } from '../session.svelte.ts';

export interface PanelProps {
  session: Session;
  /** Opens a file of the project at a line. */
  onopen?: (place: SourcePlace) => void;
}

import type { Shortcut } from '../shell/shortcuts.ts';
import type { PaneName, Workspace } from './workspace.svelte.ts';

/** The shortcuts of every page with a workbench. `focus` is the `Workbench` component's function of that name. */
export function workbenchShortcuts(workspace: Workspace, focus: (pane: PaneName) => void): Shortcut[] {
  return [
    { keys: 'Alt+1', description: 'Go to the text', run: () => focus('text') },
    { keys: 'Alt+2', description: 'Go to the editor', run: () => focus('code') },
    { keys: 'Alt+3', description: 'Go to client A', run: () => focus('preview') },
    { keys: 'Alt+4', description: 'Go to the inspector', run: () => focus('dock') },
    { keys: 'Mod+S', description: 'Apply edits now', run: () => workspace.apply() },
  ];
}

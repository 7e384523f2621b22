/** Presenter mode shows two panes at most. Which two follows the pane that the workspace has brought forward. */
import type { LucideIcon } from '@lucide/svelte';
import Activity from '@lucide/svelte/icons/activity';
import AppWindow from '@lucide/svelte/icons/app-window';
import BookOpen from '@lucide/svelte/icons/book-open';
import Code from '@lucide/svelte/icons/code';
import type { PaneName } from '../workbench/workspace.svelte.ts';

export interface View {
  label: string;
  icon: LucideIcon;
  /** The previews are in every view, so that no change of view restarts a client. */
  panes: PaneName[];
}

export const VIEWS: Record<PaneName, View> = {
  text: { label: 'Lesson', icon: BookOpen, panes: ['text', 'preview'] },
  code: { label: 'Code', icon: Code, panes: ['code', 'preview'] },
  preview: { label: 'App', icon: AppWindow, panes: ['preview'] },
  dock: { label: 'Inspector', icon: Activity, panes: ['preview', 'dock'] },
};

export const VIEW_ORDER = Object.keys(VIEWS) as PaneName[];

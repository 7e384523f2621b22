/** The inspector's second stage: all that the dock loads once the app is up. */
export { default as StatusStrip } from './network/StatusStrip.svelte';
export { default as Panel } from './Panel.svelte';
export { keepFocus } from './ui/keep-focus.ts';
export { Session } from './session.svelte.ts';

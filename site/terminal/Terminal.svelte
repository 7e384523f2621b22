<!-- @component The server's log and the `meteor` command. xterm loads when this is first on show. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import Button from '../ui/Button.svelte';
  import { readPreference, writePreference } from '../ui/preferences.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import type { Workspace } from '../workbench/workspace.svelte.ts';
  import type { TerminalPanel } from './panel.ts';

  let { workspace, visible }: { workspace: Workspace; visible: boolean } = $props();

  const helpId = $props.id();
  let element: HTMLElement;
  let panel = $state.raw<TerminalPanel>();
  let failed = $state(false);
  let readsAloud = $state(readPreference('terminal-screen-reader') === 'true');
  let isWanted = false;

  async function load(): Promise<void> {
    isWanted = true;
    try {
      const { TerminalPanel } = await import('./panel.ts');
      if (isWanted) panel = new TerminalPanel(element, workspace, helpId);
    } catch {
      failed = true;
    }
  }

  function toggleReading(): void {
    readsAloud = !readsAloud;
    writePreference('terminal-screen-reader', readsAloud ? 'true' : null);
  }

  $effect(() => {
    if (visible && !isWanted) void load();
  });
  $effect(() => {
    if (visible && theme.current) panel?.restyle();
  });
  $effect(() => panel?.setScreenReaderMode(readsAloud));
  $effect(() => {
    // A shell starts once its engine has, and outlasts restarts of the server.
    const { engine, server } = workspace.status;
    if (engine !== 'webcontainer') panel?.useShell(false);
    else if (server === 'running' || server === 'failed') panel?.useShell(true);
  });
  $effect(() => {
    if (!panel || !workspace.terminalLines.length) return;
    for (const line of workspace.terminalLines) panel.run(line);
    workspace.terminalLines = [];
  });
  onDestroy(() => {
    isWanted = false;
    panel?.dispose();
  });
</script>

<div class="terminal-panel" role="group" aria-label="Terminal" aria-busy={!panel && !failed}>
  <div class="screen" bind:this={element}></div>
  {#if failed}
    <LoadFailure what="The terminal" />
  {/if}
  <p class="help" id={helpId}>Tab completes. Esc, then Tab leaves.</p>
  <div class="reading">
    <Button aria-pressed={readsAloud} onclick={toggleReading}>Screen reader mode</Button>
  </div>
</div>

<style>
  .terminal-panel {
    position: relative;
    height: 100%;
    overflow: hidden;
    background: var(--surface);
  }
  .screen {
    position: absolute;
    inset: var(--space-2) 0 var(--space-1) var(--space-3);
    font-size: var(--text-sm);
    font-variant-ligatures: none;
  }
  .screen :global(.xterm-viewport) {
    overflow: hidden;
    background: none;
  }
  .terminal-panel:has(:global(textarea:focus-visible)) {
    box-shadow: inset 2px 0 var(--focus);
  }
  .help,
  .reading {
    position: absolute;
    right: var(--space-4);
    bottom: var(--space-1);
    margin: 0;
  }
  .help {
    display: none;
    padding: 0 var(--space-2);
    background: var(--surface);
    color: var(--text-faint);
    font-size: var(--text-xs);
    pointer-events: none;
  }
  @media (min-width: 60rem) {
    .screen:focus-within ~ .help {
      display: block;
    }
  }
  .reading:not(:focus-within) {
    clip-path: inset(50%);
  }
</style>

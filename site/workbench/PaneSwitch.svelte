<!-- @component The bar that picks a pane where only one fits. -->
<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import AppWindow from '@lucide/svelte/icons/app-window';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Code from '@lucide/svelte/icons/code';
  import type { PaneName, Workspace } from './workspace.svelte.ts';

  interface Props {
    workspace: Workspace;
    panes: readonly PaneName[];
    current: PaneName | undefined;
    textLabel: string;
  }

  let { workspace, panes, current, textLabel }: Props = $props();

  const looks = $derived({
    text: { label: textLabel, Icon: BookOpen },
    code: { label: 'Code', Icon: Code },
    preview: { label: 'App', Icon: AppWindow },
    dock: { label: 'Inspector', Icon: Activity },
  });
</script>

<nav aria-label="Panes">
  {#each panes as pane (pane)}
    {@const { label, Icon } = looks[pane]}
    <button type="button" aria-pressed={pane === current} onclick={() => (workspace.pane = pane)}>
      <Icon size={18} />
      {label}
      {#if pane === 'code' && workspace.problems.length > 0}
        <span class="badge" data-tone="error">
          {workspace.problems.length}<span class="visually-hidden">problems</span>
        </span>
      {/if}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    justify-content: center;
    border-top: 1px solid var(--border);
    background: var(--bg);
  }
  button {
    position: relative;
    display: grid;
    flex: 0 1 8rem;
    justify-items: center;
    gap: 1px;
    padding: 0.45rem 0 0.3rem;
    outline-offset: -3px;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  [aria-pressed='true'] {
    color: var(--accent);
    box-shadow: inset 0 -2px var(--accent-fill);
  }
  .badge {
    position: absolute;
    top: 0.3rem;
    left: calc(50% + 0.75rem);
  }
</style>

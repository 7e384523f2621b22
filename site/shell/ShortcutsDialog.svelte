<!-- @component Lists a page's shortcuts, and the keys that the editor and the console bring. -->
<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { keyLabels, type Shortcut } from './shortcuts.ts';

  let { shortcuts, onclose }: { shortcuts: readonly Shortcut[]; onclose: () => void } = $props();

  const builtIn = [
    { keys: 'Escape+Tab', description: 'Leave the editor: one key, then the other' },
    { keys: 'Shift+Enter', description: 'Start a new line in a console' },
    { keys: '↑+↓', description: 'Go through a console’s history' },
  ];
</script>

<Dialog open title="Keyboard shortcuts" size="sm" {onclose}>
  <dl>
    {#each [...shortcuts, ...builtIn] as { keys, description } (keys)}
      <div>
        <dt>{description}</dt>
        <dd>
          {#each keyLabels(keys) as key (key)}<kbd>{key}</kbd>{/each}
        </dd>
      </div>
    {/each}
  </dl>
</Dialog>

<style>
  dl,
  dd {
    margin: 0;
  }
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    padding: 0.3rem 0;
    font-size: var(--text-sm);
  }
  dd {
    display: flex;
    gap: var(--space-1);
  }
</style>

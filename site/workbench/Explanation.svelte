<!-- @component Plain words beside an error. In `text`, backticks mark code. -->
<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';

  let { text }: { text: string | null } = $props();
</script>

{#if text}
  <p>
    <Lightbulb size={14} />
    <span>
      {#each text.split('`') as part, index (index)}{#if index % 2}<code>
            {part}
          </code>{:else}{part}{/if}{/each}
    </span>
  </p>
{/if}

<style>
  p {
    display: flex;
    gap: 0.375rem;
    margin-top: var(--space-1);
    color: var(--text);
    font: var(--text-sm) / 1.5 var(--font-sans);
    overflow-wrap: anywhere;
  }
  p :global(svg) {
    margin-top: 3px;
    color: var(--warn);
  }
  code {
    font-size: 0.92em;
    font-weight: 600;
  }
</style>

<!-- @component A line of the log, with its code set apart. All of it is text. -->
<script lang="ts">
  import { lineParts, type Line } from '../model/line.ts';

  let { line }: { line: Line } = $props();
</script>

{#each lineParts(line) as part, index (index)}{#if index % 2}<code>{part}</code>{:else}{part}{/if}{/each}

<style>
  code {
    padding: 0 0.2em;
    border-radius: 3px;
    background: color-mix(in srgb, var(--text) 6%, transparent);
    font-size: 0.92em;
  }
</style>

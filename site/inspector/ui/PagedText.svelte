<!-- @component Text of any length, a page at a time: laying out megabytes at once would freeze the tab. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import IconButton from '../../ui/IconButton.svelte';

  let { text }: { text: string } = $props();

  const PAGE = 10_000;
  let wanted = $state<number | null>(1);
  const pages = $derived(Math.ceil(text.length / PAGE));
  const page = $derived(Math.max(1, Math.min(pages, Math.round(wanted ?? 1))));
</script>

{#if pages > 1}
  <div class="pager ddp-note">
    <IconButton icon={ChevronLeft} label="Previous part" onclick={() => (wanted = Math.max(1, page - 1))} />
    <label>Part <input class="field" type="number" min="1" max={pages} bind:value={wanted} /></label>
    of {pages}
    <IconButton icon={ChevronRight} label="Next part" onclick={() => (wanted = Math.min(pages, page + 1))} />
  </div>
{/if}
<pre>{text.slice((page - 1) * PAGE, page * PAGE)}</pre>

<style>
  .pager {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    font-family: var(--font-sans);
  }
  input {
    width: 4.25rem;
  }
  pre {
    font-size: var(--text-xs);
    line-height: 1.25rem;
    white-space: pre-wrap;
    word-break: break-all;
  }
</style>

<!-- @component A file that is not text: the picture, if it is one, and its size. -->
<script lang="ts">
  import EmptyState from '../ui/EmptyState.svelte';

  let { path, bytes }: { path: string; bytes: Uint8Array } = $props();

  let url = $state<string>();
  let unreadable = $state(false);
  let width = $state(0);
  let height = $state(0);

  const size = $derived(
    bytes.length < 1000 ? `${bytes.length} bytes` : `${Math.round(bytes.length / 1000)} kB`,
  );

  $effect(() => {
    // Opened in a tab of its own, an untyped blob could be taken for a page of this site.
    const address = URL.createObjectURL(
      new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }),
    );
    url = address;
    unreadable = false;
    return () => URL.revokeObjectURL(address);
  });
</script>

{#if unreadable}
  <EmptyState title="This file is not text or a picture">{size}</EmptyState>
{:else}
  <figure>
    <img
      src={url}
      alt={path}
      bind:naturalWidth={width}
      bind:naturalHeight={height}
      onerror={() => (unreadable = true)}
    />
    <figcaption>{width} × {height} · {size}</figcaption>
  </figure>
{/if}

<style>
  figure {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    padding: var(--space-4);
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  img {
    max-width: 100%;
    min-height: 0;
    object-fit: contain;
  }
</style>

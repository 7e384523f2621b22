<!-- @component Who a frame went between, and its kind: `A → method`, or `A ← result`. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import ClientBadge from '../../ui/ClientBadge.svelte';
  import { clip } from '../model/text.ts';
  import type { Entry } from '../model/types.ts';

  let { entry }: { entry: Pick<Entry, 'link' | 'direction' | 'kind' | 'failed'> } = $props();
  const up = $derived(entry.direction === 'up');
  const Arrow = $derived(up ? ArrowRight : ArrowLeft);
</script>

<span class="route {entry.direction}" class:failed={entry.failed}>
  <ClientBadge client={clip(entry.link.client, 8)} />
  <Arrow size={13} strokeWidth={2.25} aria-hidden="true" />
  <span class="visually-hidden">{up ? 'sends' : 'receives'}</span>
  <code class="ddp-clipped">{entry.kind}</code>
  {#if entry.failed}
    <CircleX size={13} aria-hidden="true" /> <span class="visually-hidden">error</span>
  {/if}
</span>

<style>
  .route {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.3125rem;
    width: var(--route, 7.5rem);
    white-space: nowrap;
  }
  code {
    font-size: var(--text-xs);
    font-weight: 500;
  }
  .up {
    color: var(--up);
  }
  .down {
    color: var(--down);
  }
  .failed {
    color: var(--error);
  }
</style>

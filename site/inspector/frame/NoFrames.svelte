<!-- @component Stands in for the frames when there are none, and says why. -->
<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Session } from '../session.svelte.ts';

  let { session }: { session: Session } = $props();
  const filtered = $derived(Object.values(session.controller.filter).some(Boolean));
</script>

{#if filtered}
  <EmptyState title="No frame passes the filter yet">
    <button type="button" class="ddp-link" onclick={() => session.controller.run({ filter: {} })}>
      Show all frames
    </button>
  </EmptyState>
{:else}
  <EmptyState icon={ArrowRightLeft} title="Nothing on the wire">
    Use the app, and each message between a client and the server shows here.
  </EmptyState>
{/if}

<!-- @component A learner's view of the room: all that the teacher has sent, what the teacher sees, and the way out. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Disclosure from './Disclosure.svelte';
  import MessageCard from './MessageCard.svelte';
  import { seat } from './seat.svelte.ts';

  let { open = $bindable() }: { open: boolean } = $props();

  const exportProgress = async () => (await import('../../storage/transfer.ts')).exportProgress();

  function used(id: string): void {
    seat.markSeen(id);
    open = false;
  }

  function leave(): void {
    open = false;
    void seat.leave();
  }
</script>

<Dialog bind:open title="Workshop" description={seat.me && `The teacher sees you as ${seat.me.name}.`}>
  <div>
    {#if seat.state === 'lost'}
      <Notice tone="warn" title="The room is out of reach.">
        Keep working, and do not reload. Your work is saved in this browser, and you rejoin by yourself.
      </Notice>
    {/if}
    {#each seat.messages as [id, message] (id)}
      <MessageCard {message} onused={() => used(id)} />
    {:else}
      <p>Whatever the teacher sends you is kept here.</p>
    {/each}
    <Disclosure heading="h3" />
  </div>
  {#snippet footer()}
    <Button icon={Download} title="A file to import at home, on any Bolide site" onclick={exportProgress}>
      Take my work home
    </Button>
    <Button variant="danger" onclick={leave}>Leave the room</Button>
  {/snippet}
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
  p {
    padding: var(--space-4);
    border: 1px dashed var(--border);
    border-radius: var(--radius-lg);
    color: var(--text-muted);
    text-align: center;
  }
</style>

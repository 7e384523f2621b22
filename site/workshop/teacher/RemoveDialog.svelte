<!-- @component Asks before learners are removed, since the room then forgets their progress. -->
<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { desk } from './desk.svelte.ts';

  let { ids, who, onclose }: { ids: string[]; who: string; onclose: () => void } = $props();
  let open = $state(true);

  function remove(): void {
    open = false;
    void desk.act('teacher.remove', ids);
  }
</script>

<Dialog bind:open title="Remove from the room?" size="sm" {onclose}>
  <p>
    This takes <bdi>{who}</bdi> off your list and out of the CSV. Their work stays in their own browser, and they
    can join again unless you close the room.
  </p>
  {#snippet footer()}
    <Button onclick={() => (open = false)}>Cancel</Button>
    <Button variant="danger" onclick={remove}>Remove</Button>
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>

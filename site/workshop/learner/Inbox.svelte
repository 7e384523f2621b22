<!-- @component What the teacher has just sent, over a corner of the page. It never takes the focus. -->
<script lang="ts" module>
  /** Each page has its own inbox, and none should say again what another has said. */
  const announced = new Set<string>();
</script>

<script lang="ts">
  import { announce } from '../../ui/announce.ts';
  import { course } from '../course.svelte.ts';
  import { KINDS, subjectOf } from '../words.ts';
  import MessageCard from './MessageCard.svelte';
  import { seat } from './seat.svelte.ts';

  const MOST = 2;

  /** The step on show. */
  let { here }: { here?: string } = $props();

  $effect(() => {
    for (const [id, message] of seat.news) {
      if (message.kind === 'invitation' && message.step === here) seat.markSeen(id);
      else if (!announced.has(id)) {
        announce(`${KINDS[message.kind]} from the teacher: ${subjectOf(message, course.label)}`);
      }
      announced.add(id);
    }
  });
</script>

{#if seat.news.length > 0}
  <section aria-label="From the teacher">
    {#each seat.news.slice(0, MOST) as [id, message] (id)}
      <div><MessageCard {message} onused={() => seat.markSeen(id)} dismissable /></div>
    {/each}
  </section>
{/if}

<style>
  section {
    position: fixed;
    top: 3.25rem;
    right: var(--space-2);
    z-index: 50;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    width: min(23rem, 100vw - 1rem);
  }
  div {
    border-radius: var(--radius-lg);
    box-shadow:
      0 0 0 1px var(--accent-fill),
      var(--shadow);
    animation: drop 160ms ease-out;
  }
  /* Where the panes are side by side, the app is at the top right, and the inspector has room to spare. */
  @media (width >= 1000px) {
    section {
      top: auto;
      right: var(--space-4);
      bottom: var(--space-4);
    }
  }
  @keyframes drop {
    from {
      translate: 0 -0.5rem;
    }
  }
</style>

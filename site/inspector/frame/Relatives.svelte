<!-- @component The frames of one call or subscription, in order, whatever the filter hides. -->
<script lang="ts">
  import { relatives } from '../model/relatives.ts';
  import { count, formatDuration } from '../model/text.ts';
  import type { Entry, Exchange } from '../model/types.ts';
  import type { Session } from '../session.svelte.ts';
  import Route from '../ui/Route.svelte';
  import Sentence from '../ui/Sentence.svelte';

  let { session, entry, family }: { session: Session; entry: Entry; family: readonly Exchange[] } = $props();
  const { frames, more } = $derived(relatives(session.recording.store, family, 30));
</script>

{#if frames.length}
  <ol>
    {#each frames as frame (frame.seq)}
      <li>
        <button type="button" aria-current={frame === entry} onclick={() => (session.selected = frame)}>
          <span class="ddp-note">+{formatDuration(frame.sentAt - frames[0]!.sentAt)}</span>
          <Route entry={frame} />
          <span class="ddp-clipped"><Sentence line={frame.line} /></span>
        </button>
      </li>
    {/each}
  </ol>
  {#if more}<p class="ddp-note">And {count(more, 'more frame')}.</p>{/if}
{:else}
  <p class="ddp-note">This frame belongs to no call and to no subscription that the client asked for.</p>
{/if}

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: 1.5rem;
    padding: 0 var(--space-2);
    font-size: var(--text-xs);
    outline-offset: -2px;
  }
  button:hover {
    background: var(--hover);
  }
  [aria-current='true'] {
    background: var(--selected);
  }
  button > .ddp-note {
    flex: none;
    min-width: 3.25rem;
    text-align: right;
  }
  p {
    padding: var(--space-2) var(--space-3);
  }
</style>

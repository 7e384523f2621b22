<script lang="ts" module>
  import type { Recording } from '../model/recording.ts';

  /** For each recording, who has been sent for, and from which frame on. Kept while another panel is open. */
  let thread = $state.raw<{ recording: Recording; client: string; from: number } | null>(null);
</script>

<!-- @component Write a frame by hand, send it, and read what comes back. -->
<script lang="ts">
  import SendHorizontal from '@lucide/svelte/icons/send-horizontal';
  import { onMount, untrack } from 'svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import FrameList from '../frame/FrameList.svelte';
  import WithDetail from '../frame/WithDetail.svelte';
  import { isHeartbeat, type Entry } from '../model/types.ts';
  import { FrameView } from '../model/view.ts';
  import type { PanelProps } from '../ui/props.ts';
  import Editor from './Editor.svelte';

  let { session }: PanelProps = $props();

  onMount(() => void (session.selected = null));

  const live = $derived(session.live);
  const view = $derived.by(() => {
    const { client, from } = thread?.recording === live ? thread : { client: null, from: Infinity };
    const byHand = (entry: Entry) =>
      !isHeartbeat(entry.kind) || entry.injected || entry.text.includes('"id"');
    return untrack(
      () => new FrameView(live.store, (entry) => entry.link.client === client && byHand(entry), from),
    );
  });

  function frames(): FrameView {
    void session.live;
    if (!view.advance()) session.changed(0);
    return view;
  }

  function sent(client: string, from: number): void {
    if (thread?.recording !== live || thread.client !== client) thread = { recording: live, client, from };
    session.selected = null;
  }
</script>

<div class="composer">
  <Editor {session} onsent={sent} />
  <WithDetail {session}>
    <FrameList {session} label="Frames since you sent" {frames}>
      {#snippet empty()}
        <EmptyState icon={SendHorizontal} title="Speak DDP by hand">
          Anyone can send your server any frame. Try one, and its answers show here.
        </EmptyState>
      {/snippet}
    </FrameList>
  </WithDetail>
</div>

<style>
  .composer {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(21rem, 38%, 36rem) minmax(0, 1fr);
    min-height: 0;
  }
  @container inspector (width < 40rem) {
    .composer {
      grid-template: minmax(11rem, 2fr) minmax(6rem, 3fr) / minmax(0, 1fr);
      overflow: auto;
    }
  }
</style>

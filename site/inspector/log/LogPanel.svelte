<!-- @component Every frame of every connection, each as a sentence. -->
<script lang="ts">
  import FrameList from '../frame/FrameList.svelte';
  import FrameToolbar from '../frame/FrameToolbar.svelte';
  import NoFrames from '../frame/NoFrames.svelte';
  import WithDetail from '../frame/WithDetail.svelte';
  import { STORE_LIMITS } from '../model/store.ts';
  import { count, formatBytes } from '../model/text.ts';
  import type { PanelProps } from '../ui/props.ts';

  let { session }: PanelProps = $props();
  const dropped = $derived(session.recording.store.dropped);
</script>

<WithDetail {session}>
  <FrameToolbar {session} />
  {#if dropped}
    <p class="ddp-note">
      The log is full, and has dropped its oldest {count(dropped, 'frame')}. It keeps
      {count(STORE_LIMITS.frames, 'frame')} or {formatBytes(STORE_LIMITS.characters)}, and your bookmarks.
    </p>
  {/if}
  <FrameList {session} label="Frames" frames={() => session.frames()}>
    {#snippet empty()}<NoFrames {session} />{/snippet}
  </FrameList>
</WithDetail>

<style>
  p {
    padding: 0.125rem var(--space-3);
    background: var(--warn-soft);
  }
</style>

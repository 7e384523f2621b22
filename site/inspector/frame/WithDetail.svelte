<!-- @component A view of frames with the selected one beside it, or below it where the dock is narrow. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Session } from '../session.svelte.ts';
  import FrameDetail from './FrameDetail.svelte';

  let { session, children }: { session: Session; children: Snippet } = $props();
  let main: HTMLElement;

  function close(): void {
    session.selected = null;
    main.querySelector<HTMLElement>('[role=listbox]')?.focus();
  }
</script>

<div class="split">
  <div class="main" bind:this={main}>{@render children()}</div>
  {#if session.selected}
    <div class="side"><FrameDetail {session} entry={session.selected} onclose={close} /></div>
  {/if}
</div>

<style>
  .split {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .main {
    container: frames / inline-size;
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .side {
    flex: 0 0 clamp(18rem, 35%, 34rem);
    min-width: 0;
    min-height: 0;
    border-left: 1px solid var(--border);
  }
  @container inspector (width < 40rem) {
    .split {
      flex-direction: column;
    }
    .side {
      flex-basis: 50%;
      border-top: 1px solid var(--border-strong);
      border-left: 0;
    }
  }
</style>

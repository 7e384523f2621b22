<!-- @component The join address, large enough for the back row. It hides all else, and shows no names. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../../ui/IconButton.svelte';
  import Logo from '../../ui/Logo.svelte';
  import { counted } from '../words.ts';
  import { desk } from './desk.svelte.ts';
  import { joinAddress, shortened } from './join-address.svelte.ts';
  import QrCode from './QrCode.svelte';

  let { onclose }: { onclose: () => void } = $props();
  let dialog: HTMLDialogElement;

  const address = $derived(shortened(joinAddress.url));
  const here = $derived([...desk.learners.values()].filter(({ leftAt }) => leftAt === null).length);
</script>

<dialog
  bind:this={dialog}
  aria-labelledby="join-screen-title"
  {onclose}
  {@attach (shown) => shown.showModal()}
>
  <div class="close"><IconButton icon={X} size="md" label="Close" onclick={() => dialog.close()} /></div>
  <h2 id="join-screen-title"><Logo size={56} />Join the workshop</h2>
  <div class="code"><QrCode url={joinAddress.url} /></div>
  <p class="address" style:--length={address.length + 7}><span>http://</span>{address}</p>
  <p class="count">{desk.closed ? 'The room is closed to newcomers' : `${counted(here, 'learner')} here`}</p>
</dialog>

<style>
  dialog[open] {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 3vmin;
    width: 100vw;
    max-width: none;
    height: 100dvh;
    max-height: none;
    margin: 0;
    border: 0;
    background: var(--bg);
    color: var(--text);
  }
  .close {
    position: absolute;
    inset: var(--space-3) var(--space-3) auto auto;
  }
  h2 {
    display: flex;
    align-items: center;
    gap: 0.4em;
    font-size: max(1.5rem, 5.5vmin);
    font-weight: 650;
  }
  h2 :global(svg) {
    width: 1.1em;
    height: 1.1em;
  }
  .code {
    width: min(50dvh, 84vw);
  }
  .address {
    font: 650 min(11vh, 150vw / var(--length)) / 1.2 var(--font-mono);
    font-variant-ligatures: none;
    letter-spacing: -0.03em;
  }
  span {
    color: var(--text-faint);
    font-weight: 400;
  }
  .count {
    color: var(--text-muted);
    font-size: max(1rem, 3.6vmin);
  }
</style>

<!-- @component A modal dialog. The browser holds the focus inside it, and gives it back on closing. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    open: boolean;
    title: string;
    description?: string;
    size?: 'sm' | 'md' | 'lg';
    /** Leaves out the padding around the content. */
    flush?: boolean;
    onclose?: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  let {
    open = $bindable(),
    title,
    description,
    size = 'md',
    flush,
    onclose,
    children,
    footer,
  }: Props = $props();
  const id = $props.id();
  let dialog = $state<HTMLDialogElement>();

  $effect(() => {
    if (open) dialog?.showModal();
    else dialog?.close();
  });

  /** So that the keyboard can scroll it. Safari does not see to that by itself. */
  function focusableIfScrolling(body: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      if (body.scrollHeight > body.clientHeight) body.tabIndex = 0;
      else body.removeAttribute('tabindex');
    });
    observer.observe(body);
    return () => observer.disconnect();
  }

  function closed(): void {
    if (dialog?.open) return;
    open = false;
    onclose?.();
  }
</script>

<dialog
  bind:this={dialog}
  class={size}
  aria-labelledby={id}
  onclose={closed}
  onpointerdown={(event) => event.target === dialog && dialog.close()}
>
  {#if open}
    <div class="head">
      <div>
        <h2 {id}>{title}</h2>
        {#if description}<p>{description}</p>{/if}
      </div>
      <IconButton icon={X} label="Close" onclick={() => dialog?.close()} />
    </div>
    <div class="body" class:flush {@attach focusableIfScrolling}>{@render children()}</div>
    {#if footer}<div class="foot">{@render footer()}</div>{/if}
  {/if}
</dialog>

<style>
  dialog {
    flex-direction: column;
    width: min(var(--width, 36rem), 100vw - 1.5rem);
    max-width: none;
    max-height: 84dvh;
    margin: 8dvh auto auto;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  .sm {
    --width: 26rem;
  }
  .lg {
    --width: 56rem;
  }
  .head {
    display: flex;
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-4) var(--space-3) var(--space-3) 1.25rem;
  }
  h2 {
    font-size: var(--text-lg);
    line-height: var(--control);
  }
  p {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .body {
    min-height: 0;
    padding: var(--space-1) 1.25rem 1.25rem;
    overflow: auto;
    outline-offset: -2px;
  }
  .flush {
    display: flex;
    flex-direction: column;
    padding: 0;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) 1.25rem;
    border-top: 1px solid var(--border);
  }
</style>

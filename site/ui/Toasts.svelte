<!-- @component Shows what `toast()` was given. The site mounts it once. -->
<script lang="ts">
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import { dismissToast, toasts } from './toasts.svelte.ts';
</script>

<div class="toasts">
  {#each toasts() as message (message)}
    <div class="toast">
      <Notice tone={message.tone} ondismiss={() => dismissToast(message)}>
        {message.text}
        {#snippet actions()}
          {#if message.action}
            <Button
              size="sm"
              onclick={() => {
                message.action?.run();
                dismissToast(message);
              }}
            >
              {message.action.label}
            </Button>
          {/if}
        {/snippet}
      </Notice>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    /* Over the empty middle of the page's bar, where it covers no control. */
    inset: var(--space-1) 0 auto;
    z-index: 60;
    display: grid;
    gap: var(--space-2);
    width: min(27rem, 100vw - 2rem);
    margin: 0 auto;
  }
  .toast {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
    animation: rise 160ms ease-out;
  }
  @keyframes rise {
    from {
      translate: 0 0.5rem;
    }
  }
  @media (max-width: 76rem) {
    .toasts {
      inset: auto 0 7.5rem;
    }
  }
</style>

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
    right: var(--space-4);
    bottom: var(--space-4);
    z-index: 60;
    display: grid;
    gap: var(--space-2);
    width: min(27rem, 100vw - 2rem);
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
  @media (max-width: 56rem) {
    .toasts {
      bottom: 7.5rem;
    }
  }
</style>

<!-- @component The list that a `Menu` opens beside `anchor`. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { MenuEntry } from './types.ts';

  interface Props {
    open: boolean;
    anchor: HTMLElement;
    label: string;
    items: readonly MenuEntry[];
    align: 'start' | 'end';
  }

  let { open = $bindable(), anchor, label, items, align }: Props = $props();

  /** Closes first, so that an action which moves the focus has the last word. */
  function choose(action: () => void): void {
    open = false;
    setTimeout(() => {
      anchor.focus();
      action();
    });
  }
</script>

<!-- A click in a preview frame reaches this page only as a loss of focus. -->
<svelte:window onblur={() => (open = false)} />

<DropdownMenu.Root bind:open>
  <DropdownMenu.Portal to={anchor.closest('dialog') ?? document.body}>
    <DropdownMenu.Content
      class="menu-popup"
      aria-label={label}
      customAnchor={anchor}
      {align}
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
      onInteractOutside={(event) => anchor.contains(event.target as Node) && event.preventDefault()}
      onEscapeKeydown={() => setTimeout(() => anchor.focus())}
      onCloseAutoFocus={(event) => event.preventDefault()}
    >
      {#each items as item, index (index)}
        {#if item === 'separator'}
          <DropdownMenu.Separator>
            {#snippet child()}<hr />{/snippet}
          </DropdownMenu.Separator>
        {:else}
          <DropdownMenu.Item disabled={item.disabled} onSelect={() => choose(item.onselect)}>
            {#snippet child({ props })}
              <div
                {...props}
                {...item.checked === undefined ? {} : { role: 'menuitemradio', 'aria-checked': item.checked }}
                class="item"
                class:danger={item.danger}
              >
                {#if item.icon}<item.icon size={15} />{/if}
                <span>
                  {item.label}
                  {#if item.description}<small>{item.description}</small>{/if}
                </span>
                {#if item.checked}<Check size={15} color="var(--accent)" />{/if}
              </div>
            {/snippet}
          </DropdownMenu.Item>
        {/if}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global(.menu-popup) {
    z-index: 50;
    min-width: 11rem;
    max-width: min(21rem, 100vw - 1rem);
    max-height: var(--bits-floating-available-height);
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: 8px;
    outline: none;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }
  .item {
    display: flex;
    gap: var(--space-2);
    padding: 0.375rem var(--space-2);
    border-radius: var(--radius-sm);
    outline-offset: -2px;
    font-size: var(--text-sm);
    cursor: pointer;
  }
  .item :global(svg) {
    margin-top: 2px;
    color: var(--text-muted);
  }
  .item[data-highlighted] {
    background: var(--hover);
  }
  .item[data-disabled] {
    opacity: 0.5;
    cursor: default;
  }
  .danger {
    color: var(--error);
  }
  span {
    flex: 1;
  }
  small {
    display: block;
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  hr {
    margin: var(--space-1) calc(-1 * var(--space-1));
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>

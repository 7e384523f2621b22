<!--
  @component A tab bar, moved through by arrow keys. The caller renders the panels, each as
  `<div role="tabpanel" id="{id}-panel-{tab.id}" aria-labelledby="{id}-tab-{tab.id}">`.
-->
<script lang="ts">
  import type { Tab } from './types.ts';

  interface Props {
    id: string;
    label: string;
    tabs: readonly Tab[];
    selected: string;
    onselect?: (id: string) => void;
  }

  let { id, label, tabs, selected = $bindable(), onselect }: Props = $props();

  function select(tab: Tab): void {
    selected = tab.id;
    onselect?.(tab.id);
  }

  function move(event: KeyboardEvent, index: number): void {
    const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    const tab = to === undefined || event.altKey ? undefined : tabs.at(to % tabs.length);
    if (!tab) return;
    event.preventDefault();
    select(tab);
    document.getElementById(`${id}-tab-${tab.id}`)?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    {@const current = tab.id === selected}
    <button
      type="button"
      role="tab"
      id="{id}-tab-{tab.id}"
      aria-selected={current}
      aria-controls={current ? `${id}-panel-${tab.id}` : undefined}
      tabindex={current ? 0 : -1}
      onclick={() => select(tab)}
      onkeydown={(event) => move(event, index)}
    >
      {#if tab.icon}<tab.icon size={14} />{/if}
      {tab.label}
      {#if tab.badge}<span class="badge" data-tone={tab.tone}>{tab.badge}</span>{/if}
    </button>
  {/each}
</div>

<style>
  .tabs {
    display: flex;
    min-width: 0;
    height: var(--bar);
    overflow-x: auto;
    scrollbar-width: none;
  }
  button {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.375rem;
    padding: 0 0.625rem;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    outline-offset: -4px;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto 0.625rem 0;
    border-top: 2px solid var(--accent-fill);
  }
</style>

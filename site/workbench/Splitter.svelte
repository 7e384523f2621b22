<!-- @component The line between two panes. Drag it, move it by arrow keys, or double-click to put it back. -->
<script lang="ts">
  interface Props {
    label: string;
    /** The share of the parent, in per cent, that lies before the line. */
    value: number;
    min: number;
    max: number;
    orientation?: 'vertical' | 'horizontal';
    /** `null` asks for the default. */
    onchange: (value: number | null) => void;
  }

  let { label, value, min, max, orientation = 'vertical', onchange }: Props = $props();
  let dragging = $state(false);

  const set = (share: number) => onchange(Math.round(Math.min(max, Math.max(min, share)) * 10) / 10);

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    dragging = true;
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!dragging) return;
    const { left, top, width, height } = event.currentTarget.parentElement!.getBoundingClientRect();
    set(100 * (orientation === 'vertical' ? (event.clientX - left) / width : (event.clientY - top) / height));
  }

  function step(event: KeyboardEvent): void {
    const [less, more] = orientation === 'vertical' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const share = { [less]: value - 2, [more]: value + 2, Home: min, End: max }[event.key];
    if (share === undefined) return;
    event.preventDefault();
    set(share);
  }
</script>

<!-- A separator that takes the focus is a widget, which the compiler does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  class={orientation}
  class:dragging
  aria-label={label}
  aria-orientation={orientation}
  aria-valuenow={Math.round(value)}
  aria-valuemin={min}
  aria-valuemax={max}
  onpointerdown={grab}
  onpointermove={drag}
  onlostpointercapture={() => (dragging = false)}
  ondblclick={() => onchange(null)}
  onkeydown={step}
></div>

<style>
  div {
    position: relative;
    z-index: 10;
    flex: 0 0 1px;
    outline: none;
    background: var(--border);
    touch-action: none;
  }
  .vertical {
    cursor: col-resize;
  }
  .horizontal {
    cursor: row-resize;
  }
  div::after {
    content: '';
    position: absolute;
    inset: -3px;
  }
  div:hover,
  div:focus-visible,
  .dragging {
    background: var(--focus);
    box-shadow: 0 0 0 1px var(--focus);
    transition: all var(--fast) 80ms;
  }
  /* Frames would otherwise swallow the pointer as it crosses them. */
  :global(body:has([role='separator'].dragging) iframe) {
    pointer-events: none;
  }
</style>

<!-- @component A button for a top bar. A narrow screen gets only its icon, and `count` if there is one. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from '../ui/Button.svelte';

  type Props = ComponentProps<typeof Button> & { label: string; count?: number; tone?: 'accent' | 'warn' };

  let { label, count, tone, ...rest }: Props = $props();
</script>

<div data-tone={tone}>
  <Button variant="ghost" size="sm" title={label} {...rest}>{count}<span>{label}</span></Button>
</div>

<style>
  div {
    display: contents;
  }
  div[data-tone] > :global(.button.button) {
    background: var(--tone-soft);
    color: var(--tone);
  }
  @media (width < 52rem) {
    span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
</style>

<!-- @component How many of a step's goals are met. -->
<script lang="ts">
  let { met, total }: { met: number; total: number } = $props();
</script>

<span class="meter" class:passing={total > 0 && met === total}>
  {#if total === 0}
    Reading
  {:else}
    <span class="bar" style:--share={met / total}></span>{met} of {total}
  {/if}
</span>

<style>
  .meter {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .passing {
    color: var(--ok);
    font-weight: 500;
  }
  .bar {
    width: 2.5rem;
    height: 0.375rem;
    border-radius: 1rem;
    background: linear-gradient(var(--ok) 0 0) 0 / calc(var(--share) * 100%) no-repeat var(--selected);
  }
</style>

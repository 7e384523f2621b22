<!-- @component How many learners have each standing. Choosing one shows only them. -->
<script lang="ts">
  import { STANDING_NAMES, STANDINGS, type Standing } from '../../../runtime/workshop/standing.ts';
  import { LOOKS } from './looks.ts';

  let { counts, chosen = $bindable() }: { counts: Record<Standing, number>; chosen: Standing | null } =
    $props();
</script>

<div role="group" aria-label="Show only">
  {#each STANDINGS as standing (standing)}
    {@const { Icon, tone } = LOOKS[standing]}
    <button
      type="button"
      class:urgent={counts[standing] > 0 && (standing === 'hand' || standing === 'stuck')}
      data-tone={tone}
      aria-pressed={chosen === standing}
      onclick={() => (chosen = chosen === standing ? null : standing)}
    >
      <span><Icon size={14} />{STANDING_NAMES[standing]}</span>
      <strong>{counts[standing]}</strong>
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(5, minmax(0, 1fr));
    gap: clamp(0.25rem, 1.2cqi, 0.75rem);
  }
  button {
    display: grid;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    text-align: left;
    transition: background-color var(--fast);
  }
  button:hover {
    border-color: var(--border-strong);
  }
  button[aria-pressed='true'] {
    border-color: var(--tone, var(--text));
    box-shadow: inset 0 0 0 1px var(--tone, var(--text));
  }
  span {
    display: flex;
    align-items: center;
    gap: 0 0.375rem;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  span :global(svg) {
    color: var(--tone);
  }
  strong {
    font-size: 1.625rem;
    font-variant-numeric: tabular-nums;
    font-weight: 650;
    line-height: 1.3;
  }
  .urgent {
    border-color: color-mix(in srgb, var(--tone) 30%, var(--tone-soft));
    background: var(--tone-soft);
  }
  .urgent > * {
    color: var(--tone);
  }
  @container (width < 38rem) {
    button {
      justify-items: center;
      padding: var(--space-2) 0 var(--space-1);
    }
    span {
      flex-direction: column;
      font-size: var(--text-xs);
    }
    strong {
      font-size: 1.25rem;
    }
  }
</style>

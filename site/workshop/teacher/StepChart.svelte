<!-- @component The steps that learners are on, each with a bar. Choosing one shows only its learners. -->
<script lang="ts">
  import Signpost from '@lucide/svelte/icons/signpost';
  import { STANDING_NAMES } from '../../../runtime/workshop/standing.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { course } from '../course.svelte.ts';
  import Card from './Card.svelte';
  import { desk } from './desk.svelte.ts';
  import { LOOKS } from './looks.ts';
  import { tally, type Entry } from './roster.ts';

  const PARTS = ['done', 'working', 'stuck', 'hand'] as const;

  let { entries, chosen = $bindable() }: { entries: Entry[]; chosen: string | null } = $props();

  const rows = $derived.by(() => {
    const here = entries.filter(({ standing }) => standing !== 'away');
    return course.stops.flatMap((stop) => {
      const on = here.filter(({ learner }) => learner.step === stop.id);
      return on.length > 0 ? [{ stop, size: on.length, counts: tally(on) }] : [];
    });
  });
  const most = $derived(Math.max(...rows.map(({ size }) => size)));
</script>

{#if rows.length > 0}
  <Card title="Where everyone is">
    <ul>
      {#each rows as { stop, counts }, index (stop.id)}
        {@const parts = PARTS.filter((part) => counts[part] > 0)}
        <li>
          {#if stop.track !== rows[index - 1]?.stop.track}<h3>{stop.track.title}</h3>{/if}
          <button
            type="button"
            aria-pressed={chosen === stop.id}
            onclick={() => (chosen = chosen === stop.id ? null : stop.id)}
          >
            <span class="label">{course.label(stop.id)}</span>
            <span class="counts">
              {#each parts as part (part)}
                {@const { Icon, tone } = LOOKS[part]}
                <span data-tone={tone} title={STANDING_NAMES[part]}>
                  <Icon size={12} role="img" aria-label={STANDING_NAMES[part]} />{counts[part]}
                </span>
              {/each}
            </span>
            <span class="bar">
              {#each parts as part (part)}
                <span data-tone={LOOKS[part].tone} style:width="{(100 * counts[part]) / most}%"></span>
              {/each}
            </span>
          </button>
          <IconButton
            icon={Signpost}
            label="Invite everyone to {stop.step.title}"
            onclick={() => desk.invite(stop.id)}
          />
        </li>
      {/each}
    </ul>
  </Card>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0 var(--space-2) var(--space-2);
    list-style: none;
  }
  li,
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 2px var(--space-1);
  }
  h3,
  .bar {
    grid-column: 1 / -1;
  }
  h3 {
    padding: var(--space-1) var(--space-2) 0;
    color: var(--text-faint);
    font-size: var(--text-xs);
    font-weight: 500;
    letter-spacing: 0;
  }
  button {
    padding: var(--space-1) var(--space-2) var(--space-2);
    border-radius: var(--radius);
    font-size: var(--text-sm);
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--selected);
    font-weight: 600;
  }
  .label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .counts,
  .counts span {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }
  .counts span {
    gap: 2px;
    color: var(--tone);
    font-size: var(--text-xs);
    font-weight: 600;
  }
  .bar {
    display: flex;
    gap: 2px;
    height: 0.375rem;
  }
  .bar span {
    border-radius: 2px;
    background: var(--tone);
  }
</style>

<!-- @component One learner in the roster. The whole row opens their code. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { Learner } from '../../../runtime/workshop/protocol.ts';
  import type { Standing } from '../../../runtime/workshop/standing.ts';
  import { course } from '../course.svelte.ts';
  import { counted } from '../words.ts';
  import { desk } from './desk.svelte.ts';
  import GoalMeter from './GoalMeter.svelte';
  import StandingBadge from './StandingBadge.svelte';

  interface Props {
    id: string;
    learner: Learner;
    standing: Standing;
    onopen: (id: string) => void;
  }

  let { id, learner, standing, onopen }: Props = $props();
  const { name, step, met, total, hints, error, done } = $derived(learner);
  const stop = $derived(course.stop(step));
</script>

<tr class={standing}>
  <th scope="row">
    <button type="button" class="open" aria-haspopup="dialog" onclick={() => onopen(id)}>
      <bdi>{name}</bdi>
    </button>
  </th>
  <td class="state">
    <StandingBadge {learner} {standing} />
    {#if standing === 'hand'}
      <button
        type="button"
        class="lower"
        aria-label="Lower the hand of {name}"
        onclick={() => desk.act('teacher.lowerHand', id)}
      >
        Lower
      </button>
    {/if}
  </td>
  <td class="step">
    <p>{step ? course.label(step) : 'No step yet'}</p>
    {#if error && standing !== 'away'}
      <p class="note error"><CircleAlert size={12} role="img" aria-label="Error" />{error}</p>
    {:else}
      <p class="note">{stop?.track.title}{hints > 0 ? ` · ${counted(hints, 'hint')} open` : ''}</p>
    {/if}
  </td>
  <td class="goals">
    {#if step}<GoalMeter {met} {total} />{/if}
  </td>
  <td class="count">{done.length}</td>
</tr>

<style>
  tr {
    position: relative;
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    height: 3.125rem;
    border-top: 1px solid var(--border);
    content-visibility: auto;
  }
  tr:hover {
    background: var(--bg);
  }
  th,
  td {
    padding: 0 0 0 var(--space-4);
    text-align: left;
    white-space: nowrap;
  }
  .open,
  p {
    display: block;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .open {
    outline: none;
    font-weight: 600;
    line-height: 1.75rem;
  }
  .open::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .open:focus-visible::after {
    outline: 2px solid var(--focus);
    outline-offset: -2px;
  }
  .lower {
    position: relative;
    height: 1.5rem;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--accent);
    font-size: var(--text-xs);
    font-weight: 600;
  }
  .lower:hover {
    background: var(--accent-soft);
  }
  .note {
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  .error {
    color: var(--error);
  }
  .error :global(svg) {
    margin-right: var(--space-1);
    vertical-align: -1px;
  }
  .count {
    padding-right: var(--space-4);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .away {
    color: var(--text-faint);
  }
  @container (width < 44rem) {
    tr {
      height: 5.25rem;
      padding: var(--space-2) var(--space-3) var(--space-2) 0;
    }
    .state {
      grid-area: 1 / 2 / auto / -1;
    }
    .step {
      grid-column: span 2;
    }
    th {
      grid-area: 1 / 1;
    }
    .state,
    .goals {
      justify-self: end;
    }
    .count {
      display: none;
    }
  }
</style>

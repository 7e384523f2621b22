<!-- @component Each error with its place, which opens it, and a plain explanation where the slip is a common one. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { AppProblem } from '../../runtime/engines/live-app.ts';
  import { explain } from './explain/index.ts';
  import Explanation from './Explanation.svelte';
  import SubscriptionAdvice from './SubscriptionAdvice.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();

  const MAX_SHOWN = 20;

  /** Every client runs the same code, so one slip is listed once. */
  const problems = $derived([
    ...new Map(
      workspace.problems.map((problem) => [JSON.stringify([problem.message, problem.place]), problem]),
    ),
  ]);

  function origin({ kind, side }: AppProblem): string {
    if (kind === 'build') return 'Build error';
    const what = { thrown: 'Error', loop: 'Endless loop', crash: 'Crash' }[kind];
    return `${what} on the ${side}`;
  }
</script>

{#if problems.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section aria-label="Problems" tabindex="0">
    {#each problems.slice(0, MAX_SHOWN) as [key, problem] (key)}
      {@const { place } = problem}
      <div class="problem">
        <p class="head">
          <CircleAlert size={14} />
          <strong>{origin(problem)}</strong>
          {#if place}
            <button type="button" onclick={() => workspace.reveal(place)}>{place.path}:{place.line}</button>
          {/if}
        </p>
        <pre>{problem.message.slice(0, 2000)}</pre>
        <Explanation text={explain(problem, workspace.files)} />
      </div>
    {/each}
    {#if problems.length > MAX_SHOWN}<p class="problem">And {problems.length - MAX_SHOWN} more.</p>{/if}
  </section>
{:else}
  <SubscriptionAdvice {workspace} />
{/if}

<style>
  section {
    flex: none;
    max-height: 42%;
    overflow-y: auto;
    border-top: 1px solid color-mix(in srgb, var(--error) 30%, var(--error-soft));
    outline-offset: -2px;
    background: var(--error-soft);
    font-size: var(--text-sm);
  }
  .problem {
    padding: 0.375rem var(--space-3) var(--space-2);
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.375rem;
    color: var(--error);
  }
  strong {
    font-weight: 600;
  }
  button {
    min-height: 1.5rem;
    margin-left: auto;
    font: var(--text-xs) var(--font-mono);
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  pre {
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>

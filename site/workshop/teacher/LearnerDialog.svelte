<!-- @component One learner: how they stand, their code as they type, and what the teacher can do for them. -->
<script lang="ts">
  import Code from '@lucide/svelte/icons/code';
  import Hand from '@lucide/svelte/icons/hand';
  import Play from '@lucide/svelte/icons/play';
  import Signpost from '@lucide/svelte/icons/signpost';
  import { onDestroy, untrack } from 'svelte';
  import { encodeLink, type SharedProject } from '../../../runtime/share/link.ts';
  import { siteUrl } from '../../shell/address.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { course } from '../course.svelte.ts';
  import { desk } from './desk.svelte.ts';
  import GoalMeter from './GoalMeter.svelte';
  import InviteDialog from './InviteDialog.svelte';
  import LearnerCode from './LearnerCode.svelte';
  import RemoveDialog from './RemoveDialog.svelte';
  import SnippetDialog from './SnippetDialog.svelte';
  import StandingBadge from './StandingBadge.svelte';

  let { id, onclose }: { id: string; onclose: () => void } = $props();
  let open = $state(true);
  let inner = $state<'invite' | 'snippet' | 'remove' | null>(null);
  let project = $state.raw<SharedProject>();
  const closeInner = () => (inner = null);

  const learner = $derived(desk.learners.get(id));

  onDestroy(untrack(() => desk.watchCode(id)));

  $effect(() => {
    if (!learner) onclose();
  });

  /** As a share link in a tab of its own, it is untrusted code: sandboxed, and stored over nothing. */
  function run(copy: SharedProject): void {
    window.open(siteUrl(`play#${encodeLink(copy)}`), '_blank', 'noopener');
  }
</script>

{#if learner}
  <Dialog bind:open title={learner.name} size="lg" flush {onclose}>
    <div class="facts">
      <StandingBadge {learner} standing={desk.standingOf(learner)} />
      {#if learner.step}
        <span>{course.label(learner.step)}</span>
        <GoalMeter met={learner.met} total={learner.total} />
      {/if}
    </div>
    <LearnerCode code={desk.code.get(id)} error={learner.error} onproject={(made) => (project = made)} />
    {#snippet footer()}
      <Button variant="ghost" onclick={() => (inner = 'remove')}>Remove</Button>
      <span class="gap"></span>
      {#if learner.hand}
        <Button icon={Hand} onclick={() => desk.act('teacher.lowerHand', id)}>Lower hand</Button>
      {/if}
      <Button icon={Signpost} onclick={() => (inner = 'invite')}>Invite to a step</Button>
      <Button icon={Code} onclick={() => (inner = 'snippet')}>Send a snippet</Button>
      <Button variant="primary" icon={Play} disabled={!project} onclick={() => project && run(project)}>
        Run in a sandbox
      </Button>
    {/snippet}
  </Dialog>
  {#if inner === 'invite'}
    <InviteDialog step={untrack(() => learner.step) ?? undefined} to={id} onclose={closeInner} />
  {:else if inner === 'snippet'}
    <SnippetDialog to={id} onclose={closeInner} />
  {:else if inner === 'remove'}
    <RemoveDialog ids={[id]} who={learner.name} onclose={closeInner} />
  {/if}
{/if}

<style>
  .facts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-4);
    padding: 0 1.25rem var(--space-3);
  }
  .gap {
    flex: 1;
  }
</style>

<!-- @component What the teacher can do to the whole room. -->
<script lang="ts">
  import Code from '@lucide/svelte/icons/code';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Presentation from '@lucide/svelte/icons/presentation';
  import Signpost from '@lucide/svelte/icons/signpost';
  import { progressCsv } from '../../../runtime/workshop/csv.ts';
  import { resumeStop } from '../../course/outline.ts';
  import Button from '../../ui/Button.svelte';
  import { downloadFile } from '../../ui/files.ts';
  import Menu from '../../ui/Menu.svelte';
  import type { MenuEntry } from '../../ui/types.ts';
  import { course } from '../course.svelte.ts';
  import { counted } from '../words.ts';
  import { desk } from './desk.svelte.ts';
  import InviteDialog from './InviteDialog.svelte';
  import RemoveDialog from './RemoveDialog.svelte';
  import type { Entry } from './roster.ts';
  import SnippetDialog from './SnippetDialog.svelte';

  let { entries }: { entries: Entry[] } = $props();
  let dialog = $state<'invite' | 'snippet' | 'remove' | null>(null);
  const onclose = () => (dialog = null);

  const away = $derived(entries.filter(({ standing }) => standing === 'away').map(({ id }) => id));
  const anyAway = $derived(away.length > 0);
  const mine = $derived(resumeStop(course.stops) ?? course.stops[0]);

  function download(): void {
    const steps = course.stops.map(({ id }) => id);
    const csv = progressCsv(desk.learners.values(), steps, desk.now, desk.stuckMinutes * 60_000);
    // Sweden writes a local date as 2030-01-31.
    downloadFile(`workshop-${new Date().toLocaleDateString('sv')}.csv`, csv, 'text/csv');
  }

  const more: MenuEntry[] = $derived([
    {
      label: desk.closed ? 'Open the room to newcomers' : 'Close the room to newcomers',
      description: 'Whoever has joined can always come back',
      onselect: () => desk.act('teacher.close', !desk.closed),
    },
    { label: 'Remove everyone who is away…', disabled: !anyAway, onselect: () => (dialog = 'remove') },
    'separator',
    { label: 'Sign out', description: 'This browser forgets your key', onselect: () => desk.signOut() },
  ]);
</script>

<div>
  <Button variant="primary" icon={Signpost} onclick={() => (dialog = 'invite')}>Invite to a step</Button>
  <Button icon={Code} onclick={() => (dialog = 'snippet')}>Send a snippet</Button>
  {#if mine}
    <Button icon={Presentation} href="{mine.url}?present" target="_blank" rel="noopener">Present</Button>
  {/if}
  <Button icon={Download} onclick={download}>Download CSV</Button>
  <Menu label="More" icon={Ellipsis} items={more} />
</div>

{#if dialog === 'invite'}
  <InviteDialog step={mine?.id} {onclose} />
{:else if dialog === 'snippet'}
  <SnippetDialog {onclose} />
{:else if dialog === 'remove'}
  <RemoveDialog ids={away} who={counted(away.length, 'learner')} {onclose} />
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
  }
</style>

<!-- @component The teacher's part of a top bar. It may be on the projector, so it shows counts and no names. -->
<script lang="ts">
  import Hand from '@lucide/svelte/icons/hand';
  import Users from '@lucide/svelte/icons/users';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import { MediaQuery } from 'svelte/reactivity';
  import type { SharedProject } from '../../../runtime/share/link.ts';
  import { LIMITS } from '../../../runtime/workshop/protocol.ts';
  import { siteUrl } from '../../shell/address.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import type { MenuEntry } from '../../ui/types.ts';
  import BarButton from '../BarButton.svelte';
  import type { OnShow } from '../on-show.ts';
  import { desk } from './desk.svelte.ts';
  import JoinScreen from './JoinScreen.svelte';
  import SnippetDialog from './SnippetDialog.svelte';

  let { lesson, workspace }: OnShow = $props();
  let dialog = $state.raw<'join' | { app?: SharedProject; title?: string } | null>(null);
  const onclose = () => (dialog = null);

  const wide = new MediaQuery('(width >= 40rem)');

  desk.open();

  const work = $derived(lesson?.work);
  const here = $derived([...desk.learners.values()].filter(({ leftAt }) => leftAt === null));
  const hands = $derived(here.filter(({ hand }) => hand !== null).length);
  const summary = $derived.by(() => {
    if (desk.state === 'lost') return 'Reconnecting…';
    if (!work?.step.exercise || here.length === 0) return `${here.length} here`;
    return `${here.filter(({ done }) => done.includes(work.id)).length} of ${here.length} done`;
  });

  const openDashboard = () => window.open(siteUrl('teach/'), '_blank', 'noopener');

  function sendApp({ files, clients, open }: SharedProject): void {
    dialog = { app: { files, clients, open }, title: work?.step.title.slice(0, LIMITS.title) };
  }

  const items: MenuEntry[] = $derived([
    ...(work ? [{ label: 'Invite everyone to this step', onselect: () => desk.invite(work.id) }] : []),
    ...(workspace ? [{ label: 'Send this app…', onselect: () => sendApp(workspace) }] : []),
    { label: 'Send a snippet…', onselect: () => (dialog = {}) },
    'separator',
    { label: 'Show the join address', onselect: () => (dialog = 'join') },
    { label: 'Open the dashboard', description: 'In a new tab, with names', onselect: openDashboard },
  ]);
</script>

{#if desk.ready && desk.state !== 'refused'}
  {#if hands > 0}
    <BarButton
      icon={Hand}
      tone="accent"
      count={hands}
      label={hands === 1 ? 'hand up' : 'hands up'}
      onclick={openDashboard}
    />
  {/if}
  <Menu
    label="Room: {summary}"
    text={wide.current ? summary : undefined}
    icon={desk.state === 'lost' ? WifiOff : Users}
    {items}
  />
{/if}

{#if dialog === 'join'}
  <JoinScreen {onclose} />
{:else if dialog}
  <SnippetDialog {...dialog} {onclose} />
{/if}

<!-- @component A learner's part of the top bar: the hand, the room, and what the teacher has just sent. -->
<script lang="ts">
  import Hand from '@lucide/svelte/icons/hand';
  import Users from '@lucide/svelte/icons/users';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import type { Lesson } from '../../course/lesson.svelte.ts';
  import { siteUrl } from '../../shell/address.svelte.ts';
  import BarButton from '../BarButton.svelte';
  import Inbox from './Inbox.svelte';
  import Reporter from './Reporter.svelte';
  import RideOut from './RideOut.svelte';
  import RoomDialog from './RoomDialog.svelte';
  import { seat } from './seat.svelte.ts';

  let { lesson }: { lesson?: Lesson } = $props();
  let open = $state(false);
  const lost = $derived(seat.state === 'lost');
</script>

{#if seat.state === 'out'}
  <BarButton icon={Users} label="Join the workshop" tone="accent" href={siteUrl('join/')} />
{:else}
  <BarButton
    icon={Hand}
    label={seat.handUp ? 'Lower hand' : 'Raise hand'}
    tone={seat.handUp ? 'accent' : undefined}
    onclick={() => seat.setHand(!seat.handUp)}
  />
  <BarButton
    icon={lost ? WifiOff : Users}
    label={lost ? 'Reconnecting…' : 'Workshop'}
    tone={lost ? 'warn' : undefined}
    aria-haspopup="dialog"
    onclick={() => (open = true)}
  />
  <Inbox here={lesson?.work?.id} />
  <RoomDialog bind:open />
  {#if lesson}<Reporter {lesson} /><RideOut {lesson} />{/if}
{/if}

<!-- @component A learner's standing, and how long it has lasted. -->
<script lang="ts">
  import type { Learner } from '../../../runtime/workshop/protocol.ts';
  import { STANDING_NAMES, waited, type Standing } from '../../../runtime/workshop/standing.ts';
  import { duration } from '../words.ts';
  import { desk } from './desk.svelte.ts';
  import { LOOKS } from './looks.ts';

  let { learner, standing }: { learner: Learner; standing: Standing } = $props();

  const { Icon, tone } = $derived(LOOKS[standing]);
  const lasted = $derived.by(() => {
    const from = { hand: learner.hand, away: learner.leftAt }[standing as string];
    const ms = from ? desk.now - from : waited(learner, desk.now);
    return standing === 'done' || ms < 60_000 ? '' : duration(ms);
  });
</script>

<span class="badge" data-tone={tone}>
  <Icon size={12} />{STANDING_NAMES[standing]}{lasted && ` · ${lasted}`}
</span>

<style>
  .badge {
    padding: 0.125rem 0.5rem;
    border-radius: 1rem;
    vertical-align: middle;
  }
</style>

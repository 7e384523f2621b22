<!-- @component Asks for a name, and then takes the learner to where the class is. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { LIMITS } from '../../../runtime/workshop/protocol.ts';
  import { config } from '../../config.ts';
  import { resumeStop } from '../../course/outline.ts';
  import { navigate, siteUrl } from '../../shell/address.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { readPreference, writePreference } from '../../ui/preferences.ts';
  import { course } from '../course.svelte.ts';
  import NoRoom from '../NoRoom.svelte';
  import Welcome from '../Welcome.svelte';
  import { causeOf } from '../words.ts';
  import Disclosure from './Disclosure.svelte';
  import { seat } from './seat.svelte.ts';

  const LAST_NAME = 'room-name';

  let name = $state(readPreference(LAST_NAME) ?? '');
  let joining = $state(false);
  let refusal = $state('');

  const invited = $derived(
    seat.messages.flatMap(([, sent]) => (sent.kind === 'invitation' ? sent.step : [])),
  );
  const start = $derived(course.stop(invited[0] ?? null) ?? resumeStop(course.stops) ?? course.stops[0]);

  $effect(() => {
    if (joining && seat.me && start) navigate(start.url, { replace: true });
  });

  async function join(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (joining) return;
    [joining, refusal] = [true, ''];
    try {
      await seat.join(name);
      writePreference(LAST_NAME, name);
    } catch (error) {
      [joining, refusal] = [false, causeOf(error)];
    }
  }
</script>

{#if !config.workshop}
  <NoRoom />
{:else if seat.state !== 'out' && !joining}
  <Welcome title="You have joined">
    {#snippet lead()}
      {#if seat.me}The teacher sees you as <bdi>{seat.me.name}</bdi>.{:else}Looking for the room…{/if}
    {/snippet}
    <div class="actions">
      <Button
        variant="primary"
        size="lg"
        iconAfter={ArrowRight}
        href={(resumeStop(course.stops) ?? start)?.url ?? siteUrl('course/')}
      >
        Go on with the course
      </Button>
      <Button variant="ghost" onclick={() => seat.leave()}>Leave the room</Button>
    </div>
    <Disclosure heading="h2" />
  </Welcome>
{:else}
  <Welcome title="Join the workshop">
    {#snippet lead()}All you need is a name. There is no account.{/snippet}
    <form onsubmit={join}>
      <label for="join-name">Your name</label>
      <input
        id="join-name"
        class="field"
        dir="auto"
        required
        maxlength={LIMITS.name}
        autocomplete="nickname"
        enterkeyhint="go"
        aria-describedby="join-refusal"
        bind:value={name}
        {@attach (input) => input.focus()}
      />
      <Button type="submit" variant="primary" size="lg" aria-busy={joining}>Join</Button>
      <p id="join-refusal" role="alert">{refusal}</p>
    </form>
    <Disclosure heading="h2" />
    <a href={siteUrl('course/')}>Take the course without joining</a>
  </Welcome>
{/if}

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1) var(--space-2);
  }
  label,
  p {
    grid-column: 1 / -1;
  }
  label {
    font-weight: 500;
  }
  input {
    padding: 0 var(--space-3);
    border-color: var(--border-strong);
    border-radius: 8px;
    font-size: var(--text-lg);
  }
  p {
    color: var(--error);
  }
  .actions {
    display: grid;
    gap: var(--space-2);
  }
  a {
    justify-self: center;
    color: var(--text-muted);
  }
</style>

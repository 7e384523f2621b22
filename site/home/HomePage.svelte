<script lang="ts">
  import { fetchIndex } from '../course/catalogue.ts';
  import StartButton from '../course/StartButton.svelte';
  import { siteUrl } from '../shell/address.svelte.ts';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import PageFrame from '../shell/PageFrame.svelte';
  import Button from '../ui/Button.svelte';
  import Features from './Features.svelte';
  import Streak from './Streak.svelte';
  import Tracks from './Tracks.svelte';

  const course = fetchIndex();
</script>

<PageFrame title="Bolide: learn Meteor in your browser">
  <div class="hero">
    <div class="streak"><Streak /></div>
    <h1>Learn Meteor <br />in your browser</h1>
    <p>
      A server and its clients run in this tab. Edit their code, and watch every message that passes between
      them. Nothing to install.
    </p>
    <div class="start">
      {#await course then index}
        <StartButton {index} />
        <Button size="lg" href={siteUrl('course/')}>Course map</Button>
      {:catch}
        <LoadFailure what="The course" />
      {/await}
    </div>
  </div>

  <figure>
    <div class="window">
      {#await import('./Demo.svelte') then { default: Demo }}
        <Demo />
      {:catch}
        <LoadFailure what="The demo" />
      {/await}
    </div>
    <figcaption>
      This is a running Meteor app. Slow the network, then add a star: it shows in your sky before the server
      has heard of it.
    </figcaption>
  </figure>

  <Features />

  {#await course then { tracks }}
    <h2>The course</h2>
    <p class="lead">
      For people who know JavaScript and have never seen Meteor. Each step is one small edit.
    </p>
    <Tracks {tracks} />
  {:catch}
    <!-- The failure is shown above. -->
  {/await}
</PageFrame>

<style>
  .hero {
    position: relative;
    padding: clamp(1.5rem, 5vh, 4.5rem) 0 clamp(2rem, 5vh, 3.5rem);
  }
  .streak {
    position: absolute;
    inset: 0 0 var(--space-4) auto;
    width: 40%;
  }
  h1 {
    font-size: clamp(2.25rem, 6vw, 3.75rem);
    font-weight: 680;
    line-height: 1.04;
    letter-spacing: -0.04em;
  }
  .hero p {
    max-width: min(36rem, 62%);
    margin: 1.125rem 0 var(--space-5);
    color: var(--text-muted);
    font-size: clamp(1rem, 2vw, 1.125rem);
  }
  .start {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    min-height: 2.75rem;
  }
  .window {
    box-sizing: content-box;
    height: calc(var(--bar) + 11 * 1.625rem);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  figcaption {
    margin-top: var(--space-4);
    color: var(--text-faint);
    text-align: center;
    text-wrap: balance;
  }
  h2 {
    font-size: 1.75rem;
    letter-spacing: -0.03em;
  }
  .lead {
    margin: var(--space-2) 0 var(--space-5);
    color: var(--text-muted);
    font-size: var(--text-lg);
  }
  @media (max-width: 56rem) {
    .window {
      height: 28rem;
    }
  }
  @media (max-width: 40rem) {
    .streak {
      display: none;
    }
    .hero p {
      max-width: none;
    }
  }
</style>

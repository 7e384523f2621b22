<!-- @component The API reference: every entry on one page, so that the browser's own search works too. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { REFERENCE_PATH, type ReferenceSection } from '../../runtime/doc/reference.ts';
  import '../course/prose.css';
  import { siteUrl } from '../shell/address.svelte.ts';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import PageFrame from '../shell/PageFrame.svelte';

  let sections = $state.raw<ReferenceSection[]>([]);
  let failed = $state(false);
  let query = $state('');

  const shown = $derived.by(() => {
    const wanted = query.trim().toLowerCase();
    if (!wanted) return sections;
    const found = (text: string) => text.toLowerCase().includes(wanted);
    return sections
      .map((section) =>
        found(section.title)
          ? section
          : { ...section, html: '', entries: section.entries.filter(({ name }) => found(name)) },
      )
      .filter(({ html, entries }) => html || entries.length > 0);
  });

  const anchor = (id: string) => `${location.pathname}#${id}`;

  onMount(async () => {
    try {
      sections = await (await fetch(siteUrl(REFERENCE_PATH))).json();
    } catch {
      failed = true;
    }
    await tick();
    // The entry was not there when the browser looked for it.
    if (location.hash) location.replace(location.href);
  });
</script>

<PageFrame title="API reference · Bolide">
  <div class="reference">
    <nav aria-label="Packages">
      <input
        class="field"
        type="search"
        placeholder="Find an API"
        aria-label="Find an API"
        bind:value={query}
      />
      <ul>
        {#each shown as { id, title } (id)}<li><a href={anchor(id)}>{title}</a></li>{/each}
      </ul>
    </nav>
    <!-- eslint-disable svelte/no-at-html-tags -- It is rendered from this project's own doc comments. -->
    <div class="body">
      <h1>API reference</h1>
      <p class="lede">The parts of Meteor that run here, package by package.</p>
      {#if failed}<LoadFailure what="The reference" />{/if}
      <p role="status">
        {sections.length > 0 && shown.length === 0 ? `No API has “${query.trim()}” in its name.` : ''}
      </p>
      {#each shown as { id, title, html, entries } (id)}
        <section>
          <h2 {id}>{title}</h2>
          <div class="prose">{@html html}</div>
          {#each entries as { name, html }, index (index)}
            <article id={name}>
              <h3><a href={anchor(name)}>{name}</a></h3>
              <div class="prose">{@html html}</div>
            </article>
          {/each}
        </section>
      {/each}
    </div>
  </div>
</PageFrame>

<style>
  .reference {
    display: grid;
    grid-template-columns: 13rem minmax(0, 44rem);
    align-items: start;
    gap: 3rem;
    padding-block: var(--space-6);
  }
  nav {
    position: sticky;
    top: var(--space-4);
  }
  input {
    width: 100%;
  }
  ul {
    max-height: calc(100dvh - 6rem);
    margin: var(--space-3) 0 0;
    padding: 2px;
    overflow: auto;
    list-style: none;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  li a {
    display: block;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  li a:hover {
    background: var(--hover);
  }
  h1 {
    margin: 0;
    font-size: 2rem;
    letter-spacing: -0.02em;
  }
  .lede {
    margin: var(--space-2) 0 0;
    color: var(--text-muted);
    font-size: var(--text-lg);
  }
  h2 {
    margin: var(--space-6) 0 var(--space-2);
    padding-top: var(--space-5);
    border-top: 1px solid var(--border);
    font-size: var(--text-xl);
  }
  article {
    margin: var(--space-2) calc(-1 * var(--space-3)) 0;
    padding: var(--space-3);
    border-radius: var(--radius-lg);
    scroll-margin: var(--space-6);
    overflow-wrap: anywhere;
  }
  article:target {
    background: var(--accent-soft);
  }
  h3 {
    margin: 0 0 var(--space-1);
    font: 600 0.9375rem/1.6 var(--font-mono);
  }
  .body :global(pre code) {
    padding-inline: var(--space-3);
  }
  @media (width < 760px) {
    .reference {
      grid-template-columns: minmax(0, 1fr);
      gap: var(--space-5);
    }
    nav {
      position: static;
    }
    ul {
      display: none;
    }
  }
</style>

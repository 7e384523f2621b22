<!-- @component The project as a link, as a frame for a web page, and as Markdown. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onMount } from 'svelte';
  import { BROWSER_LINK_LENGTH, CHAT_LINK_LENGTH, encodeLink } from '../../runtime/share/link.ts';
  import { siteUrl } from '../shell/address.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { copyText } from '../ui/clipboard.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import CopyField from './CopyField.svelte';
  import { downloadZip } from './download.ts';
  import { DEFAULT_PANES, EMBED_PANES, embedQuery } from './embed-options.ts';
  import type { NewProject } from './project.ts';

  let { project, onclose }: { project: NewProject; onclose: () => void } = $props();

  let panes = $state(DEFAULT_PANES);
  let clickToRun = $state(true);
  let copied = $state(false);

  /** `null` when no link can hold the project. */
  const fragment = $derived.by(() => {
    try {
      const encoded = encodeLink({ ...project, clients: project.clients ?? 1, open: project.open ?? null });
      return encoded.length < BROWSER_LINK_LENGTH ? encoded : null;
    } catch {
      return null;
    }
  });
  const link = $derived(siteUrl(`play#${fragment}`));
  const attribute = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
  const html = $derived(
    `<iframe src="${attribute(siteUrl(`embed${embedQuery(panes, clickToRun)}#${fragment}`))}" title="${attribute(project.name)}" width="100%" height="520" loading="lazy" style="border: 1px solid #8884; border-radius: 8px"></iframe>`,
  );
  const markdown = $derived(`[${project.name.replace(/[\\`*_[\]<>&]/g, '\\$&')}](${link})`);

  onMount(async () => {
    if (fragment) copied = await copyText(link);
  });
</script>

{#snippet asFile()}
  <Button size="sm" icon={Download} onclick={() => downloadZip(project.files, project.name)}>
    Download a zip
  </Button>
{/snippet}

<Dialog
  open
  title="Share"
  description="The link holds every file, the server's too, but not the database. Nothing is uploaded."
  {onclose}
>
  <div class="stack">
    {#if fragment === null}
      <Notice tone="warn" title="This project is too large for a link." actions={asFile}>
        Send it as a file.
      </Notice>
    {:else}
      <CopyField label="Link" text={link} />
      <p role="status">{copied ? 'The link is on your clipboard.' : ''}</p>
      {#if link.length > CHAT_LINK_LENGTH}
        <Notice tone="warn" title="Too long for some chat tools." actions={asFile}>
          It has {link.length.toLocaleString('en')} characters, and some stop at {CHAT_LINK_LENGTH.toLocaleString(
            'en',
          )}.
        </Notice>
      {/if}
      {#if project.peers?.length}
        <Notice>The second app that runs beside this one is not in the link.</Notice>
      {/if}
      <fieldset>
        <legend>Embed it in a page</legend>
        {#each EMBED_PANES as [name, { label }] (name)}
          <label>
            <input
              type="checkbox"
              value={name}
              bind:group={panes}
              disabled={panes.length === 1 && panes[0] === name}
            />
            {label}
          </label>
        {/each}
        <label><input type="checkbox" bind:checked={clickToRun} /> Click to run</label>
      </fieldset>
      <CopyField label="HTML" text={html} />
      <CopyField label="Markdown" text={markdown} />
    {/if}
  </div>
</Dialog>

<style>
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  p {
    min-height: 1lh;
    margin: 0 0 0 calc(5rem + var(--space-2));
    color: var(--ok);
    font-size: var(--text-sm);
  }
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
    margin: var(--space-3) 0 var(--space-1);
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: var(--space-2);
    padding: 0;
    font-weight: 600;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: 1.5rem;
  }
  input {
    accent-color: var(--accent-fill);
  }
</style>

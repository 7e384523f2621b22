<!-- @component A real app running in the home page: two clients, and the messages between them and their server. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import ClientPreview from '../workbench/ClientPreview.svelte';
  import { createSiteApp } from '../workbench/create-app.ts';
  import { demoFiles } from './demo-files.ts';
  import Wire from './Wire.svelte';

  const SLOW_MS = 1500;
  const app = createSiteApp('worker');

  onMount(() => {
    void app.load({ files: demoFiles, database: null });
    return () => app.dispose();
  });
</script>

<div class="demo">
  <ClientPreview {app} id="A" />
  <div class="wire">
    <div class="bar">
      On the wire
      <label>
        <input
          type="checkbox"
          onchange={({ currentTarget }) =>
            app.network.setConditions(null, { latency: currentTarget.checked ? SLOW_MS : 0 })}
        />
        Slow network
      </label>
    </div>
    <div class="frames"><Wire network={app.network} /></div>
  </div>
  <ClientPreview {app} id="B" />
</div>

<style>
  .demo {
    display: grid;
    grid-template: 100% / repeat(3, minmax(0, 1fr));
    gap: 1px;
    height: 100%;
    background: var(--border);
  }
  .wire {
    display: flex;
    flex-direction: column;
    background: var(--surface);
  }
  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: var(--bar);
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--bg);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    height: 100%;
    font-weight: 400;
    cursor: pointer;
  }
  input {
    margin: 0;
  }
  .frames {
    position: relative;
    flex: 1;
  }
  @media (max-width: 56rem) {
    .demo {
      grid-template: minmax(0, 1fr) calc(var(--bar) + 6 * 1.625rem) / repeat(2, minmax(0, 1fr));
    }
    .wire {
      grid-area: 2 / 1 / 3 / 3;
    }
  }
</style>

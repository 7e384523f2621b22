<!-- @component A client's letter in its colour, the same wherever that client is shown. -->
<script lang="ts">
  let { client }: { client: string } = $props();
</script>

<span class="client" data-client={client}>{client}</span>

<style>
  .client {
    display: inline-block;
    flex: none;
    min-width: 1.125rem;
    padding: 0 0.25rem;
    border-radius: var(--radius-sm);
    background: var(--client-soft);
    color: var(--client);
    font: 600 0.6875rem / 1.125rem var(--font-sans);
    text-align: center;
  }
</style>

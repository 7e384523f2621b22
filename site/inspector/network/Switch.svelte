<!-- @component An on and off switch. The knob's side shows which, as well as its colour. -->
<script lang="ts">
  let { label, checked, onchange }: { label: string; checked: boolean; onchange(on: boolean): void } =
    $props();
</script>

<label>
  <input
    type="checkbox"
    role="switch"
    {checked}
    onchange={({ currentTarget }) => onchange(currentTarget.checked)}
  />
  {label}
</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 0.375rem;
    min-height: var(--control);
    cursor: pointer;
  }
  @media (forced-colors: none) {
    input {
      width: 1.75rem;
      height: 1rem;
      margin: 0;
      border-radius: 0.5rem;
      appearance: none;
      background: radial-gradient(circle, var(--surface) 5.5px, transparent 6.25px) left / 1rem no-repeat
        var(--border-strong);
      cursor: inherit;
      transition: background var(--fast);
    }
    input:checked {
      background-color: var(--accent-fill);
      background-position: right;
    }
  }
</style>

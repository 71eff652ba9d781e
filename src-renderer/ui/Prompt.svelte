<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import type { OpenQuestion } from './prompts.svelte';
  import TextField from './TextField.svelte';

  const { question }: { question: OpenQuestion } = $props();
  let text = $derived(question.field?.value ?? '');
  let error = $state<string | null>();
  const main = $derived(question.answers[question.answers.length - 1]);

  function answer(value: string): void {
    const { field } = question;
    const trimmed = text.trim();
    error = field && (trimmed ? field.validate?.(trimmed) : `${field.label} cannot be empty.`);
    if (!error) question.settle(value, trimmed);
  }

  function cancel(): void {
    question.settle(null, '');
  }
</script>

<Dialog
  title={question.title}
  description={question.message}
  onclose={cancel}
  onsubmit={() => answer(main.value)}
>
  {#if question.field}
    <TextField
      label={question.field.label}
      bind:value={text}
      {error}
      onfocus={(event) => event.currentTarget.select()}
    />
  {/if}
  {#snippet footer()}
    <Button onclick={cancel}>Cancel</Button>
    {#each question.answers.slice(0, -1) as { value, label, danger } (value)}
      <Button variant={danger ? 'danger' : 'default'} onclick={() => answer(value)}>{label}</Button>
    {/each}
    <Button
      type="submit"
      variant={main.danger ? 'danger' : 'primary'}
      autofocus={!question.field && !main.danger}
    >
      {main.label}
    </Button>
  {/snippet}
</Dialog>

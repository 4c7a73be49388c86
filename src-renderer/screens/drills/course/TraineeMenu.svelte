<script lang="ts">
  import UserRound from '@lucide/svelte/icons/user-round';
  import { count, shortened } from '../../../../src-main/wording/phrases.ts';
  import { call } from '../../../api.ts';
  import type { MenuEntry } from '../../../ui/commands.svelte.ts';
  import Menu from '../../../ui/Menu.svelte';
  import { askText, confirm } from '../../../ui/overlays.svelte.ts';
  import { deleteTrainee } from '../attempts.ts';
  import { records, type Trainee } from '../records.svelte.ts';

  let { trainee }: { trainee: Trainee } = $props();

  async function add(): Promise<void> {
    const save = (name: string): Promise<string> => records.enrol(name);
    await askText({ title: 'New trainee', label: 'Name', confirm: 'Add', save });
  }

  async function rename({ id, name: value }: Trainee): Promise<void> {
    const save = (name: string): Promise<unknown> => call('trainees.rename', { id, name });
    await askText({ title: 'Rename', label: 'Name', value, confirm: 'Rename', save });
  }

  async function remove({ id, name }: Trainee): Promise<void> {
    const sure = await confirm({
      title: `Delete ${name}’s profile?`,
      text: `Its ${count(records.attempts.length, 'attempt')} will be deleted too. This cannot be undone.`,
      confirm: 'Delete for good',
      danger: true,
    });
    if (sure) await deleteTrainee(id);
  }

  const entries: MenuEntry[] = $derived([
    ...records.trainees.map(({ id, name }) => ({
      id,
      label: name,
      checked: id === trainee.id,
      run: () => records.choose(id),
    })),
    'separator',
    { id: 'add', label: 'New trainee…', run: add },
    { id: 'rename', label: 'Rename…', run: () => rename(trainee) },
    { id: 'delete', label: 'Delete this profile…', danger: true, run: () => remove(trainee) },
  ]);
  const text = $derived(shortened(trainee.name, 40));
</script>

<Menu label="Trainee" {text} icon={UserRound} variant="ghost" align="start" {entries} />

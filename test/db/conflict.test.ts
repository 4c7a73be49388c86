import { expect, test } from 'vitest';
import { isConflict } from '../../src-main/model/conflict.ts';
import { packError, unpackError } from '../../src-main/wire/errors.ts';
import { openApp } from '../support/app.ts';
import { named } from './support/library.ts';

test('a save from an outdated revision is refused, whichever process makes it', async () => {
  const first = openApp();
  const second = openApp(first.context.library.folder);
  const { id, revision } = await first.call('scenarios.create', { scenario: named('Start') });
  const saved = await first.call('scenarios.save', { id, scenario: named('First'), revision });
  expect(saved.revision).not.toBe(revision);

  for (const app of [first, second]) {
    const error = await app
      .call('scenarios.save', { id, scenario: named('Second'), revision })
      .catch((thrown: unknown) => thrown);
    expect(isConflict(unpackError(packError(error)))).toBe(true);
  }
  expect(await second.call('scenarios.get', { id })).toMatchObject(saved);
});

test('a repeated save, a stay in the bin and a save without a revision are no conflict', async () => {
  const app = openApp();
  const { id, revision } = await app.call('scenarios.create', { scenario: named('Start') });
  await app.call('scenarios.bin', { id });
  await app.call('scenarios.restore', { id });
  const edit = { id, scenario: named('Edited'), revision };
  expect(await app.call('scenarios.save', edit)).toEqual(await app.call('scenarios.save', edit));
  expect(await app.call('scenarios.save', { id, scenario: named('Last') })).toMatchObject({
    name: 'Last',
  });
});

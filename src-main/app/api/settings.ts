import * as z from 'zod';
import { noPayload, request } from './request.ts';

const key = z.string().min(1).max(200);

export const settingRequests = {
  'settings.all': request(noPayload, (_, { library }) => library.settings.all()),
  /** The value is anything that JSON can hold. Without one, the setting is forgotten. */
  'settings.set': request(
    z.strictObject({ key, value: z.unknown().optional() }),
    ({ key, value }, { library, emit }) => {
      library.settings.set(key, value);
      emit('settings.changed', { key, value });
    },
  ),
};

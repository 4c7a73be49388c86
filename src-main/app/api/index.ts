// The requests of the API. Each area has a file, and a line in the list here.
import type * as z from 'zod';
import { attemptRequests } from './attempts.ts';
import { compareRequests } from './compare.ts';
import { drillRequests } from './drills.ts';
import { libraryRequests } from './library.ts';
import { liveRequests } from './live.ts';
import { recordRequests } from './records.ts';
import { runRequests } from './runs.ts';
import { scenarioRequests } from './scenarios.ts';
import { settingRequests } from './settings.ts';
import { transferRequests } from './transfer.ts';
import { whatIfRequests } from './what-if.ts';

export const requests = {
  ...attemptRequests,
  ...compareRequests,
  ...drillRequests,
  ...recordRequests,
  ...liveRequests,
  ...runRequests,
  ...libraryRequests,
  ...scenarioRequests,
  ...settingRequests,
  ...transferRequests,
  ...whatIfRequests,
};

type Requests = typeof requests;
export type Method = keyof Requests;
export type Payload<M extends Method> = z.input<Requests[M]['schema']>;
export type Result<M extends Method> = Awaited<ReturnType<Requests[M]['handle']>>;

/** The arguments that follow a method's name. A payload that may be undefined may be left out. */
export type CallArguments<M extends Method, Options> =
  undefined extends Payload<M>
    ? [payload?: Payload<M>, options?: Options]
    : [payload: Payload<M>, options?: Options];

// The whole API: requests in, events out. Each area has a file, and a line in each list here.
import type * as z from 'zod';
import { attemptRequests, type AttemptEvents } from './attempts.ts';
import { compareRequests } from './compare.ts';
import { drillRequests, type DrillEvents } from './drills.ts';
import { recordRequests, type RecordEvents } from './records.ts';
import { liveRequests, type LiveEvents } from './live.ts';
import { runRequests, type RunEvents } from './runs.ts';
import { libraryRequests, type LibraryEvents } from './library.ts';
import { scenarioRequests, type ScenarioEvents } from './scenarios.ts';
import { settingRequests, type SettingEvents } from './settings.ts';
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

// prettier-ignore
export type Events =
  & AttemptEvents
  & DrillEvents
  & RecordEvents
  & LibraryEvents
  & LiveEvents
  & RunEvents
  & ScenarioEvents
  & SettingEvents;

type Requests = typeof requests;
export type Method = keyof Requests;
export type Payload<M extends Method> = z.input<Requests[M]['schema']>;
export type Result<M extends Method> = Awaited<ReturnType<Requests[M]['handle']>>;

/** The arguments that follow a method's name. A payload that may be undefined may be left out. */
export type CallArguments<M extends Method, Options> =
  undefined extends Payload<M>
    ? [payload?: Payload<M>, options?: Options]
    : [payload: Payload<M>, options?: Options];

/** What the page can have done with the player's machine as a whole. The worker loads these when the first is asked for. */
import type { Task } from '../../../emulator/debug/stop.ts';
import type { Controller } from '../controller.ts';
import { lessonRequests } from './lessons.ts';
import { recordingRequests } from './recording.ts';
import { storageRequests } from './storage.ts';

/** One that throws has changed nothing. A long one is a `Task`, between whose steps the sound is made. */
export const REQUESTS = {
  ...storageRequests,
  ...recordingRequests,
  ...lessonRequests,
} satisfies Record<string, (controller: Controller, args: never) => unknown>;

type Requests = typeof REQUESTS;
export type RequestName = keyof Requests;
export type RequestArgs<Name extends RequestName> =
  Parameters<Requests[Name]> extends [Controller, infer Args] ? [Args] : [];
export type RequestResult<Name extends RequestName> =
  ReturnType<Requests[Name]> extends Task<infer Result> ? Result : Awaited<ReturnType<Requests[Name]>>;

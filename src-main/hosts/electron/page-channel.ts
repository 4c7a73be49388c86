// IPC with the window's page. Nothing is heard from another sender, or before it passes its schema.
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron';
import type * as z from 'zod';
import { checkSchema } from '../../model/schema-check.ts';
import { isOwnFrame } from './page-origin.ts';

export class PageChannel {
  private readonly contents: WebContents;
  private readonly log: (message: string) => void;

  constructor(contents: WebContents, log: (message: string) => void) {
    this.contents = contents;
    this.log = log;
  }

  send(channel: string, value: unknown): void {
    if (!this.contents.isDestroyed()) this.contents.send(channel, value);
  }

  hear<T>(channel: string, schema: z.ZodType<T>, listener: (payload: T) => void): void {
    ipcMain.on(channel, (event, payload) => {
      try {
        listener(this.admit(event, schema, payload));
      } catch (error) {
        this.log(`${channel} failed: ${error}`);
      }
    });
  }

  answer<T>(channel: string, schema: z.ZodType<T>, handler: (payload: T) => unknown): void {
    ipcMain.handle(channel, async (event, payload) => {
      try {
        return { result: await handler(this.admit(event, schema, payload)) };
      } catch (error) {
        this.log(`${channel} failed: ${error}`);
        return { failure: error instanceof Error ? error.message : String(error) };
      }
    });
  }

  private admit<T>(
    { sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent,
    schema: z.ZodType<T>,
    payload: unknown,
  ): T {
    if (sender !== this.contents || !isOwnFrame(senderFrame)) throw new Error('Unknown sender.');
    return checkSchema(schema, payload);
  }
}

// Rebuilds a past moment of a run, for what the recording does not hold: tables, state, messages.
import { inspect, type Inspection, type InspectionQuery } from '../../analysis/inspect/inspect.ts';
import { MessageHistory } from '../../analysis/inspect/message-history.ts';
import type { RunInputs } from '../../analysis/recording.ts';
import type { Frame } from '../../engine/recorder.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { decodeChunks } from '../../formats/backhoe/chunks.ts';
import { firstDifferenceAt } from '../../analysis/verify.ts';
import { simulationOf } from '../../analysis/simulate.ts';

export interface RunInspection extends Inspection {
  /** False if today's engine does not repeat the recording up to this moment. */
  faithful: boolean;
}

export interface ReplayQuery extends InspectionQuery {
  /** Looks at the next moment at which a message is sent or arrives. Only in a recording. */
  toNextMessage?: boolean;
}

export interface ReplayInput {
  inputs: RunInputs;
  /** The recording to check against. A live run needs none. */
  chunks: Uint8Array[];
}

export class Replayer {
  private readonly inputs: RunInputs;
  private readonly recorded: Frame[];
  private replay:
    { simulation: Simulation; history: MessageHistory; faithful: () => boolean } | undefined;

  constructor({ inputs, chunks }: ReplayInput) {
    this.inputs = inputs;
    this.recorded = decodeChunks(chunks).frames;
  }

  inspect(at: number, { toNextMessage, ...query }: ReplayQuery): RunInspection {
    if (!this.replay || this.replay.simulation.now > at) this.replay = this.restart();
    const { simulation, history, faithful } = this.replay;
    simulation.advanceTo(at);
    const { channels } = simulation.control;
    const passed = (): number => channels.messagesSent + channels.messagesDelivered;
    const before = passed();
    while (toNextMessage && passed() === before && !simulation.finished) simulation.step();
    return { ...inspect(simulation, history, query), faithful: faithful() };
  }

  private restart(): NonNullable<Replayer['replay']> {
    const history = new MessageHistory();
    let frames = 0;
    let faithful = true;
    const onFrame = (frame: Frame): void => {
      faithful &&= firstDifferenceAt(this.recorded.slice(frames, ++frames), [frame]) === undefined;
    };
    return {
      simulation: simulationOf(this.inputs, { messages: history, onFrame }),
      history,
      faithful: () => faithful,
    };
  }
}

export function replayerActor(input: ReplayInput): Replayer {
  return new Replayer(input);
}

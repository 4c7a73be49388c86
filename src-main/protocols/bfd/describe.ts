// BFD's packet in words.
import { formatTime } from '../../model/units.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { ControlPacket, SessionState } from './messages.ts';

const SUMMARIES: Record<SessionState, string> = {
  AdminDown: 'I have turned this session off',
  Down: 'I am here, and my session is down',
  Init: 'I hear you, and wait for you to hear me',
  Up: 'My session is up',
};

export function describePacket(packet: ControlPacket): MessageView {
  const { state, poll, final } = packet;
  const news = poll ? ': confirm my new intervals' : final ? ': I have your new intervals' : '';
  return {
    kind: 'BFD control',
    summary: SUMMARIES[state] + news,
    routine: !news && (state === 'Up' || packet.yourDiscriminator === 0),
    facts: [
      { label: 'State', value: state },
      { label: 'Diagnostic', hint: 'Why the session last went down.', value: packet.diagnostic },
      { label: 'Would send every', value: formatTime(packet.desiredMinTx) },
      { label: 'Can receive every', value: formatTime(packet.requiredMinRx) },
      {
        label: 'Multiplier',
        hint: 'The receiver gives the sender up after this many intervals of silence.',
        value: String(packet.multiplier),
      },
      { label: 'My discriminator', value: String(packet.myDiscriminator) },
      { label: 'Your discriminator', value: String(packet.yourDiscriminator) },
    ],
  };
}

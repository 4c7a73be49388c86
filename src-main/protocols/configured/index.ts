import type { Protocol, Router, Strategy } from '../../router/protocol.ts';
import type { MessageView, Section } from '../../router/labelled.ts';
import { OSPF_PREFERENCE } from '../preference.ts';

/** It has no protocol of its own: all the work is done by those that the registry puts alongside. */
class NoProtocol implements Protocol<never>, Router<never> {
  readonly warmUpSeconds = 0;
  readonly adaptive = false;

  createRouter(): Router<never> {
    return this;
  }

  describe(message: never): MessageView {
    return message;
  }

  start(): void {}
  receive(): void {}
  portDown(): void {}
  portUp(): void {}
  portChanged(): void {}
  drainChanged(): void {}

  /** It routes over none. */
  refuses(): boolean {
    return true;
  }

  inspect(): Section[] {
    return [];
  }
}

export const configured: Strategy = {
  id: 'configured',
  name: 'As configured',
  family: 'Shortest path',
  howItWorks:
    'Each router runs what its own configuration says: OSPF, IS-IS, BGP and BFD, beside its connected and static routes. A network that is only drawn runs OSPF on every link.',
  whereItFails:
    'It does just what it is told. A mismatch keeps an adjacency down, a policy can send traffic to the wrong exit, and none of these protocols looks at load.',
  source: 'RFC 2328 (OSPF), RFC 1195 (IS-IS), RFC 4271 (BGP), RFC 5880 (BFD)',
  parameters: [],
  preference: OSPF_PREFERENCE,
  create: () => new NoProtocol(),
};

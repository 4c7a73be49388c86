// What can be done to a whole router.
import type { NetworkState } from '../../graph/network-state.ts';
import { nodeId, type ActionDefinition, type Definitions, type Spelling } from './definition.ts';
import { readDrain } from './link-changes.ts';

type RouterAction = `node-${'down' | 'up' | 'drain' | 'undrain'}`;

function offerOnRouter(
  type: RouterAction,
  label: string,
  when: (state: NetworkState, node: number) => boolean,
): ActionDefinition['offer'] {
  return ({ state }, target) =>
    target.kind === 'node' &&
    when(state, target.index) && {
      label,
      actions: [{ type, node: nodeId(state.network, target.index) }],
    };
}

function spellOnRouter(type: RouterAction, usage: string, meaning: string): Spelling {
  return {
    usage,
    meaning,
    read: (words) => ({ type, node: nodeId(words.network, words.router()) }),
  };
}

export const ROUTER_ACTIONS: Definitions<RouterAction> = {
  'node-down': {
    title: 'Fail router',
    description: 'The router stops, and all its links with it.',
    element: 'router',
    tone: 'fault',
    noEffect: 'is already down',
    offer: offerOnRouter('node-down', 'Fail router', (state, node) => !!state.nodeUp[node]),
    inverse: ({ node }) => [{ type: 'node-up', node }],
    spelling: spellOnRouter('node-down', 'fail ROUTER', 'stop a router'),
  },
  'node-up': {
    title: 'Restart router',
    description: 'The router returns, having forgotten its routes.',
    element: 'router',
    tone: 'repair',
    noEffect: 'is not down',
    offer: offerOnRouter('node-up', 'Restart router', (state, node) => !state.nodeUp[node]),
    spelling: spellOnRouter('node-up', 'restart ROUTER', 'start a failed router again'),
  },
  'node-drain': {
    title: 'Drain router',
    description: 'Traffic that only passes through goes round it; its own still flows.',
    element: 'router',
    tone: 'change',
    tool: 'drain-router',
    noEffect: 'is already drained',
    offer: offerOnRouter('node-drain', 'Drain', (state, node) => !state.nodeDrained[node]),
    inverse: ({ node }) => [{ type: 'node-undrain', node }],
    spelling: {
      usage: 'drain ROUTER',
      meaning: 'take a router out of transit',
      read: readDrain('drain'),
    },
  },
  'node-undrain': {
    title: 'Undrain router',
    description: 'The router carries passing traffic again.',
    element: 'router',
    tone: 'repair',
    tool: 'drain-router',
    noEffect: 'is not drained',
    offer: offerOnRouter('node-undrain', 'Undrain', (state, node) => !!state.nodeDrained[node]),
    spelling: {
      usage: 'undrain ROUTER',
      meaning: 'return a router to transit',
      read: readDrain('undrain'),
    },
  },
};

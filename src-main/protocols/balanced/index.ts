import type { Protocol, Strategy } from '../../router/protocol.ts';
import { checkVectorSettings, vectorWarmUpSeconds } from '../distance-vector/settings.ts';
import { describeUpdate, type Update } from '../distance-vector/messages.ts';
import { BalancedRouter } from './router.ts';
import { PARAMETERS, type BalancedSettings } from './settings.ts';

export const balanced: Strategy = {
  id: 'balanced',
  name: 'Balanced routing',
  family: 'Shortest path',
  howItWorks:
    'Routers exchange hop counts as in distance vector, but spread traffic evenly over every neighbour that is nearer to the destination. Each packet may also take up to k hops to a neighbour that is just as far, which brings more links into use.',
  whereItFails:
    'It spreads without regard to capacity, and sideways hops add load even where there was room. It counts to infinity as distance vector does, and with congestion awareness on, traffic can swing from side to side.',
  source: 'Cobb and Gouda, "Balanced Routing", sections 4 to 7',
  parameters: PARAMETERS,
  check: checkVectorSettings,

  create({ network, parameters }): Protocol<Update> {
    const settings = parameters as BalancedSettings;
    return {
      warmUpSeconds: vectorWarmUpSeconds(network, settings),
      get adaptive() {
        return settings.congestionAware;
      },
      detourBudget: settings.k,
      createRouter: (context) => new BalancedRouter(context, settings, network),
      describe: (update) => describeUpdate(update, network),
    };
  },
};

import type { ScreenId } from '../frame/navigation.svelte.ts';

export interface TourStep {
  title: string;
  text: string;
  /** Where it happens. The tour points there, and goes only if the user asks. */
  screen: ScreenId;
}

export const TOUR_STEPS: readonly TourStep[] = [
  {
    title: 'Cut a link.',
    text: 'In Operate the network is live. Click any link on its map, then Cut link.',
    screen: 'operate',
  },
  {
    title: 'Watch it recover.',
    text: 'Traffic is lost until the routers agree on new paths. Drag the timeline back to see it again.',
    screen: 'operate',
  },
  {
    title: 'Could routing do better?',
    text: 'Compare puts several strategies through the same incident, against the optimum.',
    screen: 'compare',
  },
  {
    title: 'Make it yours.',
    text: 'The Library has more networks and all your runs. Import your own there, or draw one in Build.',
    screen: 'library',
  },
  {
    title: 'Test yourself.',
    text: 'Drills hide a fault and score how you handle it. Help brings this tour back.',
    screen: 'drills',
  },
];

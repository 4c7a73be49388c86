import { MediaQuery } from 'svelte/reactivity';

/** True in a small window, where the drill screens leave out what can be found elsewhere. */
export const narrow = new MediaQuery('max-width: 1199px');

import { MediaQuery } from 'svelte/reactivity';

/** True in a small window, where screens leave out what can be found elsewhere. */
export const narrow = new MediaQuery('width < 1200px');

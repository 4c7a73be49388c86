import { build } from './build.ts';

/** Runs once before the tests, since those of the command line start the built program. */
export const setup = () => build('core');

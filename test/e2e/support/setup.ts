import { build } from '../../support/build.ts';

export const setup = () => build();

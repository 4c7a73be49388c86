// Where the desktop app starts.
import { launch } from './launch.ts';

// Not awaited: Electron is not ready until this module has finished, so that would never return.
void launch(process.argv);

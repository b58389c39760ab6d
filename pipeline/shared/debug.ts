import { debuglog } from 'node:util';

/** Prints with `NODE_DEBUG=story-context`: why pages are replaced, and where each capture's time goes. */
export const debug = debuglog('story-context');

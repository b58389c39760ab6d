import { instrument, isBuilt, MAY_HOLD_LIBRARY } from './instrument.ts';

/** The part of Vite's `Plugin` that we use, spelled out so that it fits every version of Vite. */
export interface RecorderPlugin {
  name: string;
  apply(config: unknown, environment: { command: string; mode: string }): boolean;
  transform: { filter: { code: RegExp }; handler(code: string, id: string): { code: string; map: null } | undefined };
}

/** Lets end-to-end tests record an app's messages. It does nothing in a production build. */
export function translationContext(): RecorderPlugin {
  return {
    name: 'story-context:record',
    apply: (_config, { command, mode }) => command === 'serve' || mode !== 'production',
    transform: {
      filter: { code: MAY_HOLD_LIBRARY },
      handler(code, id) {
        const instrumented = isBuilt(id) ? instrument(code) : undefined;
        return instrumented === undefined ? undefined : { code: instrumented, map: null };
      },
    },
  };
}

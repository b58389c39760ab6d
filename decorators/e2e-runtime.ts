/** The runtime for the page of an end-to-end test. The test owns its page, so time, chance and state are left alone. */
import { markEarly } from './e2e/early-marks.ts';
import { keysShown } from './e2e/keys-shown.ts';
import { photographPage } from './e2e/photograph-page.ts';
import { install, settings } from './install.ts';
import { recorderHooks } from './recorders/recorders.ts';

install(() => {
  markEarly(settings);
  return {
    hooks: recorderHooks,
    calls: { photographPage: (parameters) => photographPage(settings, parameters), keysShown },
  };
});

const USUAL_NAME = /^CROWDIN_.*TOKEN/i;
const secrets = new Set<string>();

export const keepSecret = (value: string | undefined): void => void (value && secrets.add(value));

/** For the programs that we start: the user's build with all its plugins, and the browser. They need no token of Crowdin's. */
export const environmentWithoutSecrets = (): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name, value = '']) => !USUAL_NAME.test(name) && !secrets.has(value)),
  );

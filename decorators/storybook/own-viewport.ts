/** The size that a story asks of Storybook's viewport feature, which only the manager would apply. */
import type { Size } from '../protocol/index.ts';
import type { LoadedStory } from './storybook.ts';

type Options = Record<string, { styles?: { width?: string; height?: string } | null } | undefined>;

interface Parameters {
  options?: Options;
  disable?: boolean;
  disabled?: boolean;
  /** As Storybook 8 spells them. */
  viewports?: Options;
  defaultViewport?: string;
  defaultOrientation?: string;
}

/** Storybook's own, in its notation for a size without a name. */
const BUILT_IN: Record<string, string | undefined> = {
  mobile1: '320-568',
  mobile2: '414-896',
  tablet: '834-1112',
  desktop: '1280-1024',
};

/** A default of the whole preview does not count, or no story would be seen at the configured viewports. */
export function ownViewport(story: LoadedStory, preview: Record<string, unknown>): Size | undefined {
  const { options, viewports, defaultViewport, defaultOrientation, disable, disabled } = (story.parameters.viewport ??
    {}) as Parameters;
  const global = story.storyGlobals?.viewport as string | { value?: string; isRotated?: boolean } | undefined;
  const isOwnDefault = defaultViewport !== (preview.viewport as Parameters | undefined)?.defaultViewport;
  const { value, isRotated = defaultOrientation === 'landscape' } =
    typeof global === 'string' ? { value: global } : (global ?? { value: isOwnDefault ? defaultViewport : undefined });
  if (!value || disable || disabled) return undefined;

  const styles = (options ?? viewports)?.[value]?.styles;
  const lengths = styles ? [styles.width, styles.height] : (BUILT_IN[value] ?? value).split('-');
  const [width = innerWidth, height = innerHeight] = lengths.map(toPixels);
  if (!lengths.some(toPixels)) return undefined;
  return isRotated ? { width: height, height: width } : { width, height };
}

function toPixels(length = ''): number | undefined {
  return /^[1-9][\d.]*(?:px)?$/.test(length) ? Math.round(parseFloat(length)) : undefined;
}

import { hasArea, intersect } from '../layout/rect.ts';
import { allRoots } from '../text/dom.ts';
import type { Shot } from './shot.ts';

const LOADER = '[role=progressbar]:not([aria-valuenow]), progress:indeterminate, [aria-busy=true]';
/** Such as a title and "Loading…". A page that has more to read has only a part still loading. */
const MAX_TEXTS = 2;

/** Whether a spinner or a skeleton is all but the only thing in the picture. */
export function showsOnlyLoader({ scene, region }: Shot): boolean {
  const { page, geometry } = scene;
  let texts = 0;
  for (const piece of page.pieces) if (scene.textRect(piece, region) && ++texts > MAX_TEXTS) return false;
  const endless = allRoots()
    .flatMap((root) => root.getAnimations())
    .flatMap(({ effect }) =>
      effect instanceof KeyframeEffect && effect.getTiming().iterations === Infinity ? (effect.target ?? []) : [],
    );
  const declared = page.elements.flatMap((element) => {
    if (element.matches('[repeatCount=indefinite]')) return element.parentElement ?? [];
    return element.matches(LOADER) ? element : [];
  });
  return [...declared, ...endless].some(
    (element) => geometry.isDrawn(element) && hasArea(intersect(geometry.rect(element), geometry.outerClip(element))),
  );
}

/** The table of libraries as an app with no Storybook: a hash route for each hazard. */
import { LIBRARIES, hazardsOf, libraryProject } from './library-table.js';

const routesOf = (libraries) =>
  libraries.flatMap((library) => hazardsOf(library).map((hazard) => `#/${library}/${hazard}`));

const mainOf = (libraries) => `
  import { createRoot } from 'react-dom/client';
  import { hazards } from './hazards.js';
  ${libraries.map((library, index) => `import * as a${index} from './adapters/${library}.js';`).join('\n')}
  const adapters = { ${libraries.map((library, index) => `'${library}': a${index}`)} };
  const [, library, hazard] = location.hash.split('/');
  const adapter = adapters[library];
  const canvasElement = document.getElementById('root');
  const story = adapter?.storyOf(hazards[hazard] ?? adapter.own[hazard]);
  createRoot(canvasElement).render(story?.render());
  if (story?.play) setTimeout(() => story.play({ canvasElement }), 50);`;

export const libraryApp = (libraries = LIBRARIES) =>
  libraryProject({
    'index.html':
      '<!doctype html><body style="margin: 16px"><div id="root"></div><script type="module" src="/src/main.js"></script>',
    'src/main.js': mainOf(libraries),
    'story-context.config.js': configFor(libraries),
  }).withPackages();

export const configFor = (libraries, app = {}) =>
  `export default ${JSON.stringify({ viewports: { desktop: { viewport: { width: 300, height: 300 } } }, app: { routes: routesOf(libraries), ...app } })};`;

export const pageId = (library, hazard) => `page.${library}.${hazard.toLowerCase()}`;

/** Several writers of one Crowdin project: clones of a real git repository, whose "code" is a file of stories. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { hashOf } from '../../pipeline/shared/hash.ts';
import { withoutCredentials } from './project.ts';
import { createSite, message, pictureOfRows } from './site.js';

const HOUR = 3_600_000;
const FILES = {
  '.gitignore': '*\n!code.json\n',
  'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
  // People tag p and q.
  'locales/en/app.json': Object.fromEntries([...'abcdhpqxy'].map((key) => [key, key.toUpperCase()])),
};

const shades = new Map();
export const shadeOf = ({ png }) => shades.get(hashOf(png));
export const nameOf = (storyId) => `auto__${storyId}__desktop__app.png`;

/** From here on the test's time moves only through the function that this returns, and it is in no CI service. */
export function stopTime() {
  for (const name of Object.keys(process.env)) if (/^(?:GITHUB_|CI_)|BRANCH/.test(name)) vi.stubEnv(name, undefined);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2026, 0, 1) });
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  return (hours = 1) => void vi.setSystemTime(Date.now() + hours * HOUR);
}

/** A story is `{ keys, shade }`: a box for each key, from the row `top` down, on a picture of that shade. */
export async function createWriter(options = {}) {
  const site = await createSite({ files: FILES, ...options });
  const { project, folder } = site;
  const git = (...args) => {
    const date = new Date().toISOString();
    const identity = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    return execFileSync('git', [...identity.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: project.root,
      env: { ...withoutCredentials(), GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date },
      stdio: 'pipe',
    });
  };
  project.write({ 'code.json': {} });

  return Object.assign(site, {
    git,
    code: () => JSON.parse(project.read('code.json')),
    /** A story that is undefined goes. */
    edit: (stories) => void project.write({ 'code.json': { ...site.code(), ...stories } }),
    commit(stories) {
      site.edit(stories);
      git('add', 'code.json');
      git('commit', '--allow-empty', '-m', 'Edit');
    },
    async shoot(only = Object.keys(site.code())) {
      const code = site.code();
      for (const { id } of site.list.stories) if (!code[id]) site.removeStory(id);
      site.list.stories = Object.keys(code).map((id) => ({ id, title: 'Title', name: id }));
      folder.writeStoryList(site.list);
      for (const id of only) {
        const { keys, shade, top = 0 } = code[id];
        const messages = [...keys].map((key, row) => message(key, key === 'h' ? 'hidden' : top + row));
        const png = await pictureOfRows(
          [...keys.replace('h', '')].map((_, row) => top + row),
          shade,
        );
        shades.set(hashOf(png), shade);
        await site.capture(id, messages, { png });
      }
    },
    async sync({ stories, ...flags } = {}) {
      const startedAt = new Date().toISOString();
      await site.shoot(stories);
      return site.upload({ ...flags, shoot: { startedAt, stories } });
    },
    loseFolder: () => rmSync(folder.root, { recursive: true, force: true }),
  });
}

/** `ci` has the main branch itself, and `laptop` is a clone of it. */
export async function createTeam(stories, options) {
  const ci = await createWriter(options);
  ci.git('init', '--initial-branch=main');
  ci.commit(stories);
  const laptop = await createWriter({ ...options, crowdin: ci.crowdin });
  laptop.git('init', '--initial-branch=main');
  laptop.git('remote', 'add', 'origin', ci.project.root);
  laptop.pull = () => {
    laptop.git('fetch', 'origin');
    laptop.git('checkout', '--force', '-B', 'main', 'origin/main');
  };
  laptop.pull();
  return { ci, laptop, crowdin: ci.crowdin };
}

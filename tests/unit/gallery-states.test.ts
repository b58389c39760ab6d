// What the gallery says of Crowdin, against what the stand-in has.
import { expect, test } from 'vitest';
import { loadSettings } from '../../pipeline/config/load.ts';
import { loadProject } from '../../pipeline/project/project.ts';
import { writeReport } from '../../pipeline/report.ts';
import { createSite, message, silent } from '../support/site.js';

async function galleryOf({ project }) {
  writeReport(await loadProject(await loadSettings({ cwd: project.root, identity: 'identity.yml' })), silent);
  const data = JSON.parse(/id="data">(.*?)<\/script>/s.exec(project.read('translations-context/index.html'))[1]);
  const pictures = Object.fromEntries(data.stories.map(({ id, pictures: [first] }) => [id, first]));
  const states = Object.fromEntries(Object.entries(pictures).map(([id, { upload }]) => [id, upload]));
  return { ...data, pictures, states };
}

async function siteWith(...stories) {
  const site = await createSite();
  for (const [shade, id] of stories.entries()) await site.capture(id, [message('a')], { shade });
  await site.upload();
  return site;
}

test('a picture that Crowdin refused is older there or absent, with the failure, until it gets through', async () => {
  const site = await siteWith('s--changed', 's--moved', 's--same');
  await site.capture('s--changed', [message('a')], { shade: 10 });
  await site.capture('s--moved', [message('a', 2)], { shade: 1 });
  await site.capture('s--new', [message('a')], { shade: 11 });
  const expected = { 's--changed': 'outdated', 's--moved': 'outdated', 's--new': 'absent', 's--same': 'current' };
  expect((await galleryOf(site)).states).toEqual(expected);

  site.crowdin.faultFor = ({ method }) => (method === 'GET' ? undefined : { answer: 400 });
  const { failed } = await site.upload();
  const refused = await galleryOf(site);
  expect([refused.states, refused.lastUpload.failures, failed.length]).toEqual([expected, failed, 3]);
  expect(refused.pictures['s--changed'].uploadNote).toMatch(/^The upload failed: .*Injected/);
  expect(site.project.read('translations-context/index.html')).not.toContain(
    /api_token: (.*)/.exec(site.crowdin.identity())[1],
  );

  site.crowdin.faultFor = () => undefined;
  await site.upload();
  const sent = await galleryOf(site);
  expect([Object.values(sent.states), sent.lastUpload.failures]).toEqual([
    Array(site.crowdin.screenshots.size).fill('current'),
    [],
  ]);
});

test('an upload that stops halfway leaves what it did, and one of some stories keeps what is known of the rest', async () => {
  const site = await siteWith('s--old');
  for (const [index, id] of ['s--one', 's--two'].entries())
    await site.capture(id, [message('a')], { shade: 5 + index });
  site.settings.concurrency = 1;
  site.crowdin.faultFor = ({ fileName }) => (fileName?.includes('two') ? { answer: 401 } : undefined);
  await expect(site.upload()).rejects.toThrow();
  const stopped = await galleryOf(site);
  expect(stopped.states).toEqual({ 's--old': 'current', 's--one': 'current', 's--two': 'absent' });
  expect([stopped.lastUpload.error, site.crowdin.screenshots.size]).toEqual([expect.stringContaining('token'), 2]);

  await site.upload({ shoot: { startedAt: new Date().toISOString(), stories: ['s--one'] } });
  expect((await galleryOf(site)).states).toEqual(stopped.states);
});

test('a screenshot that is left alone is different there, and says why', async () => {
  const site = await siteWith('s--one');
  await site.capture('s--one', [message('a')], { shade: 9 });
  site.crowdin.screenshotNamed('auto__s--one__desktop__app.png').updatedAt = '2999-01-01T00:00:00+00:00';
  const { leftAlone } = await site.upload();
  expect((await galleryOf(site)).pictures['s--one']).toMatchObject({
    upload: 'different',
    uploadNote: `Left alone: ${leftAlone[0].reason}`,
  });
});

import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { storeTrial } from '../../pipeline/capture/results/store-trial.ts';
import { Catalogs } from '../../pipeline/catalogs/catalogs.ts';
import { FitRecords } from '../../pipeline/output/fit.ts';
import { OutputFolder } from '../../pipeline/output/folder.ts';
import { roomsIn } from '../../pipeline/report/fit.ts';
import { hashOf } from '../../pipeline/shared/hash.ts';
import { Project } from '../support/project.ts';

const project = new Project({});
const records = new FitRecords(new OutputFolder(project.root));
const slot = { locale: 'de', storyId: 's--one', viewport: 'mobile' };
afterAll(() => project.remove());

test("a dependency's message with one of our keys does not give our string its room", () => {
  const entries = [{ key: 'close', text: 'Close the ticket' }];
  const catalogs = new Catalogs([{ file: 'en.json', keys: 'paths', namespace: 'translation', entries }]);
  const roomOf = (instance, text, characters) => ({
    message: { library: 'i18next', namespace: 'translation', key: 'close', text, template: text, values: {}, instance },
    characters,
    viewportWidth: 375,
  });
  const capture = {
    instances: {
      app: [{ namespace: 'translation', messages: [{ key: 'close' }] }],
      picker: [{ namespace: 'translation', messages: ['close', 'today', 'next', 'back'].map((key) => ({ key })) }],
    },
    trials: [
      {
        locale: 'de',
        translated: [],
        misfits: [],
        rooms: [roomOf('app', 'Close the ticket', 20), roomOf('picker', 'Done', 5)],
      },
    ],
  };
  storeTrial(records, slot, capture, [], catalogs);
  expect(roomsIn(records.all(), catalogs).get(entries[0]).characters).toBe(20);
});

test("removing a result leaves someone else's files, whatever they are named", () => {
  records.write({ formatVersion: 1, ...slot, translated: 0, misfits: [], rooms: [] }, []);
  const folder = project.path('_records/fit/de/s--one/mobile');
  const theirs = [`${hashOf('mine')}.png`, 'notes.png'];
  for (const name of theirs) writeFileSync(path.join(folder, name), 'mine');
  cpSync(folder, `${folder}-copy`, { recursive: true });
  records.prune({ stories: [], viewports: [] });
  expect([readdirSync(folder), records.all()]).toEqual([theirs, []]);
  expect(readdirSync(`${folder}-copy`)).toContain('fit.json');
});

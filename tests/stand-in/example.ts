import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { StandIn } from './server.ts';

/** Uploads the example's source catalogs, as Crowdin's CLI would by its `crowdin.yml`. */
export function importExample(standIn: StandIn, example = path.resolve(import.meta.dirname, '../../example')): void {
  for (const file of ['/locales/en/common.json', '/locales/en/tickets.json', '/billing/locales/en.po']) {
    standIn.importSource(file, readFileSync(example + file, 'utf8'), {
      type: file.endsWith('.po') ? 'gettext' : 'i18next_json',
    });
  }
}

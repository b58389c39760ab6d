import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { needsShared, sharedPath } from '../support/shared.js';
import { createSite, message } from '../support/site.js';

/** The description's `oneOf`s overlap, so they are read as `anyOf`. */
function loadDescription(variant) {
  const text = readFileSync(sharedPath('crowdin', `crowdin-openapi-subset${variant}.json`), 'utf8');
  const description = JSON.parse(text.replaceAll('"oneOf"', '"anyOf"'), (key, value) =>
    key === 'example' || key === 'discriminator'
      ? undefined
      : value?.nullable && !value.type
        ? { anyOf: [{ ...value, nullable: undefined }, { type: 'null' }] }
        : value,
  );
  const ajv = addFormats(new Ajv({ strict: false, logger: false }));
  const follow = (node) =>
    node?.$ref
      ? node.$ref
          .split('/')
          .slice(1)
          .reduce((parent, key) => parent[key], description)
      : node;
  const errorsIn = (value, schema) =>
    ajv.validate({ ...schema, components: description.components }, value) ? [] : [ajv.errorsText()];
  return { description, follow, errorsIn };
}

function problemsWith({ method, path, query, body, fileName, reply }, { description, follow, errorsIn }) {
  const template = Object.keys(description.paths).find((candidate) =>
    new RegExp(`^${candidate.replace(/\{\w+\}/g, '\\d+')}$`).test(path),
  );
  const operation = description.paths[template]?.[method.toLowerCase()];
  if (!operation) return ['no such operation'];
  const parameters = (operation.parameters ?? []).map(follow);
  const response = follow(operation.responses[reply.status]);
  const [requestSchema, replySchema] = [follow(operation.requestBody), response].map(
    (part) => part?.content?.['application/json']?.schema,
  );
  return [
    ...[...query].flatMap(([name, value]) => {
      const schema = parameters.find((parameter) => parameter.name === name)?.schema;
      return schema
        ? errorsIn(/^(?:\d+|true|false)$/.test(value) ? JSON.parse(value) : value, schema)
        : [`unknown parameter ${name}`];
    }),
    ...(Buffer.isBuffer(body)
      ? fileName
        ? []
        : ['no file name']
      : body || requestSchema
        ? errorsIn(body, requestSchema)
        : []),
    ...(response ? [] : [`undeclared status ${reply.status}`]),
    ...(replySchema
      ? errorsIn(JSON.parse(JSON.stringify(reply.body)), replySchema)
      : reply.body
        ? ['undeclared reply body']
        : []),
  ];
}

test.for(['', '.string-based', '.enterprise-file-based', '.enterprise-string-based'])(
  "requests and replies fit Crowdin's description%s",
  async (variant, context) => {
    needsShared(context);
    const checker = loadDescription(variant);
    const quirks = {
      stringBased: variant.includes('string'),
      embeddedTags: 1,
      zeroPositions: true,
      shortLivedLinks: true,
    };
    const { crowdin, capture, upload, removeStory, loseRecord, idOf } = await createSite({
      quirks,
      branch: 'dev',
      settings: { branch: 'dev' },
    });
    await capture('s--one', [message('a'), message('b', 'hidden')]);
    await capture('s--two', [message('c')]);
    await upload();
    await capture('s--one', [message('a')], { shade: 4 });
    await capture('s--three', [message('c')]);
    await upload();
    removeStory('s--two');
    await upload();
    crowdin.addTag('auto__@dev__s--three__desktop__app.png', idOf('d'));
    removeStory('s--three');
    await capture('renamed--three', [message('c')]);
    await capture('s--one', [message('absent'), message('a', 1)], { shade: 4 });
    await upload();
    crowdin.addTag('auto__@dev__s--one__desktop__app.png', idOf('d'));
    await capture('s--one', [message('b', 1), message('a', 2)], { shade: 4 });
    loseRecord();
    await upload();

    const operations = new Set(crowdin.log.map(({ method, path }) => `${method} ${path.replace(/\d+/g, '')}`));
    expect(operations.size).toBe(quirks.stringBased ? 14 : 15);
    expect(
      crowdin.log.flatMap((call) =>
        problemsWith(call, checker).map((problem) => `${call.method} ${call.path}: ${problem}`),
      ),
    ).toEqual([]);

    const tagging = crowdin.log.find(({ method, path }) => method === 'PUT' && path.endsWith('/tags'));
    const added = crowdin.log.find(({ method, path }) => method === 'POST' && path.endsWith('/screenshots'));
    expect(problemsWith({ ...tagging, body: [{ stringId: 1, position: { x: 0.5 } }] }, checker)).not.toEqual([]);
    expect(problemsWith({ ...added, reply: { status: 201, body: { data: { id: 'one' } } } }, checker)).not.toEqual([]);
  },
);

import { expect, onTestFinished, test } from 'vitest';
import { Project } from '../support/project.ts';

/** Runs `report` in a Node that gives this as its version. */
async function errorOn(version, prelude = '') {
  const project = new Project({
    'node.mjs': `Object.defineProperty(process.versions, 'node', { value: '${version}' }); ${prelude}`,
  });
  onTestFinished(() => project.remove());
  const { code, stdout } = await project.cli(['report', '--json'], { NODE_OPTIONS: '--import ./node.mjs' });
  return { code, ...JSON.parse(stdout).error };
}

test.each(['20.20.2', '22.9.0', '22.18.0'])('Node %s is refused, with the version to use', async (version) => {
  expect(await errorOn(version, 'delete Map.groupBy;')).toEqual({
    code: 2,
    message: `Node ${version} is too old.`,
    fix: 'Run story-context with Node 22.19 or later.',
  });
});

test.each(['22.19.0', '22.100.0'])('Node %s is accepted', async (version) => {
  expect(await errorOn(version)).toEqual(await errorOn(process.versions.node));
});

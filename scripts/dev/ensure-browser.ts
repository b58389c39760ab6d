/** Makes sure that there is a browser: one that is here, else Playwright's download, else Debian's package. The tests of `fit` also need two fonts. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { startBrowser } from '../../pipeline/capture/browser/launch.ts';

const DOWNLOAD_TIMEOUT = 180_000;

async function hasBrowser(): Promise<boolean> {
  try {
    await (await startBrowser({})).browser.close();
    return true;
  } catch {
    return false;
  }
}

function run(command: string, args: string[], timeout?: number): boolean {
  console.log(`Installing: ${command} ${args.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const { status, stderr } = spawnSync(command, args, {
    env,
    timeout,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (status !== 0) console.log(`That failed: ${stderr?.trim().split('\n')[0] ?? 'the command was not found'}`);
  return status === 0;
}

const download = (): boolean => run('playwright', ['install', 'chromium-headless-shell'], DOWNLOAD_TIMEOUT);
const installFromDebian = (...packages: string[]): boolean =>
  process.getuid?.() === 0 &&
  existsSync('/etc/debian_version') &&
  run('apt-get', ['update', '-qq']) &&
  run('apt-get', ['install', '-y', '-qq', ...packages]);
const installBrowser = (): boolean =>
  installFromDebian('chromium-headless-shell', 'fonts-liberation', 'fonts-dejavu-core');
/** Only Linux has `fc-list`, and only Linux may lack such fonts. */
const lacksFont = (language: string): boolean => spawnSync('fc-list', [`:lang=${language}`]).stdout?.length === 0;

if (!((await hasBrowser()) || (download() && (await hasBrowser())) || (installBrowser() && (await hasBrowser())))) {
  console.error('No browser could be installed. Run one of these, then try again:');
  console.error(
    '  npx playwright install --with-deps chromium-headless-shell\n  sudo apt-get install chromium-headless-shell',
  );
  process.exit(2);
}
if (['he', 'ja'].some(lacksFont)) installFromDebian('fonts-dejavu-core', 'fonts-ipafont-gothic');

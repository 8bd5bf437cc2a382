// Runs a test in headless Chromium and Firefox, which $CHROMIUM and $FIREFOX name, and serves its files.

import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { env, getuid } from "node:process";
import { after, test } from "node:test";

import { launch } from "puppeteer-core";

/** @import { TestContext } from "node:test" */
/** @import { Browser, BrowserContext, LaunchOptions } from "puppeteer-core" */

/** Where the browsers save files. */
export const downloads = mkdtempSync(join(tmpdir(), "downloads-"));

/** @type {Record<string, LaunchOptions>} */
const KINDS = {
  Chromium: {
    executablePath: env.CHROMIUM,
    // It does not start as root with its sandbox.
    args: ["--disable-gpu", "--disable-quic", "--disable-component-update", ...(getuid?.() === 0 ? ["--no-sandbox"] : [])],
  },
  Firefox: {
    browser: "firefox",
    executablePath: env.FIREFOX,
    extraPrefsFirefox: {
      // It asks for one by itself after Back, and logs the refusal as the page's error.
      "browser.chrome.site_icons": false,
      "browser.download.dir": downloads,
      "browser.download.folderList": 2,
      "browser.download.alwaysOpenPanel": false,
      "browser.download.viewableInternally.enabledTypes": "",
    },
  },
};

/** @type {Record<string, Promise<Browser>>} */
const running = {};

after(async () => {
  await Promise.allSettled(Object.values(running).map(async (browser) => (await browser).close()));
  rmSync(downloads, { recursive: true });
});

/**
 * Each run has a profile of its own, in which nothing is stored yet.
 * @param {string} name @param {(profile: BrowserContext, kind: string, context: TestContext) => Promise<void>} run
 */
export function testInBrowsers(name, run, kinds = Object.keys(KINDS)) {
  for (const kind of kinds) {
    const options = KINDS[kind];
    test(`${kind}: ${name}`, async (context) => {
      if (!options.executablePath) throw new Error(`$${kind.toUpperCase()} must name the program of ${kind}`);
      const browser = await (running[kind] ??= launch({ ...options, timeout: 120_000 }));
      const saving = kind === "Chromium" ? { downloadBehavior: /** @type {const} */ ({ policy: "allow", downloadPath: downloads }) } : {};
      const profile = await browser.createBrowserContext(saving);
      try {
        await run(profile, kind, context);
      } finally {
        await profile.close();
      }
    });
  }
}

/** For what does not depend on the browser. @type {(name: string, run: Parameters<typeof testInBrowsers>[1]) => void} */
export const testInChromium = (name, run) => testInBrowsers(name, run, ["Chromium"]);

/**
 * Serves a folder until the test ends, and returns its address.
 * @param {TestContext} context @param {string} folder
 * @param {{files?: Record<string, string>, policy?: string}} [more] Further files by path, and a content security policy.
 */
export async function serve(context, folder, { files = {}, policy } = {}) {
  const server = createServer(async ({ url = "" }, response) => {
    const body = files[url] ?? (await readFile(join(folder, url)).catch(() => undefined));
    if (policy) response.setHeader("Content-Security-Policy", policy);
    response.writeHead(body === undefined ? 404 : 200, { "Content-Type": url.endsWith(".js") ? "text/javascript" : "text/html" }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${/** @type {{port: number}} */ (server.address()).port}`;
}

// Java's provider is held to the same files, so the two give the same coordinates.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

import ELK from "orthobend/elk";

const FOLDER = new URL("same/", import.meta.url);

/** @param {string} name */
const read = (name) => JSON.parse(readFileSync(new URL(name, FOLDER), "utf8"));

const snapshots = readdirSync(FOLDER).filter((name) => name.endsWith(".laid.json"));
assert.ok(snapshots.length > 0);
for (const snapshot of snapshots) {
  const input = snapshot.replace(".laid", "");
  test(`${input} is laid out as by the library`, async () => {
    assert.deepEqual(await new ELK().layout(read(input)), read(snapshot));
  });
}

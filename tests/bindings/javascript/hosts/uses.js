// Uses the package in each way that a bundler could get wrong.

import Root from "elkjs";
import Api from "elkjs/lib/elk-api";
import Bundled from "elkjs/lib/elk.bundled.js";
import { draw } from "orthobend";
import ELK from "orthobend/elk";

/** @param {import("orthobend/elk").ELK} elk */
const width = async (elk) => (await elk.layout({ id: "root", children: [{ id: "a", width: 40, height: 30 }] })).width;
const bends = async () => (await draw("a,b\nb,c\nc,a", { nodes: "points" })).summary.bends;

/** @param {() => unknown} [workerFactory] */
export const run = (workerFactory) =>
  Promise.all([...[new ELK(), new Root(), new Bundled(), new (workerFactory ? Api : ELK)({ workerFactory })].map(width), bends()]);

// The package under its own name, from CommonJS.

import { Graph, type JsonDrawing, draw } from "orthobend";
import ELK, { type ElkNode } from "orthobend/elk";
import Required = require("orthobend/elk");

export const place = (elk: ELK, graph: ElkNode): Promise<ElkNode> => elk.layout(graph);
export const engines: Required.ELK[] = [new ELK(), new Required()];
export const drawing: Promise<JsonDrawing> = draw("a,b");
export const graph: Graph = new Graph();

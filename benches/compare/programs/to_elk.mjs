// Turns a diagram in our JSON format into ELK's.

/**
 * A diagram in our JSON format.
 * @typedef {string | number} Id
 * @typedef {{width: number, height: number}} Size
 * @typedef {{id: Id, side?: Side | Side[], offset?: number}} Port
 * @typedef {{id: Id, width?: number, height?: number, ports?: Port[], port_order?: string, labels?: Size[]}} Node
 * @typedef {{source: Id, target: Id, source_port?: Id, target_port?: Id, labels?: Size[]}} Edge
 * @typedef {{id: Id, members?: Id[], groups?: Id[], labels?: Size[]}} Group
 * @typedef {{nodes: Node[], edges: Edge[], groups?: Group[], spacing?: number, direction?: string}} Diagram
 * @typedef {keyof typeof SIDES} Side
 */

const SIDES = { top: "NORTH", right: "EAST", bottom: "SOUTH", left: "WEST" };

/** @param {Diagram} diagram @param {string} placement */
function options(diagram, placement) {
  const spacing = diagram.spacing ?? 20;
  return {
    "elk.algorithm": "layered",
    "elk.edgeRouting": "ORTHOGONAL",
    "elk.direction": (diagram.direction ?? "right").toUpperCase(),
    "elk.hierarchyHandling": diagram.groups ? "INCLUDE_CHILDREN" : "INHERIT",
    "elk.json.edgeCoords": "ROOT",
    "elk.json.shapeCoords": "ROOT",
    "elk.layered.nodePlacement.strategy": placement,
    "elk.spacing.nodeNode": spacing,
    "elk.spacing.edgeNode": spacing,
    "elk.spacing.edgeEdge": spacing / 2,
    "elk.spacing.portPort": spacing / 2,
    "elk.layered.spacing.nodeNodeBetweenLayers": spacing,
    "elk.layered.spacing.edgeNodeBetweenLayers": spacing,
    "elk.layered.spacing.edgeEdgeBetweenLayers": spacing / 2,
  };
}

/** ELK skips a label that has no text. @param {{labels?: Size[]}} owner @param {object} [layoutOptions] */
function labels(owner, layoutOptions) {
  return (owner.labels ?? []).map(({ width, height }) => ({ text: "x", width, height, layoutOptions }));
}

/**
 * ELK cannot choose a port's side. Of several, a port that an edge leaves gets the right one.
 * @param {Node} node @param {string} id @param {Set<string>} sources
 */
function box(node, id, sources) {
  const { width = 20, height = 20, ports: given = [] } = node;
  const ports = given.map((port, index) => {
    const allowed = [port.side ?? /** @type {Side[]} */ (Object.keys(SIDES))].flat();
    const wanted = sources.has(`${id}.${port.id}`) ? "right" : "left";
    const side = allowed.includes(wanted) ? wanted : allowed[0];
    const offset = port.offset ?? 0;
    const [x, y] = { top: [offset, 0], right: [width, offset], bottom: [offset, height], left: [0, offset] }[side];
    const layoutOptions = { "elk.port.side": SIDES[side], "elk.port.index": index };
    return { id: `${id}.${port.id}`, x, y, width: 0, height: 0, layoutOptions };
  });
  let constraints = node.port_order === "fixed" ? "FIXED_ORDER" : "FIXED_SIDE";
  if (given.every((port) => "offset" in port)) constraints = "FIXED_POS";
  const layoutOptions = { "elk.portConstraints": ports.length > 0 ? constraints : "FREE" };
  const outside = labels(node, { "elk.nodeLabels.placement": "OUTSIDE V_TOP H_CENTER" });
  return { id, width, height, ports, labels: outside, layoutOptions };
}

/** @param {Diagram} diagram @param {string} placement */
export function toElk(diagram, placement) {
  const layoutOptions = options(diagram, placement);
  /** @param {Edge} edge @param {"source" | "target"} key */
  const end = (edge, key) => `n${edge[key]}` + (`${key}_port` in edge ? `.${edge[`${key}_port`]}` : "");
  const edges = diagram.edges.map((edge, index) => {
    return { id: `e${index}`, sources: [end(edge, "source")], targets: [end(edge, "target")], labels: labels(edge) };
  });
  const sources = new Set(edges.map((edge) => edge.sources[0]));
  /** @type {Map<string, object>} */
  const loose = new Map(diagram.nodes.map((node) => [`n${node.id}`, box(node, `n${node.id}`, sources)]));
  const groups = diagram.groups ?? [];
  for (const group of groups) {
    const title = labels(group, { "elk.nodeLabels.placement": "INSIDE V_TOP H_LEFT" });
    loose.set(`g${group.id}`, { id: `g${group.id}`, labels: title, layoutOptions });
  }
  const all = new Map(loose);
  for (const group of groups) {
    const ids = [...(group.members ?? []).map((id) => `n${id}`), ...(group.groups ?? []).map((id) => `g${id}`)];
    Object.assign(all.get(`g${group.id}`) ?? {}, { children: ids.map((id) => all.get(id)) });
    ids.forEach((id) => loose.delete(id));
  }
  return { id: "root", layoutOptions, children: [...loose.values()], edges };
}

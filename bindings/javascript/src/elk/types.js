// ELK's JSON, under the names that elkjs gives its types.

/**
 * @typedef {Record<string, string>} LayoutOptions
 * @typedef {{x: number, y: number}} ElkPoint
 * @typedef {{id?: string, labels?: ElkLabel[], layoutOptions?: LayoutOptions}} ElkGraphElement
 * @typedef {ElkGraphElement & {x?: number, y?: number, width?: number, height?: number}} ElkShape
 * @typedef {ElkShape & {text?: string}} ElkLabel
 * @typedef {ElkShape & {id: string}} ElkPort
 * @typedef {ElkShape & {id: string, children?: ElkNode[], ports?: ElkPort[], edges?: ElkExtendedEdge[]}} ElkNode
 * @typedef {ElkGraphElement & {id: string, container?: string, junctionPoints?: ElkPoint[]}} ElkEdge
 * @typedef {ElkEdge & {sources: string[], targets: string[], sections?: ElkEdgeSection[]}} ElkExtendedEdge
 * @typedef {ElkEdge & {source: string, sourcePort?: string, target: string, targetPort?: string}} ElkPrimitiveEdge
 * @typedef {{layoutOptions?: LayoutOptions, logging?: boolean, measureExecutionTime?: boolean}} ElkLayoutArguments
 */

/**
 * @typedef {object} ElkEdgeSection
 * @property {string} id
 * @property {ElkPoint} startPoint
 * @property {ElkPoint} endPoint
 * @property {ElkPoint[]} [bendPoints]
 * @property {string} [incomingShape]
 * @property {string} [outgoingShape]
 */

/**
 * Only `defaultLayoutOptions` is read.
 * @typedef {object} ELKConstructorArguments
 * @property {LayoutOptions} [defaultLayoutOptions]
 * @property {string[]} [algorithms]
 * @property {string} [workerUrl]
 * @property {(url?: string) => unknown} [workerFactory]
 */

/**
 * @template {ElkNode} T
 * @typedef {Omit<T, "children" | "edges"> & Omit<ElkNode, "children" | "edges"> & {
 *   children?: (NonNullable<T["children"]>[number] & ElkNode)[],
 *   edges?: (NonNullable<T["edges"]>[number] & ElkExtendedEdge)[],
 * }} LaidOut
 */

export {};

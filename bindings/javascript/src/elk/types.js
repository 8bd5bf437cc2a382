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
 * @typedef {ElkEdge & {
 *   source: string, sourcePort?: string, target: string, targetPort?: string,
 *   sourcePoint?: ElkPoint, targetPoint?: ElkPoint, bendPoints?: ElkPoint[],
 * }} ElkPrimitiveEdge
 * @typedef {ElkGraphElement & {
 *   id: string, startPoint: ElkPoint, endPoint: ElkPoint, bendPoints?: ElkPoint[],
 *   incomingShape?: string, outgoingShape?: string, incomingSections?: string[], outgoingSections?: string[],
 * }} ElkEdgeSection
 * @typedef {{layoutOptions?: LayoutOptions, logging?: boolean, measureExecutionTime?: boolean}} ElkLayoutArguments
 */

/**
 * @typedef {{id?: string, name?: string, description?: string}} ElkCommonDescription
 * @typedef {ElkCommonDescription & {category?: string, knownOptions?: string[], supportedFeatures?: string[]}} ElkLayoutAlgorithmDescription
 * @typedef {ElkCommonDescription & {group?: string, type?: string, targets?: string[]}} ElkLayoutOptionDescription
 * @typedef {ElkCommonDescription & {knownLayouters?: string[]}} ElkLayoutCategoryDescription
 */

/**
 * @typedef {object} ELKConstructorArguments
 * @property {LayoutOptions} [defaultLayoutOptions] For each call that has no `layoutOptions`.
 * @property {string[]} [algorithms] Not read: every algorithm is always there.
 * @property {string} [workerUrl] Where `lib/elk-worker.min.js` is served, or in Node.js its path.
 * @property {(url?: string) => unknown} [workerFactory] Returns a worker that runs that file.
 */

/**
 * @typedef {{
 *   layout<T extends ElkNode>(graph: T, settings?: ElkLayoutArguments): Promise<LaidOut<T>>,
 *   knownLayoutAlgorithms(): Promise<ElkLayoutAlgorithmDescription[]>,
 *   knownLayoutOptions(): Promise<ElkLayoutOptionDescription[]>,
 *   knownLayoutCategories(): Promise<ElkLayoutCategoryDescription[]>,
 *   terminateWorker(): void,
 * }} ELK
 */

/**
 * @template {ElkNode} T
 * @typedef {Omit<T, "children" | "edges"> & Omit<ElkNode, "children" | "edges"> & {
 *   children?: (NonNullable<T["children"]>[number] & ElkNode)[],
 *   edges?: (NonNullable<T["edges"]>[number] & ElkExtendedEdge)[],
 * }} LaidOut
 */

export {};

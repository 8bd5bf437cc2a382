/*
 * orthobend: orthogonal graph drawing with the fewest bends.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Generated from src/ffi by scripts/generate. Do not edit.
 *
 * Numbers   Vertices, edges, ports, labels and groups each count from 0 in the order they were
 *           added. Edge e has two darts: 2e leaves its source and 2e + 1 its target. x grows to the
 *           right and y downwards; "clockwise" and "left" are as seen on a screen.
 * Errors    A function that can fail returns a status. If it fails, it writes no output and leaves
 *           its handles as they were; and unless its last argument is NULL, it stores an
 *           orthobend_error there, for you to free. Besides the statuses that it lists, every such
 *           function may return INVALID_ARGUMENT, for a null pointer, an index out of range or an
 *           unknown enum value, and INTERNAL, for a bug in the library.
 * Pointers  A pointer may be NULL only where that is said, or for an array of length 0. Inputs are
 *           copied, and may be borrowed from any handle, also from the one that the call changes.
 *           A length is checked against the graph or the limits before its array is read.
 * Handles   A handle that a function stores is yours, and has one _free function. Results never
 *           change and do not depend on the graph that they came from.
 * Views     A view and its arrays are borrowed from a result until that is freed. Later versions
 *           may append fields to a view, so only the library creates them.
 * Text      UTF-8. Text that the library returns ends with a NUL.
 * Threads   There is no global state, and a handle may move between threads. Calls that take it as
 *           const may overlap; a call that changes or frees it must be the only one using it.
 */

/** Orthogonal graph drawing with the fewest bends. */
module orthobend {
    exports orthobend;
}

#include <iostream>
#include <orthobend.hpp>

int main() {
    orthobend::Graph graph(4, {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3});  // K4
    graph.set_embedding(orthobend::Embedding::Automatic);
    const orthobend::Drawing drawing = orthobend::draw(graph);
    std::cout << drawing.bends() << " bends\n";
    for (const auto [x, y] : drawing.positions()) std::cout << x << ' ' << y << '\n';
}

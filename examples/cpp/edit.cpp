#include <iostream>
#include <orthobend.hpp>

// What an editor does after each change: build the graph anew from its own model.
orthobend::Graph build(const std::vector<std::string>& ids, const std::vector<std::uint32_t>& ends) {
    orthobend::Graph graph(static_cast<std::uint32_t>(ids.size()), ends);
    graph.set_embedding(orthobend::Embedding::Automatic);
    graph.set_ids(0, ids);
    for (std::uint32_t vertex = 0; vertex < ids.size(); vertex++) graph.set_size(vertex, 80, 40);
    return graph;
}

int main() {
    const orthobend::Graph before = build({"order", "pay", "ship"}, {0, 1, 1, 2});
    const orthobend::Drawing shown = orthobend::draw(before);

    orthobend::Graph after = build({"order", "pay", "refund", "ship"}, {0, 1, 1, 3, 1, 2});
    after.start_from(before, shown);
    const orthobend::Drawing tidied = orthobend::draw(after);
    std::cout << tidied.positions().size() << " boxes, " << tidied.crossings() << " crossings\n";
}

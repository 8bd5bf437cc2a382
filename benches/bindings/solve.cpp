// See main.rs.
#include <fstream>
#include <iostream>
#include <orthobend.hpp>

using Array = std::vector<std::uint32_t>;

static Array read(std::istream& file, std::size_t count) {
    Array values(count);
    file.read(reinterpret_cast<char*>(values.data()), 4 * count);
    return values;
}

static std::int64_t solve(std::uint32_t vertices, const Array& ends, const Array& rotations) {
    const orthobend::Graph graph(vertices, ends, rotations);
    const orthobend::Drawing drawing = orthobend::draw(graph, {orthobend::Compaction::Fast});
    std::int64_t sum = drawing.bends();
    for (const auto [x, y] : drawing.positions()) sum += x + y;
    for (const auto [x, y] : drawing.points()) sum += x + y;
    return sum;
}

int main(int, char** arguments) {
    std::ifstream file(arguments[1], std::ios::binary);
    const Array sizes = read(file, 2), ends = read(file, 2 * sizes[1]), rotations = read(file, 2 * sizes[1]);
    for (int solves; std::cin >> solves;) {
        std::int64_t sum = 0;
        while (solves--) sum = solve(sizes[0], ends, rotations);
        std::cout << sum << std::endl;
    }
}

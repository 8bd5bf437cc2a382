// For Jest, with and without jsdom.

test.each(["orthobend/elk", "elkjs", "elkjs/lib/elk.bundled.js"])("%s lays out", async (name) => {
  const ELK = require(name);
  const graph = await new ELK().layout({ id: "root", children: [{ id: "ä𝒜", width: 40, height: 30 }] });
  expect(graph.width).toBe(64);
});

test("orthobend draws", async () => {
  const { nodes } = await require("orthobend").draw("graph { ä -- b }");
  expect(nodes.map((node) => node.id)).toEqual(["ä", "b"]);
});

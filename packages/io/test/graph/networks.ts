/** The path a, b, c with the capacities 2 and 3, in each format, with the edges that must be read from it. */
export const NETWORKS: [name: string, text: string, edges: string][] = [
  ["METIS", "% a path\n3 2 001\n2 2\n1 2 3 3\n2 3\n", "1-2:2 2-3:3"],
  ["METIS with vertex weights", "3 2 011\n7 2 2\n8 1 2 3 3\n9 2 3\n", "1-2:2 2-3:3"],
  ["Matrix Market", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 2\n2 3 3\n", "1>2:2 2>3:3"],
  ["a symmetric matrix", "%%MatrixMarket matrix coordinate integer symmetric\n3 3 2\n2 1 2\n3 2 3\n", "2-1:2 3-2:3"],
  ["Pajek", '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Arcs\n1 2 2\n*Edges\n2 3 3\n', "1>2:2 2-3:3"],
  [
    "GEXF",
    `<gexf version="1.3"><graph defaultedgetype="directed">
      <attributes class="edge"><attribute id="0" title="capacity" type="double"><default>3</default></attribute></attributes>
      <nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
      <edges>
        <edge source="a" target="b"><attvalues><attvalue for="0" value="2"/></attvalues></edge>
        <edge source="b" target="c" type="undirected"/>
      </edges>
    </graph></gexf>`,
    "a>b:2 b-c:3",
  ],
  [
    "Cytoscape",
    JSON.stringify({
      elements: {
        nodes: ["a", "b", "c"].map((id) => ({ data: { id } })),
        edges: [
          { data: { source: "a", target: "b", capacity: 2 } },
          { data: { source: "b", target: "c", capacity: 3 } },
        ],
      },
    }),
    "a>b:2 b>c:3",
  ],
  ["a labelled matrix", ",a,b,c\na,0,2,0\nb,0,0,3\nc,0,0,0\n", "a>b:2 b>c:3"],
  ["a matrix in another order", ",C,A,B\na,0,0,2\nb,3,0,0\nc,0,0,0\n", "a>b:2 b>c:3"],
  ["a matrix from R", "a b c\na 0 2 0\nb 0 0 3\nc 0 0 0\n", "a>b:2 b>c:3"],
];

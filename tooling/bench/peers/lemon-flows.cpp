// Diverse assignments on LEMON: the cheapest flow that fills every left place, and then one flow of k times the size on the
// arcs that its potentials leave free. It prints the two optima, and does not split that flow into assignments.
// Usage: lemon-flows FILE LEFT_PLACES PLACES K simplex|scaling
// FILE has a header and rows like "a7,b2,5". The numbers are scores if the header ends in "score", and otherwise ranks.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;

struct Flow {
  Graph graph;
  Graph::ArcMap<long> lower{graph}, upper{graph}, cost{graph}, amount{graph};
  Graph::NodeMap<long> supply{graph}, potential{graph};

  explicit Flow(int size) {
    while (graph.nodeNum() < size) supply[graph.addNode()] = 0;
  }

  Graph::Arc add(int tail, int head, long least, long most, long price) {
    Graph::Arc arc = graph.addArc(graph.nodeFromId(tail), graph.nodeFromId(head));
    lower[arc] = least;
    upper[arc] = most;
    cost[arc] = price;
    return arc;
  }

  template <class Method>
  long solveBy() {
    Method method(graph);
    if (method.lowerMap(lower).upperMap(upper).costMap(cost).supplyMap(supply).run() != Method::OPTIMAL) {
      std::fputs("not every left place can be filled\n", stderr);
      std::exit(1);
    }
    method.flowMap(amount);
    method.potentialMap(potential);
    return method.totalCost();
  }

  long solve(const std::string& name) {
    return name == "simplex" ? solveBy<lemon::NetworkSimplex<Graph, long>>() : solveBy<lemon::CostScaling<Graph, long>>();
  }
};

struct Row {
  int left, right, number;
};

/** The next run of digits, or −1 at the end of the file. */
int nextNumber(FILE* file) {
  int byte, number = -1;
  while ((byte = getc_unlocked(file)) != EOF) {
    if (byte >= '0' && byte <= '9') number = 10 * std::max(number, 0) + byte - '0';
    else if (number >= 0) break;
  }
  return number;
}

int main(int, char** args) {
  FILE* file = std::fopen(args[1], "r");
  const long leftPlaces = std::atol(args[2]), places = std::atol(args[3]), k = std::atol(args[4]);
  char header[256];
  if (!file || !std::fgets(header, sizeof header, file)) return 1;
  const int sign = std::string(header).find("score") == std::string::npos ? 1 : -1;
  std::vector<Row> rows;
  int lefts = 0, rights = 0;
  for (int left; (left = nextNumber(file)) >= 0;) {
    rows.push_back({left, nextNumber(file), nextNumber(file)});
    lefts = std::max(lefts, left + 1);
    rights = std::max(rights, rows.back().right + 1);
  }

  const int sink = lefts + rights;
  Flow one(sink + 1);
  for (const Row& row : rows) one.add(row.left, lefts + row.right, 0, 1, sign * row.number);
  for (int right = 0; right < rights; right++) one.add(lefts + right, sink, 0, places, 0);
  for (int left = 0; left < lefts; left++) one.supply[Graph::nodeFromId(left)] = leftPlaces;
  one.supply[Graph::nodeFromId(sink)] = -leftPlaces * lefts;
  const long best = sign * one.solve(args[5]);
  if (k == 1) return std::printf("{\"best\":%ld}\n", best) < 0;

  // A pair's use after j others adds k − 1 − 2j to the diversity, so a pair that all k hold adds nothing.
  Flow many(sink + 1);
  for (Graph::NodeIt node(one.graph); node != lemon::INVALID; ++node) many.supply[node] = k * one.supply[node];
  for (int id = 0; id < one.graph.arcNum(); id++) {
    const Graph::Arc arc = Graph::arcFromId(id);
    const Graph::Node tail = one.graph.source(arc), head = one.graph.target(arc);
    if (one.cost[arc] + one.potential[tail] != one.potential[head]) {
      many.supply[tail] -= k * one.amount[arc];
      many.supply[head] += k * one.amount[arc];
    } else if (Graph::id(head) == sink) {
      many.add(Graph::id(tail), sink, 0, k * places, 0);
    } else {
      for (long j = 0; j < k; j++) many.add(Graph::id(tail), Graph::id(head), 0, 1, 2 * j + 1 - k);
    }
  }
  std::printf("{\"best\":%ld,\"diversity\":%ld}\n", best, -many.solve(args[5]));
}

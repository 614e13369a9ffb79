// Reads lines "u v weight" of numbered vertices, and prints the heaviest matching's weight, and the seconds of reading and of solving.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <vector>

int main(int, char** arguments) {
  using Clock = std::chrono::steady_clock;
  const auto start = Clock::now();
  lemon::SmartGraph graph;
  lemon::SmartGraph::EdgeMap<int> weights(graph);
  std::vector<lemon::SmartGraph::Node> nodes;
  std::FILE* file = std::fopen(arguments[1], "r");
  for (unsigned from, to, weight; file && std::fscanf(file, "%u %u %u", &from, &to, &weight) == 3;) {
    while (nodes.size() <= from || nodes.size() <= to) nodes.push_back(graph.addNode());
    weights[graph.addEdge(nodes[from], nodes[to])] = weight;
  }
  const auto read = Clock::now();
  lemon::MaxWeightedMatching<lemon::SmartGraph, lemon::SmartGraph::EdgeMap<int>> matching(graph, weights);
  matching.run();
  const std::chrono::duration<double> reading = read - start, solving = Clock::now() - read;
  std::printf("%d %f %f\n", matching.matchingWeight(), reading.count(), solving.count());
}

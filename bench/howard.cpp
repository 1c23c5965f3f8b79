// LEMON's HowardMmc on an edge list of "u v w" lines. Prints as mincycle's JSON would.
#include <lemon/howard_mmc.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <vector>

struct Arc {
  int from, to;
  long long weight;
};

static std::vector<Arc> read(const char* path) {
  std::vector<Arc> arcs;
  FILE* file = std::fopen(path, "r");
  if (!file) std::exit(2);
  for (char line[256]; std::fgets(line, sizeof line, file);) {
    if (line[0] == '#' || line[0] == '%') continue;
    char* at = line;
    int from = std::strtol(at, &at, 10);
    int to = std::strtol(at, &at, 10);
    if (from != to) arcs.push_back({from, to, std::strtoll(at, &at, 10)});
  }
  std::fclose(file);
  return arcs;
}

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::vector<Arc> arcs = read(argv[1]);
  // StaticDigraph is LEMON's fastest graph, and wants its arcs in order of their tails.
  auto byTail = [](const Arc& a, const Arc& b) { return a.from < b.from; };
  if (!std::is_sorted(arcs.begin(), arcs.end(), byTail)) std::sort(arcs.begin(), arcs.end(), byTail);
  int n = 0;
  std::vector<std::pair<int, int>> ends;
  for (const Arc& arc : arcs) {
    n = std::max({n, arc.from + 1, arc.to + 1});
    ends.emplace_back(arc.from, arc.to);
  }
  lemon::StaticDigraph graph;
  graph.build(n, ends.begin(), ends.end());
  using Weights = lemon::StaticDigraph::ArcMap<long long>;
  Weights weights(graph);
  for (size_t i = 0; i < arcs.size(); i++) weights[graph.arc(i)] = arcs[i].weight;

  auto started = std::chrono::steady_clock::now();
  lemon::HowardMmc<lemon::StaticDigraph, Weights> howard(graph, weights);
  if (!howard.run()) return 1;
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - started;
  long long sum = howard.cycleCost(), length = howard.cycleSize(), common = std::gcd(sum, length);
  std::printf("{\"meanFraction\":\"%lld/%lld\",\"seconds\":{\"solve\":%f}}\n", sum / common, length / common,
              seconds.count());
}

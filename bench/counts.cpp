// Counts the cycles of an undirected edge list by length: counts FILE LONGEST. A plain depth-first
// search from each vertex among the later ones, on all cores. Prints as mincycle's JSON would.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <vector>

struct Search {
  const std::vector<std::vector<int>>& neighbours;
  int longest;
  std::vector<char> on_path;
  std::vector<long long> closed;

  void extend(int root, int u, int links) {
    on_path[u] = true;
    for (int v : neighbours[u]) {
      if (v == root) {
        closed[links + 1] += links >= 2;
      } else if (v > root && !on_path[v] && links + 1 < longest) {
        extend(root, v, links + 1);
      }
    }
    on_path[u] = false;
  }
};

int main(int argc, char** argv) {
  if (argc != 3) return std::fprintf(stderr, "usage: counts FILE LONGEST\n"), 2;
  const int longest = std::atoi(argv[2]);
  std::vector<std::vector<int>> neighbours;
  std::ifstream file(argv[1]);
  for (int u, v; file >> u >> v;) {
    neighbours.resize(std::max<size_t>(neighbours.size(), std::max(u, v) + 1));
    neighbours[u].push_back(v);
    neighbours[v].push_back(u);
  }
  const int n = neighbours.size();
  std::vector<long long> closed(longest + 1);
#pragma omp parallel
  {
    Search search{neighbours, longest, std::vector<char>(n), std::vector<long long>(longest + 1)};
#pragma omp for schedule(dynamic)
    for (int root = 0; root < n; root++) search.extend(root, root, 0);
#pragma omp critical
    for (int length = 0; length <= longest; length++) closed[length] += search.closed[length];
  }
  const char* comma = "";
  std::printf("{\"histogram\":[");
  for (int length = 3; length <= longest; length++) {
    if (closed[length] > 0) {  // Each cycle was found both ways round.
      std::printf("%s[%d,%lld]", comma, length, closed[length] / 2);
      comma = ",";
    }
  }
  std::printf("]}\n");
}

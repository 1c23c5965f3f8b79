// Breadth-first search from many sources at once: a Boolean product of adjacency lists with a bit
// matrix.
//
// Memory: the lists of vertex v are target[start[v]] up to target[start[v + 1]]. A set is 16 words
// for each vertex, one bit for each of 512 lanes. Work-groups are 8 by 8, and stand for runs of 64
// vertices or pairs. Each work-item reads whole 64-byte rows, so no fetched byte is wasted.

#define WORDS 16
#define GROUP_SIDE 8

static size_t item(void) {
  return get_global_id(1) * GROUP_SIDE + get_global_id(0);
}

// Sets one bit for each pair of a vertex and a lane.
kernel void seed(global uint *set, global const int *pairs, int count) {
  size_t i = item();
  if (i < (size_t)count) {
    int lane = pairs[2 * i + 1];
    atomic_or(set + (size_t)pairs[2 * i] * WORDS + lane / 32, 1u << (lane % 32));
  }
}

// Writes own, and one more level in the open lanes, to next. Adds to found the lanes in which that
// level touches other, and makes found[WORDS] nonzero if the level is not empty.
kernel void grow(global uint16 *next, global uint *found, global const uint16 *own,
                 global const uint16 *other, global const uint16 *barred, global const int *start,
                 global const int *target, global const uint *open, int count) {
  local uint gathered[WORDS + 1];
  size_t place = get_local_id(1) * GROUP_SIDE + get_local_id(0);
  if (place <= WORDS) {
    gathered[place] = 0;
  }
  barrier(CLK_LOCAL_MEM_FENCE);

  size_t v = item();
  if (v < (size_t)count) {
    uint16 near = 0;
    for (int i = start[v], end = start[v + 1]; i < end; i++) {
      near |= own[target[i]];
    }
    uint16 held = own[v];
    uint16 gained = near & vload16(0, open) & ~held;
    if (any(gained != 0)) {
      gained &= ~barred[v];
      uint16 met = gained & other[v];
      if (any(gained != 0)) {
        atomic_or(gathered + WORDS, 1u);
      }
      if (any(met != 0)) {
        uint words[WORDS];
        vstore16(met, 0, words);
        for (int word = 0; word < WORDS; word++) {
          atomic_or(gathered + word, words[word]);
        }
      }
    }
    next[v] = held | gained;
  }

  barrier(CLK_LOCAL_MEM_FENCE);
  if (place <= WORDS && gathered[place] != 0) {
    atomic_or(found + place, gathered[place]);
  }
}

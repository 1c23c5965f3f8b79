// Sets bit (i, j) of the tile if left[k][i] and right[k][j] share a bit for some k, and the other
// operations on bits.
//
// An entry is a word of 32 rows of one column, so a step covers 32 of the depth, and bit (i, j) is
// bit i % 32 of tile[i / 32][j].

#define EMPTY 0

INLINE bool begin(BEGIN_PARAMETERS) { return true; }

INLINE vector_t fold(FOLD_PARAMETERS) { return sum | (a & b); }

INLINE void finish(FINISH_PARAMETERS) {
  UNROLL for (int v = 0; v < VECTORS; v++) {
    lanes_t bits;
    bits.vector = SPLAT(0);
    UNROLL for (int r = 0; r < ROWS; r++) {
      bits.vector |= min(sums[r][v], SPLAT(site->row + r < site->rows)) << r;
    }
    bits.vector <<= site->row % 32;
    global entry_t *out = cell(site, site->row / 32, v);
    const int count = inside(site, 0, v);
#if GROUP == 1
    store(load(out, count, 0) | bits.vector, out, count);
#else  // the word's other rows belong to other work-items
    EACH_LANE_BELOW(count) { atomic_or(out + i, bits.lanes[i]); }
#endif
  }
}

// Window 0 becomes the bits of those entries of window 1, DEPTH rows, that are below given.s0.
KERNEL(threshold) {
  const size_t word = get_global_id(1);
#define MARK(type, infinity)                                                       \
  for (uint i = 32 * word; i < min(32 * (uint)word + 32, DEPTH); i++) {            \
    global const type *from = SOURCE_ROW(type, i);                                 \
    EACH_COLUMN(j) { bits[j] |= from[j] < (type)given.s0 ? 1u << i % 32 : 0; }     \
  }
  if (word < HEIGHT) {
    global entry_t *bits = ROW(0, word);
    EACH_COLUMN(j) { bits[j] = 0; }
    FOR_SOURCE_LANE(MARK)
  }
}

REDUCE_ROWS(uint, for (size_t j = 0; j < LENGTH; j++) { sum |= a[j] & b[j]; })

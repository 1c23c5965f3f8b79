// The least left[a][b] + right[a][c] + tile[b][c] in each row b.
// The tile holds the closing sides and is only read. Window 3 gets a column of such minima from each
// panel of the tile's columns, and reduce_rows then folds those into one.
//
// One of MASK_NONE, MASK_THRESHOLD and MASK_TAGS says which triples count (see TriangleJob.Mask).

#define EMPTY INFINITE
#define REPORTS

#define BOUND given[0]
#define THRESHOLD given[1]
#define FIRST_ROW given[2]     // of the tile within the whole matrix, as tags count
#define FIRST_COLUMN given[3]

INLINE lane_t least_lane(vector_t vector) {
#if __clang_major__ >= 14 && GROUP == 1 && !defined(__SPIR__)
  return __builtin_reduce_min(vector);
#else
  lanes_t all;
  all.vector = vector;
  lane_t least = all.lanes[0];
  UNROLL for (int i = 1; i < WIDTH; i++) { least = min(least, all.lanes[i]); }
  return least;
#endif
}

#if defined(MASK_THRESHOLD)

// Clang makes one instruction of each spelt-out form. Its longer vectors have no built-ins, and on a
// GPU the built-ins take packed pairs apart.
#if (GROUP == 1 || LANE_BYTES == 2) && !defined(__SPIR__)
#define ADD_SAT(x, y) (lesser((x), ~(y)) + (y))
#define SUB_SAT(x, y) ((x) - lesser((x), (y)))
#else
#define ADD_SAT add_sat
#define SUB_SAT sub_sat
#endif

// Both sides at the apex must reach this floor.
INLINE vector_t guard(const site_t *site, vector_t closing, int v) {
  return SUB_SAT(SPLAT(site->THRESHOLD), closing);
}

// No triangle that counts is lighter than this.
INLINE vector_t lower_bound(const site_t *site, vector_t closing) {
  return closing + guard(site, closing, 0) + guard(site, closing, 0);
}

#if LANE_BYTES < 4

// Sums what the sides exceed the floor by. One below it wraps round to more than INFINITE, and stays
// there because the sum saturates.
INLINE vector_t fold(FOLD_PARAMETERS) { return lesser(sum, ADD_SAT(a - guarded, b - guarded)); }

#define NOT_SUMMED(site, closing) lesser(lower_bound(site, closing), SPLAT(INFINITE))

#else

INLINE vector_t fold(FOLD_PARAMETERS) { return lesser(a, b) < guarded ? sum : lesser(sum, a + b); }

#endif

#else

INLINE vector_t lower_bound(const site_t *site, vector_t closing) { return closing; }

#if defined(MASK_TAGS)

// The column number of each lane.
INLINE vector_t guard(const site_t *site, vector_t closing, int v) {
  lanes_t numbers;
  UNROLL for (int i = 0; i < WIDTH; i++) { numbers.lanes[i] = (lane_t)i; }
  return numbers.vector + SPLAT(site->FIRST_COLUMN + column_of(site, v));
}

INLINE vector_t fold(FOLD_PARAMETERS) {
  const vector_t row = SPLAT(site->FIRST_ROW + site->row + r);
  return ((a_tag != guarded) & (b_tag != row)) ? lesser(sum, a + b) : sum;
}

#else

INLINE vector_t guard(const site_t *site, vector_t closing, int v) { return SPLAT(0); }

INLINE vector_t fold(FOLD_PARAMETERS) { return lesser(sum, a + b); }

#endif
#endif

#ifndef NOT_SUMMED  // the part of a triangle's weight that its accumulator leaves out
#define NOT_SUMMED(site, closing) (closing)
#endif

INLINE bool begin(BEGIN_PARAMETERS) {
  vector_t least = SPLAT(INFINITE);
  vector_t closing[ROWS][VECTORS];
  read_cells(site, closing);
  EACH_ACCUMULATOR {
    guards[r][v] = guard(site, closing[r][v], v);
    least = lesser(least, lower_bound(site, closing[r][v]));
  }
  return least_lane(least) < site->BOUND;
}

INLINE void finish(FINISH_PARAMETERS) {
  vector_t closing[ROWS][VECTORS];
  read_cells(site, closing);
  vector_t by_row[ROWS];
  vector_t of_all = SPLAT(INFINITE);
  UNROLL for (int r = 0; r < ROWS; r++) {
    by_row[r] = SPLAT(INFINITE);
    UNROLL for (int v = 0; v < VECTORS; v++) {
      by_row[r] = lesser(by_row[r], sums[r][v] + NOT_SUMMED(site, closing[r][v]));
    }
    of_all = lesser(of_all, by_row[r]);
  }
  if (least_lane(of_all) < site->BOUND) {
    UNROLL for (int r = 0; r < ROWS; r++) {
      const lane_t weight = least_lane(by_row[r]);
      least[r] = weight < site->BOUND ? min(least[r], weight) : least[r];
    }
  }
}

REDUCE_ROWS(entry_t, for (size_t j = 0; j < LENGTH; j++) { sum = a[j] < sum ? a[j] : sum; })

// tile[i][j] = min(tile[i][j], min over k of left[i][k] + right[k][j]), and the other operations on
// distances.
//
// Entries are at most INFINITE, so two add without overflow as unsigned numbers, and a minimum that
// starts at INFINITE saturates by itself.

#define EMPTY INFINITE
#define LEFT_BY_ROWS

INLINE bool begin(BEGIN_PARAMETERS) { return true; }

INLINE vector_t fold(FOLD_PARAMETERS) { return lesser(sum, a + b); }

INLINE void finish(FINISH_PARAMETERS) {
  vector_t cells[ROWS][VECTORS];
  read_cells(site, cells);
  EACH_ACCUMULATOR { cells[r][v] = lesser(sums[r][v], cells[r][v]); }
  write_cells(site, cells);
}

// Floyd and Warshall on window 0, by one work-group. Step k changes neither row k nor column k, and
// first notes entry (k, k) in window 1.
KERNEL(close_square) {
  for (uint k = 0; k < HEIGHT; k++) {
    global const entry_t *pivot_row = ROW(0, k);
    if (get_local_id(0) == 0 && get_local_id(1) == 0) {
      ROW(1, 0)[k] = pivot_row[k];
    }
    for (uint i = get_local_id(1); i < HEIGHT; i += GROUP) {
      global entry_t *row = ROW(0, i);
      const entry_t to_pivot = row[k];
      EACH_COLUMN(j) {
        const entry_t through = to_pivot + pivot_row[j];
#if GROUP == 1
        row[j] = through < row[j] ? through : row[j];
#else
        if (through < row[j]) {
          row[j] = through;
        }
#endif
      }
    }
#if GROUP > 1
    barrier(CLK_GLOBAL_MEM_FENCE);
#endif
  }
}

// Window 0 becomes window 1, saturated.
KERNEL(copy) {
  const size_t i = get_global_id(1);
#define COPY(type, infinity)                                                        \
  global const type *from = SOURCE_ROW(type, i);                                    \
  global entry_t *to = ROW(0, i);                                                   \
  const type limit = infinity < INFINITE ? infinity : INFINITE;                     \
  EACH_COLUMN(j) { to[j] = from[j] < limit ? (entry_t)from[j] : (entry_t)INFINITE; }
  if (i < HEIGHT) {
    FOR_SOURCE_LANE(COPY)
  }
}

// Lowers window 0 to the entries of window 1 from given.s0 to given.s1, each less given.s0. If that
// changes anything it sets window 2, a single word.
KERNEL(lower) {
  const size_t i = get_global_id(1);
  if (i < HEIGHT) {
    global const entry_t *from = ROW(1, i);
    global entry_t *to = ROW(0, i);
    const entry_t span = (entry_t)(given.s1 - given.s0);
    entry_t gains = 0;
    EACH_COLUMN(j) {
      const entry_t offer = from[j] - (entry_t)given.s0;
      const entry_t lowered = offer <= span && offer < to[j] ? offer : to[j];
      gains |= lowered ^ to[j];
      to[j] = lowered;
    }
    if (gains != 0) {
      atomic_or((global uint *)m2 + offsets.s2, 1);
    }
  }
}

// What all products share: types, the packed layout of operands, and the place of a register tile.
// A program is this file, one family (min_plus, triangle, modular or boolean), pack.cl and one
// shape (shape_cpu or shape_gpu), in that order.
//
// Memory layout. The output tile is row-major, and padded to whole panels in both directions. An
// operand is a run of panels, and a panel holds one line of entries for each step k of the depth:
//   left[(panel * depth + k) * PANEL_ROWS + i]      for output row    panel * PANEL_ROWS + i
//   right[(panel * depth + k) * PANEL_COLUMNS + j]  for output column panel * PANEL_COLUMNS + j
//
// The host defines these; KernelShape holds the defaults.
//   ENTRY      the type of a matrix entry: uchar, ushort, uint or ulong, of ENTRY_BYTES
//   INFINITE   the entry that stands for no path
//   LANE       the type to compute in, of LANE_BYTES: ENTRY or wider
//   WIDTH      lanes in a vector (CPU: a whole register; GPU: 4)
//   ROWS       rows of accumulators in a work-item (CPU: 8; GPU: 8); a power of two up to 32
//   VECTORS    vectors of accumulators in each of those rows (CPU: 2; GPU: 2)
//   VECTOR_WORDS  the size of a vector in 32-bit words
//   GROUP      work-items along each side of a work-group (CPU: 1; GPU: 16)
//
// A family defines:
//   EMPTY      the value that pads an operand and starts an accumulator
//   guard()    a constant that the steps of one accumulator need
//   wanted()   whether a register tile can change the result
//   fold()     one step
//   finish()   what becomes of a register tile's accumulators

#define JOIN_TOKENS(a, b) a##b
#define JOIN(a, b) JOIN_TOKENS(a, b)
#define UNROLL _Pragma("unroll")
#ifdef __clang__
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static inline
#endif

#define PANEL_ROWS (GROUP * ROWS)
#define PANEL_VECTORS (GROUP * VECTORS)
#define PANEL_COLUMNS (PANEL_VECTORS * WIDTH)

typedef ENTRY entry_t;
typedef LANE lane_t;

#if WIDTH > 16  // more lanes than OpenCL C has: Clang only
typedef entry_t entries_t __attribute__((ext_vector_type(WIDTH)));
typedef lane_t vector_t __attribute__((ext_vector_type(WIDTH)));
#else
typedef JOIN(ENTRY, WIDTH) entries_t;
typedef JOIN(LANE, WIDTH) vector_t;
#endif

typedef union {
  vector_t vector;
  lane_t lanes[WIDTH];
} lanes_t;

#if LANE_BYTES == ENTRY_BYTES
#define WIDEN(entries) (entries)
#define NARROW(vector) (vector)
#else
#define WIDEN JOIN(convert_, JOIN(LANE, WIDTH))
#define NARROW JOIN(convert_, JOIN(ENTRY, WIDTH))
#endif

#define SPLAT(value) ((vector_t)((lane_t)(value)))

// The left operand is packed in words of at least 32 bits. A narrow lane is repeated to fill its
// word, because a CPU broadcasts a word from memory without using an arithmetic unit.
#if ENTRY_BYTES == 8
typedef ulong word_t;
#else
typedef uint word_t;
#endif

#define TO_WORD(entry) \
  ((word_t)(entry) * (LANE_BYTES == 1 ? 0x01010101u : LANE_BYTES == 2 ? 0x00010001u : 1u))

#if GROUP > 1 || ENTRY_BYTES == 8
INLINE vector_t broadcast(word_t word) { return SPLAT(word); }
#else
typedef JOIN(uint, VECTOR_WORDS) words_t;
INLINE vector_t broadcast(word_t word) {
  union {
    words_t words;
    vector_t vector;
  } both;
  both.words = (words_t)(word);
  return both.vector & SPLAT(UINT_MAX);
}
#endif

// The built-in min() does not take Clang's longer vectors.
INLINE vector_t lesser(vector_t a, vector_t b) { return a < b ? a : b; }

// Where a work-item's register tile lies. Its vectors are GROUP apart, so that neighbouring
// work-items touch neighbouring memory.
typedef struct {
  global entries_t *tile;
  uint stride;    // of the tile, in vectors
  uint row;       // the first, within the tile
  uint vector;    // the first, within a row
  ulong given[4]; // the family's own arguments
} site_t;

INLINE global entries_t *cell(const site_t *site, uint row, int v) {
  return site->tile + (size_t)row * site->stride + site->vector + v * GROUP;
}

// The lightest triangle in each row of a register tile. The other families leave it alone.
typedef struct {
  lane_t weights[ROWS];
} finding_t;

// Merges into the slot of one row of this right panel, which earlier parts of the depth have written.
INLINE void report(global ulong *findings, uint rows, uint row, ulong weight) {
  global ulong *slot = findings + get_group_id(0) * rows + row;
  *slot = min(*slot, weight);
}

#define EACH_ACCUMULATOR                 \
  UNROLL for (int r = 0; r < ROWS; r++)  \
  UNROLL for (int v = 0; v < VECTORS; v++)

// With tags, an operand's lines come in pairs: weights, then their tags.
#ifdef MASK_TAGS
#define LINES 2
#else
#define LINES 1
#endif

// One step for every accumulator. A macro, because the lines may be in global or local memory.
#define FOLD_LINE(left_line, right_line)                                             \
  EACH_ACCUMULATOR {                                                                 \
    sums[r][v] = fold(sums[r][v], broadcast((left_line)[r]),                         \
                      WIDEN((right_line)[v * GROUP]), guards[r][v],                  \
                      broadcast((left_line)[(LINES - 1) * PANEL_ROWS + r]),          \
                      WIDEN((right_line)[(LINES - 1) * PANEL_VECTORS + v * GROUP]),  \
                      &site, r);                                                     \
  }

#define FOLD_PARAMETERS                                                                  \
  vector_t sum, vector_t a, vector_t b, vector_t guarded, vector_t a_tag, vector_t b_tag, \
      const site_t *site, int r

// Offsets count entries of their buffer. `rows` is the padded height of the tile.
#define PRODUCT_PARAMETERS                                                                    \
  global const word_t *restrict left, ulong left_offset, global const entries_t *restrict right, \
      ulong right_offset, global entries_t *tile, global ulong *findings, uint stride,    \
      uint rows, uint depth, ulong4 given

#define SITE(row, vector) \
  {tile, stride / WIDTH, (row), (vector), {given.s0, given.s1, given.s2, given.s3}}

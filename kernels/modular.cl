// tile[i][j] = (tile[i][j] + sum over k of left[i][k] * right[k][j]) modulo an odd number, and the
// other operations on residues.
//
// Residues are below 2^26 and a launch is at most 2048 deep, so the 64-bit sums stay below 2^63.
// They are reduced by Montgomery's method, which needs only 32 by 32-bit products and no division.

#define EMPTY 0
#define LEFT_BY_ROWS

#define MODULUS given[0]
#define NEGATED_INVERSE given[1]  // -1 / modulus, modulo 2^32
#define RADIX_SQUARED given[2]    // 2^64 modulo the modulus

INLINE bool begin(BEGIN_PARAMETERS) { return true; }

INLINE vector_t fold(FOLD_PARAMETERS) { return sum + a * b; }

INLINE vector_t times(vector_t low_halves, ulong factor) {
  return (low_halves & SPLAT(UINT_MAX)) * SPLAT((uint)factor);
}

// x / 2^32 modulo the modulus, as a number below x / 2^32 + modulus.
INLINE vector_t reduce(vector_t x, const site_t *site) {
  return (x + times(times(x, site->NEGATED_INVERSE), site->MODULUS)) >> 32;
}

INLINE void finish(FINISH_PARAMETERS) {
  vector_t cells[ROWS][VECTORS];
  read_cells(site, cells);
  EACH_ACCUMULATOR {
    const vector_t shrunk = reduce(sums[r][v] + cells[r][v], site);
    const vector_t below_twice = reduce(times(shrunk, site->RADIX_SQUARED), site);
    cells[r][v] = lesser(below_twice, below_twice - SPLAT(site->MODULUS));
  }
  write_cells(site, cells);
}

// Window 0 becomes window 1 plus window 2, or minus it if given.s1 is not 1, modulo given.s0.
KERNEL(combine) {
  const size_t i = get_global_id(1);
  const uint modulus = (uint)given.s0;
  if (i < HEIGHT) {
    EACH_COLUMN(j) {
      const uint sum = ROW(1, i)[j] + (given.s1 == 1 ? ROW(2, i)[j] : modulus - ROW(2, i)[j]);
      ROW(0, i)[j] = sum < modulus ? sum : sum - modulus;
    }
  }
}

// Window 1 holds exponents, and window 2 the DEPTH powers of a root of unity. Window 0 gets the
// monomials' values at given.s1 points from given.s0 on, each given.s2 entries after the last.
KERNEL(evaluate) {
  const size_t i = get_global_id(1);
  for (uint p = 0; i < HEIGHT && p < given.s1; p++) {
    global entry_t *values = ROW(0, i) + p * given.s2;
    const uint point = (uint)given.s0 + p;
    EACH_COLUMN(j) {
      const uint exponent = ROW(1, i)[j];
      values[j] = exponent == INFINITE ? 0 : ROW(2, 0)[exponent * point % DEPTH];
    }
  }
}

REDUCE_ROWS(ulong, for (uint first = 0; first < LENGTH; first += 2048) {
  for (uint j = first; j < min(first + 2048, LENGTH); j++) {
    sum += (ulong)a[j] * b[j];
  }
  sum %= given.s0;
})

// The product for CPUs: a work-group is one work-item, which keeps ROWS by VECTORS accumulators in
// vector registers and reads its panels straight from the cache (layout: panels.cl).
//
// Work-item (x, y) takes right panel x, and reuses it for BLOCK_ROWS rows of the output. Neighbours
// in x run one after the other and reuse those rows' left panels.
//   BLOCK_ROWS  a multiple of 32, so that no two work-items share a word of packed bits (128)

kernel __attribute__((reqd_work_group_size(1, 1, 1))) void product(PRODUCT_PARAMETERS) {
  const uint first_row = get_global_id(1) * BLOCK_ROWS;
  const uint end_row = min(first_row + BLOCK_ROWS, rows);
  global const entries_t *right_panel =
      right + right_offset / WIDTH + get_global_id(0) * depth * VECTORS;
  finding_t best;

  for (uint row = first_row; row < end_row; row += ROWS) {
    const site_t site = SITE(row, (uint)get_global_id(0) * VECTORS);
    if (!wanted(&site, &best)) {
      continue;
    }
    vector_t sums[ROWS][VECTORS];
    vector_t guards[ROWS][VECTORS];
    EACH_ACCUMULATOR {
      sums[r][v] = SPLAT(EMPTY);
      guards[r][v] = guard(&site, r, v);
    }
    global const word_t *left_panel = left + left_offset + (size_t)row * depth;
    for (size_t k = 0; k < depth; k += LINES) {
      FOLD_LINE(left_panel + k * ROWS, right_panel + k * VECTORS)
    }
    finish(&site, sums, &best);
#ifdef REPORTS
    UNROLL for (int r = 0; r < ROWS; r++) { report(findings, rows, row + r, best.weights[r]); }
#endif
  }
}

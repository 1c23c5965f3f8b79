// The product for GPUs: a work-group of GROUP by GROUP work-items takes one left and one right panel
// (layout: panels.cl). It stages SLAB lines of each in local memory with coalesced loads, and every
// work-item folds them into its own ROWS by VECTORS accumulators.
//
// KernelShape keeps local memory within 32 KiB and a work-group within 256 work-items.

#define SLAB (64 / sizeof(word_t))
#define ITEMS (GROUP * GROUP)

kernel __attribute__((reqd_work_group_size(GROUP, GROUP, 1))) void product(PRODUCT_PARAMETERS) {
  local word_t left_slab[SLAB * PANEL_ROWS];
  local entries_t right_slab[SLAB * PANEL_VECTORS];
  const uint x = get_local_id(0);
  const uint y = get_local_id(1);
  const uint item = y * GROUP + x;
  const site_t site =
      SITE((uint)get_global_id(1) * ROWS, (uint)get_group_id(0) * PANEL_VECTORS + x);
  global const word_t *left_panel = left + left_offset + get_group_id(1) * depth * PANEL_ROWS;
  global const entries_t *right_panel =
      right + right_offset / WIDTH + get_group_id(0) * depth * PANEL_VECTORS;
  finding_t best;
  uint end = depth;

#ifdef REPORTS  // a work-group skips its panels only as a whole, since all must reach each barrier
  local int anyone_wants;
  if (item == 0) {
    anyone_wants = 0;
  }
  barrier(CLK_LOCAL_MEM_FENCE);
  if (wanted(&site, &best)) {
    atomic_or(&anyone_wants, 1);
  }
  barrier(CLK_LOCAL_MEM_FENCE);
  end = anyone_wants ? depth : 0;
#endif

  vector_t sums[ROWS][VECTORS];
  vector_t guards[ROWS][VECTORS];
  EACH_ACCUMULATOR {
    sums[r][v] = SPLAT(EMPTY);
    guards[r][v] = guard(&site, r, v);
  }
  for (uint first = 0; first < end; first += SLAB) {
    const uint lines = min((uint)SLAB, end - first);
    for (uint i = item; i < lines * PANEL_ROWS; i += ITEMS) {
      left_slab[i] = left_panel[(size_t)first * PANEL_ROWS + i];
    }
    for (uint i = item; i < lines * PANEL_VECTORS; i += ITEMS) {
      right_slab[i] = right_panel[(size_t)first * PANEL_VECTORS + i];
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    for (uint k = 0; k < lines; k += LINES) {
      FOLD_LINE(left_slab + k * PANEL_ROWS + y * ROWS, right_slab + k * PANEL_VECTORS + x)
    }
    barrier(CLK_LOCAL_MEM_FENCE);
  }
  finish(&site, sums, &best);

#ifdef REPORTS
  local lane_t weights[ITEMS];
  UNROLL for (int r = 0; r < ROWS; r++) {
    weights[item] = best.weights[r];
    barrier(CLK_LOCAL_MEM_FENCE);
    if (x == 0) {
      lane_t least = weights[item];
      for (uint other = 1; other < GROUP; other++) {
        least = min(least, weights[item + other]);
      }
      report(findings, rows, site.row + r, least);
    }
    barrier(CLK_LOCAL_MEM_FENCE);
  }
#endif
}

package org.mincycle.io.context;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Cells;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** Chooses among the members of an archive, the sheets of a workbook or the matrices of a file. */
public final class Selection {
  private static final int MOST_LISTED = 12;

  private final @Nullable String wanted;
  private boolean used;

  public Selection(@Nullable String wanted) {
    this.wanted = wanted;
  }

  /** Whether a name was given, and has not yet chosen anything. */
  public boolean isPending() {
    return wanted != null && !used;
  }

  /** Whether the pending name is this one's, or that of its last part. */
  public boolean names(String name) {
    return wanted != null
        && !used
        && (Cells.sameName(name, wanted)
            || name.endsWith("/" + wanted)
            || name.endsWith("." + wanted));
  }

  /** The same, and if so the choice is made. */
  public boolean takes(String name) {
    boolean named = names(name);
    used |= named;
    return named;
  }

  /**
   * The one named, or else the only likely one, or else the only one.
   *
   * @param noun what they are, in the plural
   */
  public String choose(List<String> names, List<String> likely, String noun) {
    if (wanted != null && !used && names.contains(wanted)) {
      used = true;
      return wanted;
    }
    List<String> named = names.stream().filter(this::names).toList();
    if (!named.isEmpty()) {
      used = true;
      if (named.size() > 1) {
        throw refusal(named, noun);
      }
      return named.get(0);
    }
    if (isPending() || (likely.size() != 1 && names.size() != 1)) {
      throw refusal(likely.size() > 1 && !isPending() ? likely : names, noun);
    }
    return likely.size() == 1 ? likely.get(0) : names.get(0);
  }

  /** Says that no single one of these stands out. */
  public BadInput refusal(List<String> names, String noun) {
    if (names.isEmpty()) {
      return new BadInput(0, "holds no " + noun + " that could be a graph");
    }
    if (wanted != null && !used) {
      return new BadInput(0, Text.quote(wanted) + " is none of its " + noun + ": " + listed(names));
    }
    String example = Setting.SELECT.to(Text.harmless(names.get(0), 200));
    return new BadInput(
        0, "holds several " + noun + ": " + listed(names) + "; pick one, as in " + example);
  }

  /** The note for having passed over the others. */
  public static String describe(String chosen, int count, String noun) {
    return ("read " + listed(List.of(chosen)) + " of the " + count + " " + noun)
        + ("; " + Setting.SELECT + " picks another");
  }

  private static String listed(List<String> names) {
    StringJoiner list = new StringJoiner(", ");
    for (String name : names.subList(0, Math.min(names.size(), MOST_LISTED))) {
      list.add("'" + Text.harmless(name, 200) + "'");
    }
    return list + (names.size() > MOST_LISTED ? ", ..." : "");
  }
}

package org.mincycle.io.sink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.mincycle.Note;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.Text;

/** Notes names that differ only in letter case or end punctuation: one may be a slip of the pen. */
final class LookAlikes {
  /** Slips are made in files typed by hand, and a large file should not pay for the search. */
  private static final int MOST_CHECKED = 10_000;

  private LookAlikes() {}

  static boolean isEndPunctuation(int c) {
    return ".,;:!? ".indexOf(c) >= 0;
  }

  static void note(NameTable names, ReadContext input) {
    Map<String, String> byPlainForm = new HashMap<>();
    String example = "";
    int count = 0;
    for (int number = 0; number < names.size() && byPlainForm.size() < MOST_CHECKED; number++) {
      if (names.mayHaveLookAlike(number)) {
        String name = names.get(number);
        String plain = plain(name);
        String other = byPlainForm.putIfAbsent(plain, name);
        if (other == null && !plain.equals(Text.composed(name)) && names.contains(plain)) {
          other = plain;
        }
        if (other != null && count++ == 0) {
          example = Text.quote(other) + " and " + Text.quote(name);
        }
      }
    }
    if (count > 0) {
      input.note(
          Note.Kind.ASSUMPTION,
          (example + " differ only in letter case or end punctuation, and are kept apart")
              + (count > 1 ? "; so it is with " + Text.plural(count - 1, "more name") : ""),
          count);
    }
  }

  private static String plain(String name) {
    int end = name.length();
    while (end > 1 && isEndPunctuation(name.charAt(end - 1))) {
      end--;
    }
    String bare = name.substring(0, end).strip();
    // Full-width letters and ligatures count as their plain forms.
    return Text.lower(
        bare.getBytes(UTF_8).length == bare.length()
            ? bare
            : Normalizer.normalize(bare, Normalizer.Form.NFKC));
  }
}

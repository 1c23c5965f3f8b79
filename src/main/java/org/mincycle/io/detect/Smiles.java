package org.mincycle.io.detect;

import java.util.List;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** Tells a list of molecules in SMILES notation from a list of links between odd names. */
final class Smiles {
  private static final String ATOMS = "BCNOPSFIbcnops*";
  private static final String BONDS = "-=#$:/\\.";

  private enum Form {
    OTHER,
    /** Such as CCO, which any name might be. */
    CHAIN,
    /** With a ring, a branch, a bond or an atom in brackets. */
    MOLECULE
  }

  private Smiles() {}

  /** Whether just one column is molecules. Two would be the ends of reactions. */
  static boolean fills(Sample sample) {
    List<String> texts = sample.texts();
    boolean headed = !texts.isEmpty() && Text.lower(texts.get(0)).contains("smiles");
    int columns = 0;
    boolean molecules = headed;
    for (int column = 0; column < 3 && texts.size() > (headed ? 1 : 0); column++) {
      boolean all = true;
      boolean any = false;
      for (int row = headed ? 1 : 0; row < texts.size() && all; row++) {
        List<String> words =
            Text.words(texts.get(row).replace(',', ' ').replace(';', ' ').replace('"', ' '));
        Form form = column < words.size() ? form(words.get(column)) : Form.OTHER;
        all = form != Form.OTHER;
        any |= form == Form.MOLECULE;
      }
      columns += all ? 1 : 0;
      molecules |= all && any;
    }
    return molecules && columns == 1;
  }

  private static Form form(String word) {
    // For each digit, the number of atoms before its ring was opened.
    int[] opened = new int[10];
    int rings = 0;
    int depth = 0;
    int atoms = 0;
    boolean marked = false;
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if (c == '[' && word.indexOf(']', at) > at + 1 && word.indexOf(']', at) < at + 9) {
        at = word.indexOf(']', at);
        atoms++;
        marked |= atoms > 1;
      } else if (ATOMS.indexOf(c) >= 0) {
        at += word.startsWith("Cl", at) || word.startsWith("Br", at) ? 1 : 0;
        atoms++;
      } else if (atoms == 0) {
        return Form.OTHER;
      } else if (Text.isDigit(c)) {
        int start = opened[c - '0'];
        if (start > 0 && atoms < start + 2) {
          return Form.OTHER;
        }
        opened[c - '0'] = start > 0 ? 0 : atoms;
        rings += start > 0 ? -1 : 1;
        marked = true;
      } else if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
        marked = true;
      } else if (BONDS.indexOf(c) >= 0) {
        marked |= c == '=' || c == '#';
      } else {
        return Form.OTHER;
      }
    }
    return rings != 0 || depth != 0 ? Form.OTHER : marked ? Form.MOLECULE : Form.CHAIN;
  }
}

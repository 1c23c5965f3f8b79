package org.mincycle.io.context;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** The formats: what each is called, and which options apply to it. */
public enum Format {
  EDGE_LIST("edgelist", "txt edgelist edges edge el ncol wel konect"),
  CSV("csv", "csv"),
  TSV("tsv", "tsv tab"),
  MATRIX("matrix", ""),
  DIMACS("dimacs", "gr col clq dimacs"),
  MATRIX_MARKET("mtx", "mtx matrixmarket"),
  PAJEK("pajek", "net paj"),
  GRAPH6("graph6", "g6"),
  SPARSE6("sparse6", "s6"),
  DIGRAPH6("digraph6", "d6"),
  ALIST("alist", "alist"),
  METIS("metis", "graph mgraph metis chaco"),
  TSPLIB("tsplib", "tsp atsp hcp"),
  NPY("npy", "npy"),
  GRAPHML("graphml", "graphml"),
  GML("gml", "gml"),
  DOT("dot", "dot gv");

  private final String label;
  private final String extensions;

  Format(String label, String extensions) {
    this.label = label;
    this.extensions = extensions;
  }

  public boolean holdsSeveralGraphs() {
    return isAmong(PAJEK, GRAPH6, SPARSE6, DIGRAPH6, GRAPHML, GML, DOT);
  }

  /** Whether a file so named that looks like no format is a damaged one, not a list of links. */
  public boolean ownsItsExtensions() {
    return !isAmong(EDGE_LIST, CSV, TSV, DIMACS, PAJEK, METIS);
  }

  /** A note for each option that was given and means nothing here. */
  public List<String> ignored(ReadSettings options) {
    List<String> ignored = new ArrayList<>();
    boolean table = isAmong(EDGE_LIST, CSV, TSV);
    if (!options.columns.isEmpty() && !table) {
      ignored.add(Setting.COLUMNS.toString());
    }
    if (options.weight != null && !table && !isAmong(GRAPHML, GML, DOT)) {
      ignored.add(Setting.WEIGHT.toString());
    }
    if (options.tanner && !isAmong(MATRIX, MATRIX_MARKET, ALIST, TSPLIB, NPY)) {
      ignored.add(Setting.TANNER.toString());
    }
    for (int i = 0; i < ignored.size(); i++) {
      ignored.set(i, "ignored " + ignored.get(i) + ", which does not apply to the format " + label);
    }
    return ignored;
  }

  private boolean isAmong(Format... formats) {
    return List.of(formats).contains(this);
  }

  public String label() {
    return label;
  }

  public static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Format format : values()) {
      labels.add(format.label);
    }
    return List.copyOf(labels);
  }

  /** The format with this label or extension. */
  public static Format named(String name) {
    String lower = Text.lower(name);
    Format format =
        labels().contains(lower) ? values()[labels().indexOf(lower)] : withExtension(lower);
    if (format == null) {
      throw new IllegalArgumentException(
          "unknown format "
              + Text.quote(name)
              + "; the formats are "
              + String.join(", ", labels()));
    }
    return format;
  }

  public static @Nullable Format withExtension(String extension) {
    for (Format format : values()) {
      if (Text.words(format.extensions).contains(extension)) {
        return format;
      }
    }
    return null;
  }
}

package org.mincycle.draw;

import java.util.List;

/** Writes a picture in Graphviz's language, with the vertices pinned where the SVG has them. */
final class Dot {
  private static final int CAPTION_DROP = 28;

  private Dot() {}

  static String document(Picture picture) {
    return graph(picture.title, picture.shown.isShort(), statements(picture, "v", new Point(0, 0)));
  }

  /** A vertex is drawn anew in each picture that has it. */
  static String gallery(String title, List<Picture> pictures) {
    List<Svg> panels = pictures.stream().map(Svg::new).toList();
    List<Point> corners = Gallery.corners(panels.stream().map(Svg::size).toList());
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < pictures.size(); i++) {
      Point corner = corners.get(i);
      Point origin = panels.get(i).origin();
      all.append(
              "  title"
                  + i
                  + " [label="
                  + quote(pictures.get(i).title)
                  + ", shape=plain, style=\"\", pos=")
          .append(pinned(corner.plus(panels.get(i).size().x() / 2, CAPTION_DROP)) + "];\n")
          .append(statements(pictures.get(i), "p" + i + "v", corner.plus(origin.x(), origin.y())));
    }
    return graph(
        title, pictures.stream().allMatch(picture -> picture.shown.isShort()), all.toString());
  }

  private static String statements(Picture picture, String prefix, Point origin) {
    StringBuilder dot = new StringBuilder();
    picture.nodes.forEach(
        (vertex, node) ->
            dot.append(
                node(
                    prefix + vertex,
                    node,
                    picture.box(vertex).centre().plus(origin.x(), origin.y()))));
    picture.links().forEach(link -> dot.append(link(link, picture, prefix)));
    return dot.toString();
  }

  private static String pinned(Point place) {
    return quote(Math.round(place.x()) + "," + Math.round(-place.y()) + "!");
  }

  private static String graph(String title, boolean splines, String statements) {
    StringBuilder dot = new StringBuilder("digraph mincycle {\n");
    // Routing links around hundreds of boxes takes Graphviz a minute.
    dot.append("  graph [layout=neato, inputscale=72, splines=" + splines)
        .append(", pad=0.3, labelloc=t,")
        .append(" fontname=Helvetica, label=" + quote(title) + "];\n")
        .append("  node [shape=box, style=\"rounded,filled\", width=0, height=0,")
        .append(" margin=\"0.08,0.04\", fontname=Helvetica];\n")
        .append("  edge [fontname=Helvetica];\n");
    return dot.append(statements).append("}\n").toString();
  }

  private static String node(String id, Node node, Point place) {
    return ("  " + id + " [label=" + quote(node.label()))
        + (node.label().equals(node.name()) ? "" : ", tooltip=" + quote(node.name()))
        + (", pos=" + pinned(place) + ", fontsize=" + node.fontSize())
        + (node.onCycle()
            ? colours(Picture.CYCLE_COLOUR, "black") + ", fillcolor=" + quote(Picture.CYCLE_FILL)
            : colours(Picture.CONTEXT_COLOUR, Picture.CONTEXT_TEXT) + ", fillcolor=white")
        + "];\n";
  }

  private static String link(Link link, Picture picture, String prefix) {
    String port = picture.closesSnake(link) ? ":w" : "";
    return ("  " + prefix + link.from() + port + " -> " + prefix + link.to() + port)
        + (picture.showsLabel(link) ? " [label=" : " [tooltip=")
        + quote(link.label())
        + (link.directed() ? "" : ", dir=none")
        + (link.role() == Link.Role.GAP ? ", style=dashed" : "")
        + (link.role() == Link.Role.CONTEXT
            ? colours(Picture.CONTEXT_COLOUR, Picture.CONTEXT_TEXT) + ", fontsize=11, arrowsize=0.6"
            : colours(Picture.CYCLE_COLOUR, Picture.CYCLE_COLOUR) + ", fontsize=13, penwidth=2")
        + "];\n";
  }

  private static String colours(String line, String text) {
    return ", color=" + quote(line) + ", fontcolor=" + quote(text);
  }

  /** Graphviz expands backslash sequences and character entities within labels. */
  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}

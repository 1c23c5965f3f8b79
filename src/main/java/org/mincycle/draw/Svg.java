package org.mincycle.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a picture as SVG, in three layers: links, their weights, and vertices. */
final class Svg {
  private static final int MARGIN = 20;
  private static final int TITLE_FONT = 16;

  private final Picture picture;
  private final List<Box> occupied = new ArrayList<>();
  private final List<Box> extent = new ArrayList<>();
  private final StringBuilder lines = new StringBuilder();
  private final StringBuilder weights = new StringBuilder();
  private final StringBuilder vertices = new StringBuilder();

  Svg(Picture picture) {
    this.picture = picture;
    picture.nodes.forEach(this::addVertex);
    picture.links().forEach(this::addLink);
    extent.addAll(occupied);
  }

  /** The box around everything but the title. */
  private Box bounds() {
    double left = Double.MAX_VALUE;
    double top = Double.MAX_VALUE;
    double right = -Double.MAX_VALUE;
    double bottom = -Double.MAX_VALUE;
    for (Box box : extent) {
      left = Math.min(left, box.centre().x() - box.width() / 2);
      right = Math.max(right, box.centre().x() + box.width() / 2);
      top = Math.min(top, box.centre().y() - box.height() / 2);
      bottom = Math.max(bottom, box.centre().y() + box.height() / 2);
    }
    return new Box(new Point((left + right) / 2, (top + bottom) / 2), right - left, bottom - top);
  }

  /** The width and height of the page. */
  Point size() {
    Box bounds = bounds();
    return new Point(
        Math.max(bounds.width(), Box.textWidth(picture.title, TITLE_FONT)) + 2 * MARGIN,
        bounds.height() + 3 * MARGIN + TITLE_FONT);
  }

  /** Where on the page the layout's origin lies. */
  Point origin() {
    Box bounds = bounds();
    return new Point(
        size().x() / 2 - bounds.centre().x(),
        2 * MARGIN + TITLE_FONT + bounds.height() / 2 - bounds.centre().y());
  }

  String document() {
    return page(picture.title, size(), panel());
  }

  static String gallery(String title, List<Svg> panels) {
    List<Point> corners = Gallery.corners(panels.stream().map(Svg::size).toList());
    Point far = corners.get(panels.size());
    double heading = 2 * MARGIN + TITLE_FONT;
    Point size =
        new Point(
            Math.max(far.x(), Box.textWidth(title, TITLE_FONT) + 2 * MARGIN), far.y() + heading);
    StringBuilder content = new StringBuilder(heading(title, size.x()));
    for (int i = 0; i < panels.size(); i++) {
      content.append(
          moved(corners.get(i).plus((size.x() - far.x()) / 2, heading), panels.get(i).panel()));
    }
    return page(title, size, content.toString());
  }

  private String panel() {
    return heading(picture.title, size().x())
        + moved(origin(), lines.toString() + weights + vertices);
  }

  private static String heading(String title, double width) {
    return text(new Point(width / 2, MARGIN + TITLE_FONT / 2.0), title, TITLE_FONT, "black");
  }

  private static String moved(Point by, String content) {
    return format("<g transform=\"translate(%.1f %.1f)\">\n%s</g>\n", by.x(), by.y(), content);
  }

  private static String page(String title, Point size, String content) {
    return format(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%2$.0f" \
        viewBox="0 0 %1$.0f %2$.0f" font-family="sans-serif" text-anchor="middle">
        <title>%3$s</title>
        <defs>
        %4$s%5$s</defs>
        <rect width="100%%" height="100%%" fill="white"/>
        %6$s</svg>
        """,
        size.x(),
        size.y(),
        escape(title),
        arrowhead("cycle", Picture.CYCLE_COLOUR, 13),
        arrowhead("context", Picture.CONTEXT_COLOUR, 8),
        content);
  }

  private void addVertex(int vertex, Node node) {
    Box box = picture.box(vertex);
    occupied.add(box);
    String fill = node.onCycle() ? Picture.CYCLE_FILL : "white";
    String stroke = node.onCycle() ? Picture.CYCLE_COLOUR : Picture.CONTEXT_COLOUR;
    String ink = node.onCycle() ? "black" : Picture.CONTEXT_TEXT;
    vertices.append(
        format(
            "<g><title>%s</title>%s%s</g>\n",
            escape(node.name()),
            rectangle(box, fill, stroke),
            text(box.centre(), node.label(), node.fontSize(), ink)));
  }

  private void addLink(Link link) {
    Curve curve = Curve.of(picture, link);
    boolean context = link.role() == Link.Role.CONTEXT;
    String path =
        format(
            "<path d=\"M%s C%s %s %s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"%s%s/>\n",
            point(curve.start()),
            point(curve.first()),
            point(curve.second()),
            point(curve.end()),
            context ? Picture.CONTEXT_COLOUR : Picture.CYCLE_COLOUR,
            context ? 1 : 3,
            link.role() == Link.Role.GAP ? " stroke-dasharray=\"8 6\"" : "",
            link.directed() ? " marker-end=\"url(#" + (context ? "context" : "cycle") + ")\"" : "");
    lines.insert(context ? 0 : lines.length(), path);
    for (int i = 1; i < 8; i++) {
      extent.add(new Box(curve.at(i / 8.0), 4, 4));
    }
    if (picture.showsLabel(link)) {
      addWeight(link.label(), curve, context);
    }
  }

  /** At the middle of the link or the nearest free place; another link's weight may find none. */
  private void addWeight(String label, Curve curve, boolean context) {
    int fontSize = context ? 11 : Picture.WEIGHT_FONT;
    for (double t : new double[] {0.5, 0.4, 0.6, 0.3, 0.7}) {
      Box box = new Box(curve.at(t), Box.textWidth(label, fontSize) + 6, fontSize + 3);
      if (!context || occupied.stream().noneMatch(box::overlaps)) {
        occupied.add(box);
        String ink = context ? Picture.CONTEXT_TEXT : Picture.CYCLE_COLOUR;
        weights.append(rectangle(box, "white", "none"));
        weights.append(text(box.centre(), label, fontSize, ink));
        return;
      }
    }
  }

  private static String arrowhead(String id, String colour, int size) {
    return format(
        "<marker id=\"%s\" viewBox=\"0 0 10 10\" refX=\"8\" refY=\"5\" orient=\"auto\""
            + " markerUnits=\"userSpaceOnUse\" markerWidth=\"%d\" markerHeight=\"%<d\">"
            + "<path d=\"M0 0 L10 5 L0 10z\" fill=\"%s\"/></marker>\n",
        id, size, colour);
  }

  private static String rectangle(Box box, String fill, String stroke) {
    return format(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" fill=\"%s\""
            + " stroke=\"%s\"/>",
        box.centre().x() - box.width() / 2,
        box.centre().y() - box.height() / 2,
        box.width(),
        box.height(),
        box.height() / 3,
        fill,
        stroke);
  }

  private static String text(Point centre, String text, int fontSize, String ink) {
    return format(
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%d\" fill=\"%s\">%s</text>\n",
        centre.x(), centre.y() + 0.35 * fontSize, fontSize, ink, escape(text));
  }

  private static String point(Point point) {
    return format("%.1f,%.1f", point.x(), point.y());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}

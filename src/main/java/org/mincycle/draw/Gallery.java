package org.mincycle.draw;

import java.util.ArrayList;
import java.util.List;

/** Several pictures on one page, in rows, under one title. */
public final class Gallery {
  static final int COLUMNS = 3;

  private final String title;
  private final List<Picture> pictures;

  public Gallery(String title, List<Picture> pictures) {
    this.title = Printable.of(title);
    this.pictures = List.copyOf(pictures);
  }

  /** A complete SVG document. */
  public String svg() {
    return Svg.gallery(title, pictures.stream().map(Svg::new).toList());
  }

  /** One Graphviz graph with the same arrangement. */
  public String dot() {
    return Dot.gallery(title, pictures);
  }

  /** The top left corner of each panel, and last the far corner of the page. */
  static List<Point> corners(List<Point> sizes) {
    List<Point> corners = new ArrayList<>();
    Point page = new Point(0, 0);
    double top = 0;
    double left = 0;
    for (int i = 0; i < sizes.size(); i++) {
      if (i % COLUMNS == 0) {
        top = page.y();
        left = 0;
      }
      corners.add(new Point(left, top));
      left += sizes.get(i).x();
      page = new Point(Math.max(page.x(), left), Math.max(page.y(), top + sizes.get(i).y()));
    }
    corners.add(page);
    return corners;
  }
}

package org.mincycle.spark;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * An edge or an arc between two named vertices.
 *
 * @param directed whether it is an arc, from the first vertex to the second
 */
public record NamedLink(String from, String to, BigDecimal weight, boolean directed)
    implements Serializable {
  /** An undirected edge. */
  public static NamedLink edge(String u, String v, BigDecimal weight) {
    return new NamedLink(u, v, weight, false);
  }

  /** A directed arc. */
  public static NamedLink arc(String from, String to, BigDecimal weight) {
    return new NamedLink(from, to, weight, true);
  }
}

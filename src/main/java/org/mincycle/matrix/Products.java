package org.mincycle.matrix;

import org.mincycle.work.Parallel;

/** One run's way to multiply: a backend, and the direct or the polynomial product on it. */
public final class Products {
  private final Backend backend;
  private final boolean polynomial;
  private final boolean forced;
  private final int strassenCutoff;
  private final PolynomialProduct polynomialProduct;
  private boolean used;

  /**
   * Chooses a product.
   *
   * @param forced the user asked for this route, so no shortcut may pass it by altogether
   */
  public Products(
      Backend backend, boolean polynomial, boolean forced, int strassenCutoff, Parallel parallel) {
    this.backend = backend;
    this.polynomial = polynomial;
    this.forced = forced;
    this.strassenCutoff = strassenCutoff;
    this.polynomialProduct =
        new PolynomialProduct(
            backend, strassenCutoff, PolynomialProduct.VALUES_ALWAYS_ALLOWED, parallel);
  }

  public Backend backend() {
    return backend;
  }

  public boolean polynomial() {
    return polynomial;
  }

  public PointProducts pointProducts(
      Workspace space, Monomials a, Monomials b, EvaluationPoints points) {
    return new PointProducts(space, a, b, points, strassenCutoff);
  }

  /** The memory that a product of n by n matrices takes besides them. */
  public double workspaceBytes(int n) {
    // Exponents, values and Strassen's temporaries, then the values awaiting interpolation.
    double entries = (double) n * n;
    double held =
        Math.min(entries * EvaluationPoints.MOST_COEFFICIENTS, polynomialProduct.valuesHeld(n));
    return polynomial ? 4 * (8 * entries + held) : 0;
  }

  /** As {@link Backend#minPlus}, by the chosen product. */
  public void minPlus(Matrix c, Matrix a, Matrix b) {
    if (polynomial) {
      polynomialProduct.minPlus(c, a, b);
    } else {
      backend.minPlus(c, a, b);
    }
    markUsed();
  }

  /**
   * The same on blocks. The polynomial product interpolates on the host, and so brings them there.
   */
  public void minPlus(Workspace space, Block c, Block a, Block b) {
    if ((a.isInfinite() || b.isInfinite()) && !owed()) {
      return;
    }
    if (polynomial) {
      polynomialProduct.minPlus(space.edit(c), space.read(a), space.read(b));
    } else {
      space.run(Operation.minPlus(c, a, b));
    }
    markUsed();
  }

  public void markUsed() {
    used = true;
  }

  public boolean used() {
    return used;
  }

  /** Whether a product must still run even if its outcome is known. */
  public boolean owed() {
    return forced && !used;
  }
}

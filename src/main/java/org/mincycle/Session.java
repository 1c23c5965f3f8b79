package org.mincycle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mincycle.MinCycleException.Reason;
import org.mincycle.checkpoint.Checkpoint;
import org.mincycle.checkpoint.Journal;
import org.mincycle.checkpoint.Run;
import org.mincycle.engine.backend.LazyDevices;
import org.mincycle.engine.backend.RoutedBackend;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.Fingerprint;
import org.mincycle.matrix.Products;
import org.mincycle.matrix.Strassen;
import org.mincycle.message.Setting;
import org.mincycle.settings.Settings;
import org.mincycle.work.Cancelled;
import org.mincycle.work.MissingResource;
import org.mincycle.work.Parallel;
import org.mincycle.work.Refusal;
import org.slf4j.LoggerFactory;

/** One question about one graph: its resources, what has run so far, and how it ends. */
final class Session {
  final Graph graph;
  final Settings options;
  final Parallel parallel;
  final RoutedBackend backend;
  final Incumbent best;

  /** The methods that this session must not use, because it checks their answer. */
  final Set<Method> excluded;

  private final LazyDevices devices;
  private final List<String> notes = new ArrayList<>();
  private final Set<Method> ran = EnumSet.noneOf(Method.class);
  private @Nullable Products products;
  private @Nullable Checkpoint checkpoint;
  private @Nullable String verifiedBy;
  private Run run;

  Session(Graph graph, Settings options, LazyDevices devices) {
    this(graph, options, devices, new Incumbent(), Set.of());
  }

  private Session(
      Graph graph, Settings options, LazyDevices devices, Incumbent best, Set<Method> excluded) {
    this.graph = graph;
    this.options = options;
    this.devices = devices;
    this.best = best;
    this.excluded = excluded;
    this.parallel = new Parallel(options.threads);
    this.backend = new RoutedBackend(options, devices, this::warn);
    this.run = new Run(parallel, Journal.NONE, this::tell);
  }

  /** A session on the CPU, by none of these methods, that looks for cycles below the bound. */
  Session secondOpinion(Set<Method> methods, long bound) {
    Options cpu = Options.defaults().withBackend(BackendChoice.CPU).withThreads(options.threads);
    Session second = new Session(graph, cpu.settings(), devices, new Incumbent(bound), methods);
    second.run =
        new Run(
            parallel,
            run.journal().scope("second opinion below " + bound),
            (phase, fraction) -> tell("verifying: " + phase, fraction));
    return second;
  }

  /** The question, in the words that its checkpoints hold; null if it has nothing to save. */
  <T> T run(@Nullable String question, Function<Session, T> work) {
    try {
      refuseContradictions();
      openNamedDevices();
      openCheckpoint(question);
      T answer = work.apply(this);
      save();
      return answer;
    } catch (Refusal refusal) {
      throw new MinCycleException(Reason.INPUT, String.valueOf(refusal.getMessage()));
    } catch (MissingResource shortage) {
      throw new MinCycleException(Reason.RESOURCES, String.valueOf(shortage.getMessage()));
    } catch (CycleCheck.NotACycle fault) {
      throw new MinCycleException(
          Reason.VERIFICATION,
          "internal fault: the cycle found fails its check: " + fault.getMessage());
    } catch (Cancelled cancelled) {
      throw interrupted();
    }
  }

  private void refuseContradictions() {
    if (options.method == Method.SEARCH && options.forcesMatrices()) {
      throw new Refusal(
          Setting.METHOD.to("search")
              + " multiplies no matrices, so it cannot honour "
              + Setting.PRODUCT
              + ", "
              + Setting.FILTER.to("colors")
              + " or "
              + Setting.BACKEND.to("opencl")
              + "; leave one side to auto");
    }
    if (options.method == Method.ELIMINATION && options.filter == Filter.COLORS) {
      throw new Refusal(
          Setting.FILTER.to("colors")
              + " belongs to "
              + Setting.METHOD.to("reduction")
              + ", not to elimination");
    }
  }

  private void openNamedDevices() {
    if (options.backend == BackendChoice.OPENCL
        || (options.backend == BackendChoice.AUTO && !options.devices.isEmpty())) {
      backend.open();
    }
  }

  private void openCheckpoint(@Nullable String question) {
    if (options.checkpoint == null || question == null) {
      return;
    }
    String settings =
        question
            + ("; method " + options.method + ", product " + options.product)
            + (", filter " + options.filter + ", epsilon " + plain(options.epsilon));
    checkpoint =
        new Checkpoint(
            options.checkpoint,
            Fingerprint.of(graph, parallel),
            settings.toLowerCase(Locale.ROOT),
            options.checkpointEvery,
            this::warn);
    run = new Run(parallel, checkpoint.journal(), this::tell);
    if (!checkpoint.resumed()) {
      checkpoint.save(); // A path that cannot be written is better known now than in an hour.
    }
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private void save() {
    if (checkpoint != null) {
      checkpoint.save();
    }
  }

  private MinCycleException interrupted() {
    Thread.interrupted(); // Tracing the cycle would stop at once with the flag set.
    Cycle cycle = null;
    try {
      save();
      run.journal().clear();
      cycle = best.cycle().map(found -> CycleCheck.of(graph, found, parallel)).orElse(null);
    } catch (Cancelled interruptedAgain) {
      // Whoever interrupts twice does not want to wait for the cycle.
    } finally {
      Thread.currentThread().interrupt();
    }
    return new MinCycleException(Reason.INTERRUPTED, "interrupted", cycle);
  }

  private void tell(String phase, double fraction) {
    Consumer<Progress> listener = options.listener;
    if (listener != null) {
      Optional<BigDecimal> weight =
          best.hasCycle() ? Optional.of(graph.scaled().decimal(best.weight())) : Optional.empty();
      listener.accept(new Progress(phase, Math.max(0, Math.min(1, fraction)), weight));
    }
  }

  /** What a checkpoint holds in memory already, so that a resumed method need not find it again. */
  long restoredBytes() {
    return checkpoint == null ? 0 : checkpoint.bytes();
  }

  Run run() {
    return run;
  }

  Products products() {
    return products(options.product == Product.POLYNOMIAL);
  }

  Products products(boolean polynomial) {
    if (products == null) {
      products =
          new Products(
              backend, polynomial, options.forcesMatrices(), Strassen.MEASURED_CUTOFF, parallel);
    }
    return products;
  }

  void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** A note that cannot wait for the end of a long run. */
  private void warn(String warning) {
    note(warning);
    LoggerFactory.getLogger(Solver.class).warn("{}", warning);
  }

  void ran(Method method) {
    ran.add(method);
  }

  Set<Method> ran() {
    return ran;
  }

  /** The matrix method that ran, or else search. */
  Method method() {
    return ran.isEmpty() ? Method.SEARCH : ran.iterator().next();
  }

  /** Whether this session's searches must be the plain ones, because the fast ones are checked. */
  boolean linkByLink() {
    return excluded.contains(Method.SEARCH);
  }

  String methodName() {
    return method() == Method.SEARCH && linkByLink()
        ? "link-by-link search"
        : method().name().toLowerCase(Locale.ROOT);
  }

  void verifiedBy(String method) {
    verifiedBy = method;
  }

  Report report() {
    Optional<Product> product =
        Optional.ofNullable(products)
            .filter(Products::used)
            .map(used -> used.polynomial() ? Product.POLYNOMIAL : Product.DIRECT);
    return new Report(
        method(),
        product,
        backend.devicesUsed(),
        checkpoint != null && checkpoint.resumed(),
        Optional.ofNullable(verifiedBy),
        notes);
  }
}

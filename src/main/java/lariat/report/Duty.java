package lariat.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lariat.check.OrderVerdict;
import lariat.mitl.Rational;
import lariat.model.Service;
import lariat.model.Stop;

/** The stops that a plan claims for one robot, and what it has aboard between them. */
public final class Duty {
  /** That of a robot which serves no order. */
  public static final Duty NONE = new Duty();

  private final List<Call> calls = new ArrayList<>();
  private final TreeMap<Rational, Rational> loadFrom = new TreeMap<>();

  /** One stop of an order, and when it starts. */
  public record Call(OrderVerdict verdict, boolean isTo, Rational start) {
    public Stop stop() {
      return verdict.order().stops().get(isTo ? 1 : 0);
    }

    public Stop.Name name() {
      return new Stop.Name(verdict.order().name(), isTo);
    }

    public Rational end() {
      return start.plus(stop().takes().value());
    }
  }

  /** A load that is aboard from one time until just before another. */
  public record Stretch(Rational from, Rational until, Rational load) {}

  private Duty() {}

  /** By the robots' names. A claim that is too wrong to show is left out. */
  public static Map<String, Duty> byAgent(List<OrderVerdict> verdicts) {
    Map<String, Duty> duties = new LinkedHashMap<>();
    for (OrderVerdict verdict : verdicts) {
      Service service = verdict.service();
      if (service != null && isInShape(verdict, service)) {
        Duty duty = duties.computeIfAbsent(service.agent(), unused -> new Duty());
        for (int i = 0; i < service.starts().size(); i++) {
          duty.calls.add(new Call(verdict, i == 1, service.starts().get(i)));
        }
      }
    }
    duties.values().forEach(Duty::sumLoads);
    return duties;
  }

  static boolean isInShape(OrderVerdict verdict, Service service) {
    return service.starts().size() == verdict.order().stops().size()
        && service.from().signum() >= 0
        && (service.to() == null || service.to().compareTo(service.from()) >= 0);
  }

  private void sumLoads() {
    calls.sort(Comparator.comparing(Call::start).thenComparing(Call::end));
    Rational aboard = Rational.ZERO;
    for (Call call : calls) {
      Rational load = call.verdict.order().load();
      aboard = call.isTo ? aboard.minus(load) : aboard.plus(load);
      loadFrom.put(call.start, aboard);
    }
  }

  /** In order of time. */
  public List<Call> calls() {
    return calls;
  }

  public long orders() {
    return calls.stream().filter(call -> !call.isTo).count();
  }

  public Rational loadAt(Rational time) {
    Map.Entry<Rational, Rational> last = loadFrom.floorEntry(time);
    return last == null ? Rational.ZERO : last.getValue();
  }

  /** The longest stretches of one load above 0, in order of time. */
  public List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    Rational since = Rational.ZERO;
    Rational load = Rational.ZERO;
    for (Map.Entry<Rational, Rational> change : loadFrom.entrySet()) {
      if (!change.getValue().equals(load)) {
        if (load.signum() > 0) {
          stretches.add(new Stretch(since, change.getKey(), load));
        }
        since = change.getKey();
        load = change.getValue();
      }
    }
    return stretches;
  }
}

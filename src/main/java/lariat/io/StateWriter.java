package lariat.io;

import java.util.Collection;
import java.util.List;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Visit;

/** Writes state files. */
public final class StateWriter {
  private StateWriter() {}

  public static String toYaml(State state) {
    StringBuilder out = new StringBuilder("now: " + state.now().toLiteral() + "\nruns:\n");
    state
        .runs()
        .forEach(
            (agent, visits) ->
                out.append(
                    entry(agent, YamlText.list(visits.stream().map(StateWriter::visit).toList()))));
    if (!state.orders().isEmpty()) {
      out.append("orders:\n");
      state.orders().forEach((order, service) -> out.append(entry(order, service(service))));
    }
    if (!state.blockedRegions().isEmpty() || !state.blockedLinks().isEmpty()) {
      List<String> links =
          state.blockedLinks().stream()
              .map(link -> names(List.of(link.one(), link.other())))
              .toList();
      out.append("blocked:\n")
          .append(entry("regions", names(state.blockedRegions())))
          .append(entry("links", YamlText.list(links)));
    }
    if (!state.failed().isEmpty()) {
      out.append("failed: ").append(names(state.failed())).append('\n');
    }
    return out.toString();
  }

  private static String entry(String name, String value) {
    return "  " + YamlText.name(name) + ": " + value + "\n";
  }

  private static String visit(Visit visit) {
    return YamlText.list(List.of(YamlText.name(visit.region()), visit.time().toLiteral()));
  }

  private static String service(Service service) {
    String to = service.to() == null ? "" : ", to: " + service.to().toLiteral();
    return "{agent: "
        + YamlText.name(service.agent())
        + ", from: "
        + service.from().toLiteral()
        + to
        + "}";
  }

  private static String names(Collection<String> names) {
    return YamlText.list(names.stream().map(YamlText::name).toList());
  }
}
